import assert from "node:assert/strict";
import test from "node:test";
import { build, collection, feature, measure, near, polygon, read, readObj, refuses, square, write } from "./harness.mjs";

const lots = () => [write("lots.geojson", collection(["a", "b", "c"].map((id, i) => feature({ id }, polygon(square(20 * i, 0, 10)))))), "--crs", "local"];
const settings = (elements, more = "") => ["--settings", write("settings.xml", `<settings version="1" ${more}>\n${elements}</settings>`)];
const heights = (...words) => Object.values(measure(lots(), ...words).objects).map((it) => it.size[1]);

test("flags beat the settings for all, and not those for one", () => {
  const given = settings(`<set attr="height" is="4"/><building id="b"><set attr="height" is="9"/></building>`);
  assert.deepEqual(heights(given), [4, 9, 4]);
  assert.deepEqual(heights(given, "--set", "height=6"), [6, 9, 6]);
});

test("a building's own style and seeds equal those flags for it alone", () => {
  const own = `<building id="b" style="georgian"><seed is="3"/><seed aspect="window" is="8"/></building>`;
  const [a, b] = build(lots(), settings(own, `style="modernist"`)).buildings;
  assert.deepEqual(b, build(lots(), "--style", "georgian", "--seed", "3", "--seed", "window=8").buildings[1]);
  assert.deepEqual(a, build(lots(), "--style", "modernist").buildings[0]);
});

test("a moved corner adds its triangle to the footprint", () => {
  const { objects } = measure(lots(), settings(`<building id="b"><corner at="10 10" by="0 4"/></building>`));
  near([objects.a.volume, objects.b.volume], [100, 100 + (10 * 4) / 2]);
});

test("a corner that is gone or would cross the outline, and an unknown id, are warnings", () => {
  const given = settings(`<building id="a"><corner at="5 5" by="1 1"/></building>
    <building id="b"><corner at="10 10" by="-20 -5"/></building><building id="z"/>`);
  const { stderr, objects } = measure(lots(), given);
  assert.match(stderr, /settings.xml:2:.*'a' has no corner there[^]*'b' would cross itself[^]*no footprint has the id 'z'/);
  near([objects.a.volume, objects.b.volume], [100, 100]);
});

test("a mistake is reported at its line", () => {
  refuses(1, /settings.xml:2:\d+: error: .*did you mean 'floors'/, lots(), settings(`<set attr="flors" is="2"/>`));
  refuses(1, /settings.xml:2:\d+: error/, lots(), settings(`<seed is="-1"/>`));
  refuses(1, /give them with --settings/, lots(), "--add-rules", "settings.xml");
});

test("a facade runs from its start to its end, and faces whoever sees the start on the left", () => {
  write("wall.xml", `<mullion version="1"><rule id="f" symbol="Facade"><do>extrude(1) A</do></rule></mullion>`);
  build("--facade", "2,1,2,9,5", "--rules", "wall.xml", "-o", "wall.obj");
  const { min, max } = readObj("wall.obj").facade;
  near([...min, ...max], [2, 0, -9, 3, 5, -1]);
  refuses(2, /--facade/, "--facade", "0,0,0,0,5");
});

test("the shipped rules give a facade a door and windows, and no roof", () => {
  const report = build("--facade", "0,0,18,0,14", "--style", "classical", "--strict", "--tree", "tree.jsonl");
  const roles = new Set(read("tree.jsonl").trim().split("\n").map((line) => JSON.parse(line).role));
  assert.deepEqual(["door", "window", "roof"].map((role) => roles.has(role)), [true, true, false]);
  near(report.buildings[0].height, 14, 0.7);
});
