import assert from "node:assert/strict";
import test from "node:test";
import { build, near, read, root, town } from "./harness.mjs";

function sample(name, ...words) {
  build(...words, "--rules", `${root}/samples/${name}.xml`, "--strict", "--tree", "tree.jsonl");
  const tree = read("tree.jsonl").trim().split("\n").map(JSON.parse);
  return (rule) => tree.filter((it) => it.rule === rule);
}

test("the town builds without a warning", () => {
  const report = build(town, "--strict");
  assert.equal(report.built, report.features);
});

test("the simple building has tiles, and no window against its neighbour", () => {
  const shapes = sample("mueller/simple_building", `${root}/samples/mueller/footprints.geojson`, "--crs", "local");
  assert.ok(shapes("tile.flat").length > 2000 && shapes("window.occluded").length >= 8);
  const inPartyWall = (it) => Math.abs(it.origin[0] - 18) < 0.3 && Math.abs(it.axes[2][0]) > 0.9 && it.origin[1] < 6 && it.origin[2] < 0 && it.origin[2] > -5;
  assert.equal(shapes("window.free").filter(inPartyWall).length, 0);
});

test("the office's landings lie on its floors, and start at its bays", () => {
  const shapes = sample("mueller/office", "--rect", "30x26", "--seed", "2");
  const tiles = shapes("tile.free").filter((it) => it.axes[2][2] > 0.9 && it.origin[2] === 0);
  assert.ok(shapes("escape.landing").length > 6);
  for (const { origin } of shapes("escape.landing")) {
    assert.ok(tiles.some((it) => Math.abs(it.origin[1] - origin[1]) < 1e-4));
    assert.ok(tiles.some((it) => Math.abs(it.origin[0] - origin[0]) < 1e-4));
  }
});

test("each suburban lot has a house with a drive and a path", () => {
  const shapes = sample("mueller/suburb", "--rect", "80x60");
  assert.ok(shapes("plot").length >= 5);
  assert.deepEqual([shapes("house").length, shapes("path").length], [shapes("plot").length, 2 * shapes("plot").length]);
});

test("the tower has five tiers of two boxes and eight cylinders", () => {
  const solids = sample("mueller/tower", "--rect", "36x36")("solid");
  assert.equal(solids.length, 5 * 10);
  near(Math.max(...solids.filter((it) => it.origin[1] === solids.at(-1).origin[1]).map((it) => it.size[0])), 36 * 0.82 ** 4);
});

test("the round tower's control rule reaches its cells", () => {
  const shapes = sample("wonka/round_tower", "--rect", "11x11");
  assert.deepEqual(["door", "window", "gallery", "core"].map((it) => shapes(`cell.${it}`).length), [1, 4 * 6, 12, 6 * 12]);
});
