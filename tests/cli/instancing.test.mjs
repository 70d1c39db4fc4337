import assert from "node:assert/strict";
import fs from "node:fs";
import test from "node:test";
import validator from "gltf-validator";
import { build, near, readGlb } from "./harness.mjs";

const house = ["--rect", "24x14", "--style", "haussmann"];
const cross = (a, b) => [0, 1, 2].map((i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);

// The vertices' count and mean, and the mean of their squares, with instances placed as glTF says.
function moments(name) {
  const gltf = readGlb(name);
  const floats = (accessor) => new Float32Array(new Uint8Array(gltf.view(gltf.accessors[accessor].bufferView)).buffer);
  const sums = Array(6).fill(0);
  let count = 0;
  for (const node of gltf.nodes) {
    const { TRANSLATION, ROTATION, SCALE } = node.extensions?.EXT_mesh_gpu_instancing.attributes ?? {};
    const [moves, turns, scales] = [[TRANSLATION, [0, 0, 0]], [ROTATION, [0, 0, 0, 1]], [SCALE, []]].map(([it, none]) => (it === undefined ? none : floats(it)));
    for (const positions of gltf.meshes[node.mesh].primitives.map((it) => floats(it.attributes.POSITION))) {
      for (let i = 0; i < moves.length / 3; i++) {
        const [axis, w] = [[...turns.slice(4 * i, 4 * i + 3)], turns[4 * i + 3]];
        for (let v = 0; v < positions.length; v += 3, count++) {
          const point = [0, 1, 2].map((k) => positions[v + k] * (scales[3 * i + k] ?? 1));
          const swing = cross(axis, cross(axis, point).map((value, k) => value + w * point[k]));
          point.map((value, k) => value + 2 * swing[k] + moves[3 * i + k]).forEach((value, k) => ((sums[k] += value), (sums[3 + k] += value ** 2)));
        }
      }
    }
  }
  return [count, ...sums.map((sum) => sum / count)];
}

test("instances give the same vertices in a smaller, valid file", async () => {
  const [plain, instanced] = [build(house, "-o", "plain.glb"), build(house, "--instancing", "-o", "instanced.glb")];
  assert.deepEqual(instanced.buildings, plain.buildings);
  near(moments("instanced.glb"), moments("plain.glb"));
  assert.ok(fs.statSync("instanced.glb").size < 0.7 * fs.statSync("plain.glb").size);
  assert.deepEqual([readGlb("plain.glb").extensionsUsed, readGlb("instanced.glb").extensionsRequired], [undefined, ["EXT_mesh_gpu_instancing"]]);
  assert.equal((await validator.validateBytes(fs.readFileSync("instanced.glb"))).issues.numErrors, 0);
});

test("other formats stay as they are", () => {
  const text = (...words) => (build(house, ...words, "-o", "a.obj", "-o", "a.glb"), fs.readFileSync("a.obj"));
  assert.ok(text().equals(text("--instancing")));
});
