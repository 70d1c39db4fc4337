// Real OSM files, against osmium's reading of them.
import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import { blocks, build, data, needsData, tool, write } from "./harness.mjs";
import { elementsOf, json, shuffled, withGeometry, xml } from "./osm_files.mjs";

test("each element that is tagged as a building or a part is built, joined or listed, once", needsData, () => {
  const files = tool("find", `${data}/footprints`, "-name", "*.osm", "-o", "-name", "*.osm.pbf").trim().split("\n");
  assert.ok(files.length > 1);
  for (const file of files) {
    tool("osmium", "tags-filter", file, "--omit-referenced", "building!=no", "building:part!=no", "-O", "-o", "tagged.pbf");
    const { buildings, joined, skipped } = build(file, blocks(), "-j", "1");
    const accounted = [...buildings, ...joined, ...skipped].map((it) => it.id.replace(/^[nwr]/, ""));
    assert.deepEqual(accounted.sort(), elementsOf("tagged.pbf").map((it) => String(it.id)).sort(), file);
    assert.ok(skipped.every((it) => it.reason));
  }
});

test("shuffling or converting a real file changes no building", needsData, () => {
  const source = `${data}/footprints/helsinki_centre/helsinki_centre.osm.pbf`;
  const result = (file) => {
    const { joined, skipped } = build(file, "--lod", "0", "-j", "1", "-o", "city.glb");
    return { joined, skipped, model: fs.readFileSync("city.glb") };
  };
  const elements = elementsOf(source);
  const expected = result(source);
  tool("osmium", "cat", write("shuffled.osm", xml(shuffled(elements))), "-o", "shuffled.pbf");
  for (const file of [
    "shuffled.pbf",
    write("overpass.osm", xml([...elements.filter((it) => it.type !== "node" && Object.keys(it.tags).length), ...[...elements].reverse()])),
    write("geom.json", json(withGeometry(elements))),
  ]) {
    const { model, ...lists } = result(file);
    assert.deepEqual(lists, { joined: expected.joined, skipped: expected.skipped }, file);
    assert.ok(model.equals(expected.model), file);
  }
});
