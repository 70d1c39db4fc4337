// From footprints to buildings: parts, duplicates and piles.
import assert from "node:assert/strict";
import test from "node:test";
import { build, collection, feature, measure, near, polygon, read, rules, square, write } from "./harness.mjs";

const building = (id, ring, tags = {}) => feature({ id, building: "yes", ...tags }, polygon(ring));
const part = (id, ring, tags = {}) => feature({ id, "building:part": "yes", ...tags }, polygon(ring));
const file = (features) => [write("lots.geojson", collection(features)), "--crs", "local"];
const joined = (report) => Object.fromEntries(report.joined.map((it) => [it.id, it.building]));
const ids = (list) => list.map((it) => it.id).sort();

// Builds with rules that only say what each lot is told. Gives the report, with those as `lots`.
function survey(features, ...words) {
  const probe = rules(
    `<attribute name="height" type="number"/>
     <attribute name="floors" type="int"/>
     <attribute name="base_height" type="number" default="0"/>
     <attribute name="roof_height" type="number"/>
     <attribute name="roof" type="enum" values="flat gabled dome"/>
     <attribute name="use" type="enum" values="house canopy"/>
     <attribute name="open_sided" type="bool"/>
     <attribute name="tone" type="number"/>
     <field names="HOEHE" attr="height"/>
     <rule id="lot" symbol="Lot"><do>
       report("" + rint(geometry.area) + " m2"
         + (case base_height > 0: " from " + base_height else: "")
         + (case given(height): " to " + height else: "")
         + (case given(floors): " floors " + floors else: "")
         + (case given(roof): " " + roof else: "")
         + (case given(roof_height): " roof " + roof_height else: "")
         + (case given(tone): " tone " + tone else: ""), 1)
     </do></rule>`,
  );
  const report = build(file(features), probe, ...words);
  return { ...report, lots: Object.entries(report.reports).flatMap(([text, { count }]) => Array(count).fill(text)).sort() };
}

const hasLots = (features, expected) => assert.deepEqual(survey(features).lots, expected.sort());

test("a part joins the building that holds most of it, and the smallest of those that hold it all", () => {
  const report = survey([
    building("west", square(0, 0, 10)),
    building("east", square(12, 0, 10)),
    part("bridge", square(9, 2, 5, 2)), // 2 m2 in the west, 4 in the east, and its middle in neither
    building("mall", square(100, 0, 40)),
    building("kiosk", square(105, 5, 10)),
    part("lantern", square(107, 7, 2)),
    part("shed", square(-9, 0, 10)), // a tenth of it overlaps
  ]);
  assert.deepEqual(joined(report), { bridge: "east", lantern: "kiosk" });
  assert.deepEqual(ids(report.buildings), ["east", "kiosk", "mall", "shed", "west"]);
});

test("the report lists the parts of the chosen buildings only", () => {
  const features = [building("a", square(0, 0, 10)), part("p", square(0, 0, 5)), building("b", square(20, 0, 10)), part("q", square(20, 0, 5))];
  assert.deepEqual(joined(survey(features, "--only", "b")), { q: "b" });
  assert.deepEqual(joined(survey(features, "--bbox", "-1,-1,12,12")), { p: "a" });
});

test("parts without an outline are one building where they stand on one another", () => {
  const report = survey([
    part("spire", square(1, 1, 2), { base_height: 20, height: 30 }),
    part("tower", square(0, 0, 4), { height: 20 }),
    part("nave", square(0, 0, 20, 10), { height: 8, roof: "flat" }),
    part("next", square(20, 0, 10), { height: 6 }),
  ]);
  assert.deepEqual(joined(report), { spire: "nave", tower: "nave" });
  assert.deepEqual(report.lots, ["100 m2 to 6", "16 m2 to 20", "184 m2 to 8 flat", "4 m2 from 20 to 30"]);
});

test("a part that cannot be used is listed", () => {
  const report = survey([building("a", square(0, 0, 10)), part("thin", square(0, 0, 10, 0.001)), part("cellar", square(0, 0, 5), { location: "underground" })]);
  assert.deepEqual([ids(report.buildings), ids(report.skipped), report.joined, report.lots], [["a"], ["cellar", "thin"], [], ["100 m2"]]);
});

test("what the parts leave of the outline stands at its height, but for slivers", () => {
  const wings = (gap) => [
    building("a", square(0, 0, 20 + gap, 10), { floors: 6 }),
    part("left", square(0, 0, 10), { floors: 5 }),
    part("right", square(10 + gap, 0, 10), { floors: 5 }),
  ];
  hasLots(wings(3), ["100 m2 floors 5", "100 m2 floors 5", "30 m2 floors 6"]);
  hasLots(wings(0.4), ["100 m2 floors 5", "100 m2 floors 5"]);
});

test("the rest does not rise to the height that the outline has from its tower", () => {
  const church = [building("a", square(0, 0, 30, 10), { height: 60 }), part("tower", square(0, 0, 10), { height: 60 })];
  hasLots(church, ["100 m2 to 60", "200 m2"]);
  hasLots([...church, part("choir", square(25, 0, 5, 10), { height: 14 })], ["100 m2 to 60", "50 m2 to 14", "150 m2 to 14"]);
});

test("nothing is built under an overhang, but a dome has the building under it", () => {
  const outline = building("a", square(0, 0, 20, 10), { height: 30 });
  hasLots([outline, part("bay", square(15, 0, 5, 10), { base_height: 4, height: 12 })], ["150 m2 to 30", "50 m2 from 4 to 12"]);
  hasLots([outline, part("oriel", square(15, 0, 5, 10), { base_height: 18, height: 22 })], ["150 m2 to 30", "50 m2 from 18 to 22"]);
  hasLots([outline, part("attic", square(2, 0, 18, 10), { base_height: 25, height: 30 })], ["200 m2 to 25", "180 m2 from 25 to 30"]);
  hasLots([outline, part("dome", square(5, 2, 6), { base_height: 22, height: 30 })], ["200 m2 to 22", "36 m2 from 22 to 30"]);
  hasLots(
    [outline, part("shaft", square(0, 0, 10), { height: 30 }), part("cantilever", square(10, 0, 10), { base_height: 24, height: 30 })],
    ["100 m2 to 30", "100 m2 from 24 to 30"],
  );
});

test("an outline that is lower than its parts carries them, however much of it they cover", () => {
  const outline = building("a", square(0, 0, 20, 10), { height: 12 });
  const upper = (base_height, width) => part("upper", square(0, 0, width, 10), { base_height, height: 18 });
  hasLots([outline, upper(12, 20)], ["200 m2 to 12 flat", "200 m2 from 12 to 18"]);
  // The two overlap in height, so the 60 m of the lower one's walls step back by 3.7 cm.
  hasLots([outline, upper(9, 20)], ["198 m2 to 12 flat", "200 m2 from 9 to 18"]);
  hasLots([outline, upper(12, 16), part("porch", square(16, 0, 4, 10), { height: 4 })], ["160 m2 to 12 flat", "160 m2 from 12 to 18", "40 m2 to 4"]);
});

test("a crowd of buildings meets its limit only if they lie on one another", () => {
  const crowd = (side) => Array.from({ length: 1100 }, (_, i) => building(`b${i}`, square(1 + (i % 34) * 1.5, 1 + Math.floor(i / 34) * 1.5, side)));
  assert.equal(survey(crowd(1)).skipped.length, 0);
  const { skipped } = survey(crowd(5));
  assert.equal(skipped.length, 1100 - 1024);
  assert.match(skipped[0].reason, /the limit is 1024/);
});

test("an outline that is a part itself is built, round the taller parts", () => {
  hasLots([building("a", square(0, 0, 20), { "building:part": "yes", height: 10 }), part("tower", square(0, 0, 10), { height: 40 })], ["300 m2 to 10", "100 m2 to 40"]);
});

test("a part takes the building's roof only together with its height", () => {
  hasLots(
    [
      building("a", square(0, 0, 30, 10), { height: 20, floors: 4, roof: "dome", roof_height: 8, tone: 1 }),
      part("own", square(0, 0, 10), { height: 5, tone: 2 }),
      part("same", square(10, 0, 20, 10)),
    ],
    ["100 m2 to 5 tone 2", "200 m2 to 20 floors 4 dome roof 8 tone 1"],
  );
});

test("a part with all the building's floors has its height", () => {
  hasLots(
    [building("a", square(0, 0, 30, 10), { height: 17, floors: 4 }), part("all", square(0, 0, 10), { floors: 4 }), part("some", square(10, 0, 20, 10), { floors: 2 })],
    ["100 m2 to 17 floors 4", "200 m2 floors 2"],
  );
});

test("a flat part loses what lies within a taller one, whatever the fields are called", () => {
  const pair = (low, tall) => [building("a", square(0, 0, 20, 10)), part("low", square(0, 0, 20, 10), low), part("tall", square(2, 2, 5), tall)];
  hasLots(pair({ HOEHE: 10 }, { HOEHE: 30 }), ["175 m2 to 10", "25 m2 to 30"]);
  hasLots(pair({ height: 10 }, { height: 10, tone: 1 }), ["175 m2 to 10", "25 m2 to 10 tone 1"]);
  hasLots(pair({ height: 10, roof: "gabled" }, { height: 30 }), ["200 m2 to 10 gabled", "25 m2 to 30"]);
  hasLots(pair({ height: 10 }, { height: 30, base_height: 5 }), ["200 m2 to 10", "25 m2 from 5 to 30"]);
  hasLots(pair({ height: 10 }, { height: 30, open_sided: true }), ["200 m2 to 10", "25 m2 to 30"]);
  hasLots(pair({ height: 10 }, { height: 30, use: "canopy" }), ["200 m2 to 10", "25 m2 to 30"]);
});

test("parts join under rules that know no heights", () => {
  const plain = rules(`<rule id="lot" symbol="Lot"><do>report("area", geometry.area)</do></rule>`);
  const report = build(file([building("a", square(0, 0, 20, 10), { height: 9 }), part("p", square(0, 0, 5, 10), { height: 30 })]), plain);
  assert.deepEqual([joined(report), report.reports.area], [{ p: "a" }, { count: 2, sum: 200 }]);
});

test("duplicates are built once, with all that is known of them, in any order", () => {
  const features = [
    building("c", square(0, 0, 10), { height: 9, floors: 3 }),
    building("b", square(0, 0, 10).reverse(), { tone: 1 }),
    building("a", [[10, 10], [0, 10], [0, 0], [5, 0], [10, 0], [10, 10]]),
    building("d", square(0, 0, 10), { height: 9, floors: 3 }),
  ];
  for (const order of [features, [...features].reverse()]) {
    const report = survey(order, "--strict");
    assert.deepEqual([report.features, ids(report.buildings), report.lots], [4, ["c"], ["100 m2 to 9 floors 3 tone 1"]]);
    assert.deepEqual(ids(report.skipped), ["a", "b", "d"]);
    assert.ok(report.skipped.every((it) => it.duplicate_of === "c" && it.reason === "it is a duplicate of 'c'"));
    assert.equal(report.stderr.match(/note: it is a duplicate/g).length, 1);
  }
});

test("one outline at other heights is a stack", () => {
  hasLots([building("a", square(0, 0, 10), { height: 9 }), building("b", square(0, 0, 10), { base_height: 9, height: 20 })], ["100 m2 to 9", "100 m2 from 9 to 20"]);
  const ring = (z) => square(0, 0, 10).map((point) => [...point, z]);
  assert.equal(survey([building("a", ring(0)), building("b", ring(12))], "--use-z").built, 2);
});

test("only a wall that would lie in another steps back", () => {
  const { objects } = measure(file([
    building("tall", square(0, 0, 10), { height: 20 }),
    building("low", square(5, 0, 10, 6), { height: 5 }),
    building("beside", square(15, 0, 10), { height: 3 }),
  ]));
  near(objects.tall.size, [10, 20, 10]);
  near(objects.low.size, [10, 5, 6 - 0.037]);
  near(objects.beside.size, [10, 3, 10]);
});

test("a pile meets its limit, and the accounts still balance", () => {
  const pile = Array.from({ length: 300 }, (_, i) => building(`b${i}`, square(1 + i / 1000, 1, 10)));
  const report = survey(pile);
  assert.deepEqual([report.features, report.built, report.skipped.length], [300, 256, 44]);
  assert.match(report.skipped[0].reason, /the limit is 256/);
});

test("a rest keeps only its larger holes", () => {
  const posts = Array.from({ length: 70 }, (_, i) => part(`p${i}`, square(2 + 3 * i, 2, 1), { height: 30 }));
  const report = survey([building("a", square(0, 0, 220, 20), { height: 5 }), part("court", square(10, 8, 10), { height: 2 }), ...posts]);
  assert.ok(report.lots.includes(`${220 * 20 - 100} m2 to 5`), report.lots.join());
});

test("parts that name their building join it from outside, within reach", () => {
  const corners = (x) => square(x, 0, 1).map(([lon, lat]) => `<nd lon="${lon / 1e4}" lat="${lat / 1e4}"/>`).join("");
  const way = (id, x, key) => `<way id="${id}">${corners(x)}<tag k="${key}" v="yes"/></way>`;
  const member = (id, role) => `<member type="way" ref="${id}" role="${role}"/>`;
  // A step is 11 m, so part 2 lies wholly in building 4, and part 3 is over 200 m away.
  const map = `<osm version="0.6">${way(1, 0, "building")}${way(2, 2, "building:part")}${way(3, 20, "building:part")}${way(4, 2, "building")}
    <relation id="9">${member(1, "outline")}${member(2, "part")}${member(3, "part")}<tag k="type" v="building"/></relation></osm>`;
  const report = measure(write("linked.osm", map));
  assert.deepEqual([joined(report), ids(report.buildings)], [{ 2: "1" }, ["1", "3", "4"]]);
});

test("a stack of nested parts keeps a ring of each", () => {
  const tiers = Array.from({ length: 40 }, (_, i) => part(`p${i}`, square(i, i, 80 - 2 * i), { height: 3 + i }));
  const ringOf = (i) => `${(80 - 2 * i) ** 2 - (78 - 2 * i) ** 2} m2 to ${3 + i}`;
  hasLots([building("a", square(0, 0, 80)), ...tiers], tiers.map((_, i) => ringOf(i)));
  assert.equal(JSON.parse(read("report.json")).joined.length, 40);
});

test("a part that juts out overhead leaves the body its door", () => {
  const features = [
    building("body", square(0, 0, 20, 12), { "building:levels": 2 }),
    part("upper", square(-0.2, -0.2, 20.4, 12.4), { "building:levels": 5, "building:min_level": 2 }),
  ];
  build(file(features), "--style", "classical", "--lod", "2", "--tree", "tree.jsonl");
  const doors = read("tree.jsonl").trim().split("\n").map(JSON.parse).filter((it) => it.role === "door");
  assert.ok(doors.some((it) => it.origin[1] < 1));
});
