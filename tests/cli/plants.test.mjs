import assert from "node:assert/strict";
import test from "node:test";
import { build, near, read, readGlb, root, rules, write } from "./harness.mjs";
import { squareWay, xml } from "./osm_files.mjs";

const SPECIES = read(`${root}/rulebase/ground/plants/variables.xml`).match(/name="ground_species"[^>]*values="([^"]*)"/)[1].split(/\s+/);
const house = squareWay(1, 0, 0, 1, { building: "house" });
const point = (id, x, y, tags) => ({ type: "node", id, lon: x / 1e4, lat: y / 1e4, tags });
const map = (...elements) => write("map.osm", xml([...house, ...elements.flat()].sort((a, b) => a.type.localeCompare(b.type) || a.id - b.id)));
const wood = () => map(squareWay(2, 2, 0, 6, { natural: "wood" }));
const addRules = (elements) => ["--add-rules", rules(elements)[1]];

// Silences the spots that are not mapped.
const onlyMapped = () =>
  addRules(["GroundSpot", "GroundStreetSpot"].map((it) => `<rule id="no.${it}" symbol="${it}" weight="1e30"><do>NIL</do></rule>`).join(""));

function shapes(...words) {
  assert.equal(build(...words, "--ground", "--tree", "tree.jsonl").unmatched, 0);
  return read("tree.jsonl").trim().split("\n").map((line) => JSON.parse(line));
}

const named = (all, symbol) => all.filter((it) => it.symbol === symbol);
const speciesOf = (all) => named(all, "GroundSpecies").map((it) => it.rule.replace("ground.species.", ""));

test("species follow the latitude and longitude", () => {
  const grown = (latitude, longitude) =>
    new Set(speciesOf(shapes(wood(), "--lod", "0", "--set", `latitude=${latitude}`, "--set", `longitude=${longitude}`)));
  const [helsinki, monaco, nairobi] = [grown(60, 25), grown(44, 7), grown(-1, 37)];
  assert.ok(helsinki.has("birch") && helsinki.has("spruce") && monaco.has("holm_oak") && nairobi.has("mango"));
  assert.deepEqual([...nairobi].filter((it) => helsinki.has(it)), []);
  assert.deepEqual(["birch", "spruce", "mango"].filter((it) => monaco.has(it)), []);
});

test("a tree keeps its place, species and size at every level", () => {
  const trees = (lod) => {
    const all = shapes(wood(), "--lod", `${lod}`);
    return [speciesOf(all), named(all, "GroundCrown").map((it) => [it.origin, it.size])];
  };
  const first = trees(0);
  assert.ok(first[0].length > 40);
  [1, 2, 3].forEach((lod) => assert.deepEqual(trees(lod), first));
});

test("tags give a tree its species and size, whatever the climate", () => {
  const all = shapes(map(point(100, 3, 3, { natural: "tree", genus: "Betula", height: "17", diameter_crown: "6" })), onlyMapped(), "--lod", "1");
  assert.deepEqual(speciesOf(all), ["birch"]);
  const [{ origin, size }] = named(all, "GroundCrown");
  near([origin[1] + size[1], size[0], size[2]], [17, 6, 6]);
});

test("a crown keeps out of a wall", () => {
  const all = shapes(map(point(100, 1.3, 0.5, { natural: "tree", genus: "Quercus", diameter_crown: "20" })), onlyMapped(), "--lod", "1");
  near([named(all, "GroundCrown")[0].size[0] / 2], [0.3 * 11.132 - 0.4], 0.02);
});

test("a mapped row is of one species, and a pitch has no trees", () => {
  const row = [point(100, -2, -2), point(101, 6, -2), { type: "way", id: 9, nodes: [100, 101], tags: { natural: "tree_row" } }];
  const species = speciesOf(shapes(map(row), onlyMapped(), "--lod", "0"));
  assert.deepEqual([species.length, new Set(species).size], [Math.ceil((8 * 11.132) / 8), 1]);
  assert.deepEqual(speciesOf(shapes(map(squareWay(2, -30, -30, 60, { leisure: "pitch" })), "--lod", "0")), []);
});

test("lamps stand 27 m apart, on alternate sides", () => {
  const street = [point(100, -8, -3), point(101, 8, -3), { type: "way", id: 9, nodes: [100, 101], tags: { highway: "residential" } }];
  const lamps = named(shapes(map(street), "--lod", "2"), "GroundLamp").map((it) => it.origin).sort((a, b) => a[0] - b[0]);
  assert.ok(lamps.length >= 5);
  lamps.slice(1).forEach((it, i) => near([it[0] - lamps[i][0], Math.abs(it[2] - lamps[i][2])], [27, 5.6 + 2 * 0.75], 0.05));
});

test("every species keeps to the triangles of its level", () => {
  const lots = write("lots.csv", `id,WKT\n${SPECIES.map((it, i) => `${it},"POLYGON ((${i * 9} 0,${i * 9 + 4} 0,${i * 9} 4,${i * 9} 0))"`).join("\n")}`);
  const tree = addRules(`<rule id="one" symbol="Lot" weight="1e30">
    <do>s(0, 0, 0) set(ground_planting, "park") set(ground_species, initialShape.name) GroundTree(0)</do></rule>`);
  [[8, 15], [20, 30], [150, 250], [800, 2000]].forEach(([least, most], lod) => {
    const { buildings } = build(lots, "--crs", "local", tree, "--lod", `${lod}`);
    const strays = buildings.filter((it) => it.triangles < least || it.triangles > most || !it.rules.includes(`ground.species.${it.id}`));
    assert.deepEqual([buildings.length, strays.map((it) => [it.id, lod, it.triangles])], [SPECIES.length, []]);
  });
});

test("trees of all sizes are instances of a few meshes", () => {
  const trees = named(shapes(map(squareWay(2, -30, -30, 60, { natural: "wood", genus: "Picea" })), "--lod", "2", "--instancing", "-o", "wood.glb"), "GroundCrown");
  const gltf = readGlb("wood.glb");
  const primitive = (node) => gltf.meshes[node.mesh].primitives[0];
  const hasLeaves = (node) => gltf.accessors[primitive(node).indices].count > 3 * 100 && gltf.materials[primitive(node).material].extras?.role === "plant";
  const batches = gltf.nodes.filter((it) => it.extensions && hasLeaves(it));
  const counts = batches.map((it) => gltf.accessors[it.extensions.EXT_mesh_gpu_instancing.attributes.TRANSLATION].count);
  assert.equal(new Set(batches.map((it) => it.mesh)).size, 3);
  assert.equal(counts.reduce((sum, it) => sum + it), trees.length);
});
