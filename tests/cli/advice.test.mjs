// Choosing footprints and fields, and what a run says of its assumptions.
import assert from "node:assert/strict";
import test from "node:test";
import { attempt, blocks, build, collection, feature, measure, near, polygon, refuses, square, write } from "./harness.mjs";

const row = (...rows) => [write("row.geojson", collection(rows.map((fields, i) => feature(fields, polygon(square(20 * i, 0, 10)))))), "--crs", "local"];
const ids = (...words) => build(...words, blocks()).buildings.map((it) => it.id);
const added = (elements) => ["--add-rules", write("added.xml", `<mullion version="1">${elements}</mullion>`)];

test("a field's name gives its unit, unless the flag does", () => {
  const lots = row({ id: "a", HEIGHT_FT: 100, "Top (feet)": 50, top: 10 });
  const height = (field) => measure(lots, "--field", `height=${field}`).objects.a.max[1];
  near(["HEIGHT_FT", "Top (feet)", "top", "HEIGHT_FT:m"].map(height), [30.48, 15.24, 10, 100]);
});

test("a note names the fields that were used and those that were not", () => {
  const lots = row({ id: "a", levels: 3, bldg_ht: 30, "roof:shape": "flat", Stil: "georgian" }, { id: "b" });
  const plain = build(lots).stderr;
  assert.match(plain, /used, and beat the style: levels as floors, roof:shape as roof\. Not used: Stil, bldg_ht\./);
  assert.match(plain, /no streets/);
  const { buildings, stderr } = build(lots, "--field", "style=Stil", "--field", "roof=-");
  assert.equal(buildings[0].style, "georgian");
  assert.notEqual(buildings[0].attributes.roof, "flat");
  assert.match(stderr, /Stil as style, levels as floors\. Not used: bldg_ht, roof:shape\./);
  assert.match(build(lots, "--field", "style=Stil", "--style", "plain").stderr, /--style beats .* 1 of the buildings/);
  assert.equal(build(lots, "-q").stderr, "");
});

test("--only takes lists, and --bbox degrees or metres", () => {
  const lots = row({ id: "a" }, { id: "b" }, { id: "c" }, { id: "a,b" });
  assert.deepEqual([ids(lots, "--only", "a,c"), ids(lots, "--only", "a,b"), ids(lots, "--bbox", "15,0,50,10")], [["a", "c"], ["a,b"], ["b", "c"]]);
  refuses(1, /they are like 'a', and --id-field/, lots, "--only", "Bakery");
  refuses(2, /--bbox needs west, south/, lots, "--bbox", "1,2,3");
  const globe = write("globe.geojson", collection([-70.002, -70.001].map((x, id) => feature({ id }, polygon(square(x, -33, 0.0002))))));
  assert.deepEqual(ids(globe, "--bbox", "-70.0015,-33.001,-70,-32.999"), ["1"]);
  refuses(1, /one lies at -70.0019,-32.9999/, globe, "--bbox", "-33.001,-70.0015,-32.999,-70");
});

test("an added rule that nothing calls gets a note, with what was meant", () => {
  const slips = added(`<rule id="mine" symbol="Doorcase"><do>NIL</do></rule><control id="own" symbol="Balconies"/>`);
  assert.match(build("--rect", "9x9", slips, "--strict").stderr, /added.xml:1:\d+: note: .*did you mean 'DoorCase'[^]*did you mean 'BALCONIES'/);
});

test("explain follows a symbol that is never reached up to its caller", () => {
  const text = `<attribute name="arched" type="bool" default="true"/>
    <rule id="lot" symbol="Lot"><do>extrude(3) Door</do></rule>
    <rule id="round" symbol="Door"><when attr="arched" is="true"/><do>A</do></rule>
    <rule id="square" symbol="Door"><when attr="arched" is="false"/><do>Case</do></rule>
    <rule id="case" symbol="Case"><do>Canopy(1)</do></rule>
    <rule id="canopy" symbol="Canopy" params="depth"><do>A</do></rule>`;
  const own = ["--rules", write("own.xml", `<mullion version="1">${text}</mullion>`)];
  const { stdout } = attempt("explain", "--rect", "9x9", own, "--why-not", "canopy");
  assert.match(stdout, /Canopy is called by case\.\nCase is called by square\.[^]*excluded +square: its arched=false/);
  const [canopy] = JSON.parse(attempt("list", "symbols", "canopy", own, "--json").stdout);
  assert.deepEqual([canopy.rules, canopy.parameters, canopy.callers], ["canopy", "depth", "case"]);
});

test("explain shows the cells that a control rule sets, or that there are none", () => {
  const pattern = (locator) => added(`<control id="mine" symbol="BALCONIES" weight="1e9"><set row="${locator}" attr="balcony" is="single"/></control>`);
  const why = (locator) => attempt("explain", "--rect", "20x12", "--style", "classical", pattern(locator), "--why-not", "mine").stdout;
  assert.match(why("1"), /control +balcony .*mine[^]*row 1 +single single/);
  assert.match(why("70"), /locate no cell/);
});

test("variants can step through styles", () => {
  const { variants } = JSON.parse(attempt("variants", "--rect", "9x9", "--sweep", "style=plain|georgian", "--json").stdout);
  assert.deepEqual(variants.map((it) => build(it.arguments.slice(1)).buildings[0].style), ["plain", "georgian"]);
});
