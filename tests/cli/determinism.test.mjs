import assert from "node:assert/strict";
import fs from "node:fs";
import test from "node:test";
import { build, collection, data, feature, near, needsData, polygon, read, readGlb, readObj, rules, square, town, write } from "./harness.mjs";

function shapes(...words) {
  build(...words, "--lod", "3", "-o", "shapes.glb");
  return readGlb("shapes.glb").shapes();
}

test("any number of threads gives the same bytes", () => {
  const names = ["t.glb", "t.obj", "t.png", "t.jsonl", "report.json"];
  const [one, ...others] = ["1", "2", "7"].map((jobs) => {
    build(town, "--seed", "3", "-j", jobs, "-o", "t.glb", "-o", "t.obj", "-o", "t.png", "--size", "120x80", "--tree", "t.jsonl");
    return names.map((name) => fs.readFileSync(name));
  });
  for (const other of others) {
    names.forEach((name, i) => assert.ok(one[i].equals(other[i]), name));
  }
});

test("another seed gives other buildings", () => {
  const [a, b] = [shapes(town, "--seed", "1"), shapes(town, "--seed", "2")];
  assert.ok(Object.keys(a).filter((id) => a[id] !== b[id]).length > 30);
});

test("the order of the file and of its rings changes no building, with ids or without", () => {
  for (const keepIds of [true, false]) {
    const features = JSON.parse(read(town[0])).features;
    features.forEach((it) => keepIds || delete it.properties.id);
    const before = shapes(write("before.geojson", collection(features)), town.slice(1));
    for (const { geometry } of features) {
      const ring = geometry.coordinates[0].slice(1).reverse();
      geometry.coordinates = [[...ring.slice(1), ring[0], ring[1]]];
    }
    assert.deepEqual(shapes(write("after.geojson", collection(features.reverse())), town.slice(1)), before);
  }
});

test("--only gives a building exactly as it is in the town", () => {
  const all = shapes(town);
  for (const id of ["b02", "b11", "b21"]) {
    assert.deepEqual(shapes(town, "--only", id), { [id]: all[id] });
  }
});

test("the same holds on real data", needsData, () => {
  const helsinki = [`${data}/footprints/helsinki_centre/helsinki_centre.osm.pbf`, "--lod", "2", "--seed", "7"];
  const { buildings } = build(helsinki, "-j", "1", "-o", "one.glb");
  build(helsinki, "-j", "2", "-o", "two.glb");
  assert.ok(fs.readFileSync("one.glb").equals(fs.readFileSync("two.glb")));
  const ids = buildings.filter((_, i) => i % 40 === 0).map((it) => it.id);
  build(helsinki, ids.flatMap((id) => ["--only", id]), "-o", "some.glb");
  const all = readGlb("one.glb").shapes();
  assert.deepEqual(readGlb("some.glb").shapes(), Object.fromEntries(ids.map((id) => [id, all[id]])));
});

test("the caches and the tree change no byte", () => {
  const bytes = (...words) => (build(town, "--lod", "3", ...words, "-o", "cached.glb"), fs.readFileSync("cached.glb"));
  assert.ok(bytes().equals(bytes("--no-cache")) && bytes().equals(bytes("--tree", "tree.jsonl")));
  assert.ok(bytes("--instancing").equals(bytes("--instancing", "--no-cache")));
});

test("sharing a subtree keeps a moulding out of the neighbour", () => {
  const pair = write("pair.geojson", collection([0, 10].map((x) => feature({ id: x }, polygon(square(x, 0, 10))))));
  const walls = `<rule id="lot" symbol="Lot"><do>extrude(5) comp(f) { front: Wall | back: Wall }</do></rule>
    <rule id="wall" symbol="Wall"><do>moulding(0.5, "0 0, 1 0, 1 1, 0 1") A</do></rule>`;
    build(pair, "--crs", "local", rules(walls), "-o", "pair.obj");
  const [west, east] = Object.values(readObj("pair.obj"));
  near([west.min[0], west.max[0], east.min[0], east.max[0]], [-0.5, 10, 10, 20.5]);
});
