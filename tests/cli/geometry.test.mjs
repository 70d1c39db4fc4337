// Footprints as people draw them. Blocks are 1 m high, so a volume is an area.
import assert from "node:assert/strict";
import test from "node:test";
import { build, collection, feature, measure, near, polygon, read, refuses, square, write } from "./harness.mjs";

function local(geometries, ...words) {
  const features = Object.entries(geometries).map(([id, geometry]) => feature({ id }, geometry));
  return measure(write("in.geojson", collection(features)), "--crs", "local", ...words);
}

const volumes = (report) => Object.values(report.objects).map((it) => it.volume);

test("untidy rings give the clean block, and need no repair", () => {
  const report = local({
    clockwise: polygon(square(0, 0, 10).reverse()),
    open: polygon(square(20, 0, 10).slice(0, 4)),
    repeated: polygon([[40, 0], [40, 0], [45, 0], [50, 0], [50, 10], [50, 10], [40, 10], [40, 0]]),
    line: { type: "LineString", coordinates: square(60, 0, 10) },
    collection: { type: "GeometryCollection", geometries: [{ type: "Point", coordinates: [0, 0] }, polygon(square(80, 0, 10))] },
  });
  near(volumes(report), Array(5).fill(100));
  assert.deepEqual([report.repaired, report.triangles], [0, 5 * 12]);
});

test("courtyards and multipolygons keep their parts", () => {
  const report = local({
    court: polygon(square(0, 0, 10), square(3, 3, 4)),
    two: { type: "MultiPolygon", coordinates: [[square(20, 0, 5)], [square(30, 0, 6)]] },
  });
  near(volumes(report), [84, 61]);
});

test("spikes, bow-ties and overlapping parts are repaired and counted", () => {
  const report = local({
    spike: polygon([[0, 0], [10, 0], [10, 5], [30, 5], [10, 5], [10, 10], [0, 10], [0, 0]]),
    thinSpike: polygon([[0, 20], [10, 20], [10, 25], [30, 25.001], [10, 25.002], [10, 30], [0, 30], [0, 20]]),
    bowTie: polygon([[40, 0], [50, 10], [50, 0], [40, 10], [40, 0]]),
    overlap: { type: "MultiPolygon", coordinates: [[square(60, 0, 10)], [square(65, 0, 10)]] },
  });
  near(volumes(report), [100, 100, 50, 150]);
  assert.deepEqual([report.repaired, report.objects.thinSpike.size[0]], [4, 10]);
});

test("what cannot be built is listed with its id and reason, and stops nothing", () => {
  const circle = Array.from({ length: 20001 }, (_, i) => [100 + 50 * Math.cos(i / 3184), 50 * Math.sin(i / 3184)]);
  const report = local({
    none: null,
    empty: polygon(),
    point: { type: "Point", coordinates: [1, 1] },
    sliver: polygon(square(0, 20, 30, 0.001)),
    huge: polygon(circle),
    good: polygon(square(0, 0, 10)),
  });
  const reasons = Object.fromEntries(report.skipped.map((it) => [it.id, it.reason]));
  assert.deepEqual([report.features, report.built], [6, 1]);
  assert.match(reasons.none + reasons.empty, /no geometry.*no geometry/);
  assert.match(reasons.point, /is a point/);
  assert.match(reasons.sliver, /no area/);
  assert.match(reasons.huge, /the limit is 20000/);
  refuses(1, /nothing was built/, write("bad.geojson", collection([feature({}, null)])), "--crs", "local");
});

test("broken WKT is named as such, once, however many outputs there are", () => {
  const table = write("broken.csv", 'id,WKT\ngood,"POLYGON((0 0,9 0,9 8,0 0))"\ncut,"POLYGON((20 0,30 0,30"\n');
  const { stderr } = build(table, "--crs", "local", "--lod", "0", "-o", "broken/tileset.json", "-o", "broken.glb");
  assert.equal(stderr.match(/cannot be read \(skipped 'cut'\)/g).length, 1);
});

test("curved polygons are followed", () => {
  const report = measure(write("curve.csv", 'id,WKT\nround,"CURVEPOLYGON(CIRCULARSTRING(0 0,20 0,0 0))"\n'), "--crs", "local");
  near(volumes(report), [Math.PI * 100], 1);
});

test("Z values are the ground on request, and no-data values are ignored", () => {
  const raised = (x, heights) => polygon(square(x, 0, 10).map((point, i) => [...point, heights[i % 4]]));
  const geometries = { slope: raised(0, [52, 50, 51, -9999]), noData: raised(20, Array(4).fill(-3.4e38)) };
  const feet = (report) => Object.values(report.objects).map((it) => it.min[1]);
  near(feet(local(geometries)), [0, 0]);
  // The first stands where its door is, and the second on the ground that the first gives.
  const [slope, noData] = feet(local(geometries, "--use-z"));
  near(slope, 51.5, 1.5);
  near(noData, slope, 5);
});

test("repeated ids are told apart, whatever their order", () => {
  const features = [0, 20, 40].map((x) => feature({ id: "a" }, polygon(square(x, 0, 10))));
  const [first, second] = [features, [...features].reverse()].map((it) => measure(write("same.geojson", collection(it)), "--crs", "local"));
  assert.deepEqual(Object.keys(first.objects).sort(), ["a", "a~2", "a~3"]);
  assert.deepEqual(first.objects, second.objects);
  assert.match(first.stderr, /2 repeated ids/);
});

test("an id may be a feature's own, or come from a named field", () => {
  const file = write("ids.geojson", collection([{ ...feature({ ref: "x1" }, polygon(square(0, 0, 5))), id: 41 }]));
  assert.equal(measure(file, "--crs", "local").buildings[0].id, "41");
  assert.equal(measure(file, "--crs", "local", "--id-field", "REF").buildings[0].id, "x1");
  refuses(1, /did you mean 'ref'/, file, "--crs", "local", "--id-field", "reff");
});

test("overlapping buildings are both built, and neither has a window inside the other", () => {
  const lots = [feature({ id: "a", height: 12 }, polygon(square(0, 0, 20, 12))), feature({ id: "b", height: 12 }, polygon(square(10, 4, 20, 12)))];
  const report = build(write("overlap.geojson", collection(lots)), "--crs", "local", "--style", "modernist", "--tree", "tree.jsonl");
  const windows = read("tree.jsonl").trim().split("\n").map(JSON.parse).filter((it) => it.symbol === "Window");
  assert.ok(report.built === 2 && windows.length > 30);
  assert.deepEqual(windows.filter(({ origin: [x, , z] }) => x > 9.99 && x < 20.01 && z < -3.99 && z > -12.01), []);
});

// Nodes are 1e-4 degrees apart, which at the equator is 11.13 m east and 11.06 m north.
function osm(ways) {
  const nodes = Array.from({ length: 100 }, (_, i) => `<node id="${i + 1}" lon="${(i % 10) / 1e4}" lat="${Math.floor(i / 10) / 1e4}"/>`);
  const way = ([id, refs, tags]) =>
    `<way id="${id}">${refs.map((it) => `<nd ref="${it}"/>`).join("")}${Object.entries(tags).map(([k, v]) => `<tag k="${k}" v="${v}"/>`).join("")}</way>`;
  return write("map.osm", `<?xml version="1.0" encoding="UTF-8"?>\n<osm version="0.6">\n${nodes.join("\n")}\n${ways.map(way).join("\n")}\n</osm>\n`);
}

test("OSM parts replace their outline and share its design", () => {
  const file = osm([
    [1, [1, 5, 25, 21, 1], { building: "office", height: 90 }],
    [2, [1, 5, 25, 21, 1], { "building:part": "yes", height: 20 }],
    [3, [1, 3, 23, 21, 1], { "building:part": "yes", height: 90, min_height: 20 }],
  ]);
  const report = build(file, "--tree", "tree.jsonl", "--lod", "1");
  assert.deepEqual([report.features, report.buildings[0].id, report.buildings[0].height], [1, "1", 90]);
  const bodies = read("tree.jsonl").trim().split("\n").map(JSON.parse).filter((it) => it.symbol === "Body");
  near(bodies.map((it) => it.origin[1]), [20, 0]);
  near(bodies.map((it) => it.size[0] * it.size[2]), [4 * 11.132 * 11.057, 8 * 11.132 * 11.057], 0.2);
});

test("underground and cut-off OSM buildings are left out, and counted", () => {
  const report = measure(osm([
    [1, [1, 2, 12, 11, 1], { building: "yes", "building:levels": 2 }],
    [2, [4, 5, 15, 14, 4], { building: "yes", location: "underground" }],
    [3, [7, 8, 18, 999, 17, 7], { building: "yes" }],
    [4, [51, 52, 62, 61, 51], { landuse: "grass" }],
  ]), "--strict");
  assert.deepEqual([report.features, report.built, report.underground], [3, 1, 1]);
  assert.match(report.skipped.map((it) => it.id + it.reason).join(), /2it is underground,3its outline is cut off/);
});

test("an OSM building that borders another kind of area is built", () => {
  const ways = read(osm([[1, [1, 2, 12, 11, 1], { building: "yes" }], [2, [4, 5, 15, 14, 4], { building: "yes" }]]));
  const school = `<relation id="9"><member type="way" ref="2" role="outer"/><tag k="type" v="multipolygon"/><tag k="amenity" v="school"/></relation>`;
  const report = measure(write("school.osm", ways.replace("</osm>", `${school}</osm>`)));
  assert.deepEqual([report.features, report.built, report.skipped.map((it) => it.id)], [2, 2, []]);
});

test("parts are found under a Shapefile's cut names, whatever their roof's height says", () => {
  const outline = polygon(square(0, 0, 10));
  const lots = [feature({ id: "whole", building: "yes" }, outline), feature({ id: "part", building_p: "yes", height: 10, roof_heigh: -9999 }, outline)];
  const { objects } = measure(write("cut.geojson", collection(lots)), "--crs", "local");
  assert.deepEqual(Object.keys(objects), ["whole"]);
  near(objects.whole.volume, 1000);
});
