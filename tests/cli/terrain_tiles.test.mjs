import assert from "node:assert/strict";
import fs from "node:fs";
import test from "node:test";
import { attempt, blocks, build, collection, contentsOf, feature, near, polygon, read, readGlb, rules, square, write } from "./harness.mjs";
import { grid, posts, translate } from "./terrain_files.mjs";

function tiles(folder, ...words) {
  const result = attempt("build", ...words, "-o", `${folder}/tileset.json`);
  assert.equal(result.status, 0, result.stderr);
}

const hills = (x, y) => 500 + x / 20 + 9 * Math.sin(x / 70) * Math.cos(y / 50);
const houses = (z) => [0, 40, 1300, 1340, 2600, 2640].map((x) => feature({ id: `h${x}` }, polygon(square(x, 10, 12).map((it) => (z ? [...it, z(...it)] : it)))));
const line = (tags, ...xs) => feature({ highway: "residential", ...tags }, { type: "LineString", coordinates: xs.map((x) => [x, 0]) });
// The bridge reaches far beyond what a shard at either of its ends loads for its buildings.
const streets = write("streets.geojson", collection([line({}, -50, 80), line({ bridge: "yes" }, 80, 700), line({ bridge: "yes" }, 700, 1280), line({}, 1280, 2700)]));
const plain = rules(
  `<rule id="lot" symbol="Lot"><do>extrude(5) Block</do></rule>
   ${["Land", "Bridge", "Street"].map((it) => `<rule id="g.${it}" symbol="Ground${it}"><do>Leaf</do></rule>`).join("")}
   <ground id="way" for="streets" as="street" width="6" level="true"/>
   <ground id="bridge" for="streets" tags="bridge" bridge="true"/>`,
);
const common = ["--crs", "local", "--streets", streets, "--lod", "0", "--ground", ...plain];
const onRaster = [write("flat.geojson", collection(houses())), "--terrain", grid("hills.asc", hills, { west: -100, south: -150, columns: 280, rows: 30 }), ...common];

test("shards give the same ground as the whole, from a raster and from Z", () => {
  for (const [name, words] of Object.entries({ raster: onRaster, z: [write("z.geojson", collection(houses(hills))), "--use-z", ...common] })) {
    tiles(`${name}-whole`, words);
    [1, 2, 3].forEach((i) => tiles(`${name}-parts`, words, "--shard", `${i}/3`));
    assert.equal(attempt("merge", `${name}-parts/tileset.json`).status, 0);
    const models = (folder) => Object.entries(contentsOf(folder)).filter(([file]) => file.endsWith(".glb")).sort();
    assert.ok(models(`${name}-whole`).length > 20);
    assert.deepEqual(models(`${name}-parts`), models(`${name}-whole`));
  }
});

test("a window has the same buildings and cells as the whole", () => {
  build(onRaster, "-o", "whole.glb");
  build(onRaster, "--bbox", "1200,0,1400,50", "-o", "window.glb");
  const [whole, window] = ["whole.glb", "window.glb"].map((it) => readGlb(it).shapes());
  assert.ok(window.h1300 && window["ground/10_0"]);
  Object.entries(window).forEach(([id, shape]) => assert.equal(shape, whole[id], id));
});

// On the equator at Greenwich, Earth-centred x is the radius and the height.
function heightOfZero(...words) {
  fs.rmSync("placed", { recursive: true, force: true });
  tiles("placed", posts([[0, 0]], 1e5), blocks(), ...words);
  const block = Object.keys(contentsOf("placed")).find((it) => it.endsWith("0_0.json"));
  return JSON.parse(read(`placed/${block}`)).root.transform[12] - 6378137;
}

test("tiles on a terrain are raised by the geoid, and flat ones are not", () => {
  const raster = grid("sea.asc", () => 3, { west: -0.01, south: -0.01, cell: 0.001 });
  near(heightOfZero(), 0, 0.02);
  near(heightOfZero("--terrain", raster, "--geoid", "-30"), -30, 0.02);
  // EGM96 lies 17.16 m above the ellipsoid there.
  near(heightOfZero("--terrain", raster), 17.16, 0.03);
  near(heightOfZero("--terrain", translate("ellipsoidal.tif", raster, "-a_srs", "EPSG:4979")), 0, 0.02);
  near(build(posts([[0, 0]], 1e5), blocks(), "--terrain", raster, "-o", "origin.glb").origin.geoid, 17.16, 0.01);
});
