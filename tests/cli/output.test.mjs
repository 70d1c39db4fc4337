import assert from "node:assert/strict";
import fs from "node:fs";
import test from "node:test";
import { PNG } from "pngjs";
import validator from "gltf-validator";
import { build, collection, feature, measure, near, polygon, read, readGlb, readObj, rules, square, tool, town, write } from "./harness.mjs";

async function assertValid(name) {
  const { issues } = await validator.validateBytes(new Uint8Array(fs.readFileSync(name)));
  assert.deepEqual(issues.messages.filter((it) => it.severity <= 1), []);
}

test("the town's GLB is valid, and has a node for each building", async () => {
  const report = build(town, "-o", "town.glb", "-o", "town.obj");
  await assertValid("town.glb");
  const gltf = readGlb("town.glb");
  assert.equal(gltf.extensionsRequired, undefined);
  assert.deepEqual(gltf.nodes.map((it) => [it.name, it.extras.attributes]), report.buildings.map((it) => [it.id, it.attributes]));
  assert.deepEqual(gltf.asset.extras.origin, report.origin);
  assert.ok(gltf.images.length > 3);

  const triangles = gltf.meshes.flatMap((it) => it.primitives).reduce((sum, it) => sum + gltf.accessors[it.indices].count / 3, 0);
  assert.equal(triangles, report.triangles);
  assert.equal(Object.values(readObj("town.obj")).reduce((sum, it) => sum + it.triangles, 0), report.triangles);
  for (const name of ["town.glb", "town.obj"]) {
    assert.match(tool("assimp", "info", name, "--raw"), new RegExp(`Faces: +${report.triangles}\\n`));
  }
  const textures = [...read("town.mtl").matchAll(/^map_Kd (.*)$/gm)].map((it) => it[1]);
  assert.ok(textures.length && textures.every(fs.existsSync));
});

test("a building without geometry, or with many vertices, is still valid", async () => {
  for (const successor of ["NIL", "grid(x: {0.05}*, z: {0.05}*) { A }"]) {
    build("--rect", "10x10", rules(`<rule id="a" symbol="Lot"><do>${successor}</do></rule>`), "-o", "odd.glb");
    await assertValid("odd.glb");
  }
});

test("colours are linear in glTF and sRGB in MTL", () => {
  build("--rect", "1x1", rules(`<rule id="a" symbol="Lot" role="wall"><do>material("#80ff00", 0.25, 1)</do></rule>`), "-o", "c.glb", "-o", "c.obj");
  const [material] = readGlb("c.glb").materials;
  near(material.pbrMetallicRoughness.baseColorFactor, [0.2159, 1, 0, 1]);
  assert.deepEqual([material.name, material.extras.role, material.pbrMetallicRoughness.roughnessFactor], ["wall_80ff00", "wall", 0.25]);
  assert.match(read("c.mtl"), /Kd 0.502 1 0\n/);
});

test("an OBJ's texture has its colour multiplied in", () => {
  write("grey.png", PNG.sync.write({ width: 2, height: 1, data: Buffer.from([255, 255, 255, 255, 188, 188, 188, 64]) }));
  build("--rect", "1x1", rules(`<rule id="a" symbol="Lot"><do>color("#ffbc00") texture("grey.png")</do></rule>`), "-o", "my tint.obj");
  const mtl = read("my_tint.mtl");
  assert.match(mtl, /Kd 1 1 1\n/);
  // 188 in sRGB is a half, and 138 a quarter.
  near([...PNG.sync.read(fs.readFileSync(mtl.match(/map_Kd (.*)/)[1])).data], [255, 188, 0, 255, 188, 138, 0, 64], 1);
});

test("--rect and --crs local lie where the manual says", () => {
  const { rect } = measure("--rect", "30x15", "--set", "height=4").objects;
  near([...rect.min, ...rect.max], [0, 0, -15, 30, 4, 0]);
  const { a } = measure(write("local.geojson", collection([feature({ id: "a" }, polygon(square(500000.25, 200, 10, 5)))])), "--crs", "local").objects;
  near([...a.min, ...a.max], [500000.25, 0, -205, 500010.25, 1, -200]);
});

test("the tree has every shape, in the output's coordinates", () => {
  const grammar = rules(`<rule id="lot" symbol="Lot"><do>extrude(6) comp(f) { front: Facade }</do></rule>
                         <rule id="facade" symbol="Facade" role="wall"><do>grid(x: {~5}*, y: {~3}*) { Tile }</do></rule>`);
  build(write("one.geojson", collection([feature({ id: 7 }, polygon(square(100, 50, 10, 8)))])), "--crs", "local", grammar, "--tree", "tree.jsonl");
  const tree = read("tree.jsonl").trim().split("\n").map(JSON.parse);
  assert.deepEqual(tree.map((it) => [it.symbol, it.parent]), [["Lot", null], ["Facade", 0], ...Array(4).fill(["Tile", 1])]);
  assert.deepEqual(tree[5], {
    building: "7", id: 5, parent: 1, symbol: "Tile", rule: null, leaf: true, role: "wall", row: 1, col: 1, layer: 0,
    origin: [105, 3, -50], axes: [[1, 0, 0], [0, 1, 0], [0, 0, 1]], size: [5, 3, 0],
  });
});

test("users' text stays text in every format", async () => {
  const id = 'a "b"\\\nv 1 2 3 # é';
  const report = measure(write("späte dätä/x y.geojson", collection([feature({ id }, polygon(square(0, 0, 5)))])), "--crs", "local", "-o", "späte dätä/x y.glb");
  assert.equal(report.buildings[0].id, id);
  assert.equal(readGlb("späte dätä/x y.glb").nodes[0].name, id);
  assert.deepEqual(Object.keys(report.objects), ['a "b"__v 1 2 3 _ é']);
  await assertValid("späte dätä/x y.glb");
});

// The first twelve hold most of the vertices, and the others most of the JSON.
test("a large GLB is whole, whether or not the guess at the size of its JSON holds", () => {
  const given = rules(`<attribute name="n" type="number"/>
    <rule id="lot" symbol="Lot"><do>split(x) { ~(10 / n): extrude(1) A }*</do></rule>`);
  for (const padding of [0, 4000]) {
    const lots = Array.from({ length: 200 }, (_, i) => feature({ id: `${i}${"x".repeat(i < 12 ? 0 : padding)}`, n: i < 12 ? 6000 : 1 }, polygon(square(20 * i, 0, 10))));
    build(write("large.geojson", collection(lots)), "--crs", "local", given, "-o", "large.glb");
    const gltf = readGlb("large.glb");
    assert.equal(fs.readFileSync("large.glb").readUInt32LE(8), fs.statSync("large.glb").size);
    for (const { primitives } of gltf.meshes) {
      const { bufferView, min, max } = gltf.accessors[primitives[0].attributes.POSITION];
      const heights = new Float32Array(new Uint8Array(gltf.view(bufferView)).buffer).filter((_, i) => i % 3 === 1);
      near([heights[0], heights[4], heights.at(-1)], [min[1], max[1], max[1]]);
    }
  }
});
