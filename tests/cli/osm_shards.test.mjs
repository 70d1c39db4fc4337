// Shards of an OSM file share one index of it.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { test } from "node:test";
import { attempt, build, contentsOf, program, write } from "./harness.mjs";
import { squareWay, xml } from "./osm_files.mjs";

// Four hamlets lie 1.1 km apart. Each has a street on another side, and a door that faces away from it.
function hamlet(i) {
  const [id, x] = [100 * (i + 1), 100 * i];
  const house = squareWay(id, x, 0, 1, { building: "house" });
  const street = squareWay(id + 2, x - 1, -1, 7, { highway: "residential" });
  house[2].tags = { entrance: "main" };
  street[4].nodes = street[4].nodes.slice(i, i + 2);
  return [...house, ...squareWay(id + 1, x + 3, 3, 1, { building: "yes" }), ...street];
}

// The first house has a part in the last hamlet.
const farPart = [...squareWay(9, 302, 0, 1, { "building:part": "yes", height: "9" }),
  { type: "relation", id: 1, tags: { type: "building" }, members: [{ type: "way", ref: 100, role: "outline" }, { type: "way", ref: 9, role: "part" }] }];
const tilesOf = (folder) => Object.entries(contentsOf(folder)).sort();

for (const [name, more] of [["apart", []], ["linked", farPart]]) {
  test(`shards that start together give the single run's bytes: hamlets ${name}`, async () => {
    const input = [write(`${name}.osm`, xml([...[0, 1, 2, 3].flatMap(hamlet), ...more])), "--lod", "2", "-j", "1"];
    build(input, "-o", `${name}-whole/tileset.json`);
    const shards = [1, 2, 3].map((i) => spawn(program, ["build", ...input, "--shard", `${i}/3`, "-o", `${name}/tileset.json`], { stdio: "ignore" }));
    assert.deepEqual((await Promise.all(shards.map((it) => once(it, "close")))).map(([status]) => status), [0, 0, 0]);
    assert.equal(fs.readdirSync(name).filter((it) => it.endsWith(".index")).length, 1);
    assert.equal(attempt("merge", `${name}/tileset.json`).status, 0);
    assert.deepEqual(tilesOf(name), tilesOf(`${name}-whole`));
  });
}
