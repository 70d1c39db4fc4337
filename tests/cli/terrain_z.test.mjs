import assert from "node:assert/strict";
import test from "node:test";
import { build, collection, feature, near, polygon, read, rules, square, write } from "./harness.mjs";
import { floors } from "./terrain_files.mjs";

const plane = (x, y) => 100 + x / 4 - y / 10;
const house = (id, x, y, z) => feature({ id }, polygon(square(x, y, 12).map((point, i) => (z ? [...point, z(...point, i % 4)] : point))));
const town = (...features) => [write("town.geojson", collection(features)), "--crs", "local", "--use-z"];
const rows = (z) => [0, 1, 2, 3, 5, 6, 7, 8].map((i) => house(`h${i}`, 30 * (i % 3), 30 * Math.floor(i / 3), z));

// The ground's vertices over the town, as east, north and height.
function ground(...words) {
  const symbols = ["Land", "Plot", "Floor", "Approach", "Street", "Pavement", "Junction", "StreetMargin"];
  const flat = rules(`<rule id="lot" symbol="Lot"><do>NIL</do></rule>${symbols.map((it) => `<rule id="g.${it}" symbol="Ground${it}"><do>Leaf</do></rule>`).join("")}`);
  build(...words, flat, "--ground", "-o", "ground.obj");
  const vertices = read("ground.obj").match(/^v .*/gm).map((line) => line.split(" ").slice(1).map(Number));
  const within = vertices.map(([x, y, z]) => [x, -z, y]).filter(([x, y]) => x >= 0 && x <= 72 && y >= 0 && y <= 72);
  assert.ok(within.length > 30);
  return within;
}

function assertOnPlane(vertices) {
  near(vertices.map((it) => it[2]), vertices.map(([x, y]) => plane(x, y)), 0.1);
}

test("corners that lie in a plane give that plane, whatever a building among them says", () => {
  const middles = [
    plane,
    undefined,
    () => 0,
    () => 140,
    (x, y, corner) => (corner === 2 ? 0 : plane(x, y)),
    (x, y, corner) => (corner === 1 ? -9999 : plane(x, y)),
    (x, y, corner) => plane(x, y) + (corner === 3 ? 25 : 0),
  ];
  for (const z of middles) {
    assertOnPlane(ground(town(...rows(plane), house("middle", 30, 30, z))));
  }
});

test("an outline with one Z stands at it, and one without stands on the ground", () => {
  const steps = (x) => 50 + 2 * Math.floor(x / 30);
  near(floors(town(...rows(steps), house("roof", 30, 30, () => 80))), [50, 52, 54, 50, 54, 50, 52, 54, 80], 1e-6);
  const zero = floors(town(...rows(() => 50), house("zero", 30, 30, () => 0)));
  near(zero, Array(9).fill(50));
  assert.match(zero.stderr, /warning: the Z of 1 of the buildings, such as zero, is 0/);
  near(floors(town(house("a", 0, 0), house("b", 30, 0))), [0, 0]);
});

test("streets with Z shape the ground, but bridges do not", () => {
  const street = (y, lift, tags) => feature(tags, { type: "LineString", coordinates: [-20, 90].map((x) => [x, y, plane(x, y) + lift]) });
  const streets = write("streets.geojson", collection([street(-8, 0, {}), street(80, 0, {}), street(21, 9, { bridge: "yes" })]));
  assertOnPlane(ground(town(...rows(undefined)), "--streets", streets).filter(([, y]) => y > 5 && y < 67));
});
