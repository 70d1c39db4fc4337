// Several inputs in one run, and the same data in other forms.
import assert from "node:assert/strict";
import fs from "node:fs";
import test from "node:test";
import { gzipSync } from "node:zlib";
import { assertHouses, convert, house, lot, lots, measureInShell, street, wkt, zip } from "./footprint_files.mjs";
import { blocks, build, collection, contentsOf, data, feature, measure, near, needsData, polygon, program, read, readGlb, refuses, square, write } from "./harness.mjs";

const first = lots("first.geojson", "a");
const second = convert("second.shp", lots("b.geojson", "b"), "-t_srs", "EPSG:32635");

test("each input has its own format and coordinate system", () => {
  const { objects } = assertHouses(measure(first, second, "--strict"), "a", "b");
  near(objects.b.min[0] - objects.a.min[0], 55.8, 0.02);
  assertHouses(measure(first, `./${first}`, "--strict"), "a");
});

test("the flag for the coordinate system mends only those that need it", () => {
  const bare = write("bare.csv", `id,height,wkt\nc,7,"${wkt(square(25500200, 6654000, 30, 20))}"\n`);
  refuses(1, /^bare.csv: error: names no coordinate system/, first, bare);
  assertHouses(measure(first, second, bare, "--crs", "EPSG:3879"), "a", "b", "c");
});

test("a layer is named for the inputs that have it", () => {
  convert("layers.gpkg", lots("c.geojson", "c"), "-nln", "barns");
  convert("layers.gpkg", lots("d.geojson", "d"), "-nln", "ponds", "-update");
  assertHouses(measure(first, "layers.gpkg", "--layer", "barns"), "a", "c");
  refuses(1, /no input has a layer 'barn'.*did you mean 'barns'/, first, "layers.gpkg", "--layer", "ponds,barn");
});

test("parts and streets may be inputs of their own", () => {
  const [x, y] = lot(0)[0];
  const half = (i, height) => feature({ height }, polygon(square(x + (i * 15) / 55800, y, 15 / 55800, 20 / 111412)));
  const parts = write("building_parts.geojson", collection([half(0, 4), half(1, 10)]));
  const report = measure(first, second, convert("parts.gpkg", parts, "-t_srs", "EPSG:3067"), write("roads.geojson", collection([street])), "--strict");
  assert.deepEqual(Object.keys(report.objects).sort(), ["a", "b"]);
  near(report.objects.a.volume, 300 * 14, 3);
  assert.doesNotMatch(report.stderr, /no streets/);
});

function shapes(...words) {
  build(...words, "--lod", "0", "-o", "city.glb");
  return readGlb("city.glb").shapes();
}

test("ids stay unique, and neither the order nor the names of the inputs matter", () => {
  const again = write("again.geojson", collection([house("a", 3, 12)]));
  const expected = shapes(first, again);
  assert.deepEqual(Object.keys(expected).sort(), ["a", "a~2"]);
  assert.deepEqual(shapes(write("later.geojson", read(again)), first), expected);
});

test("shards read several inputs, and pipes, as one run does", () => {
  const row = (name, from) => write(name, collection(Array.from({ length: 6 }, (_, i) => house(`h${from + i}`, 20 * (from + i)))));
  const [west, east] = [row("west.geojson", 0), zip("east.zip", row("east.geojson", 6))];
  const flags = [...blocks(), "-o"].join(" ");
  const run = (rest) => `cat ${west} | ${program} build - ${east} ${flags} ${rest}`;
  measureInShell(`${run("whole/tileset.json")} && ${[1, 2].map((i) => run(`sharded/tileset.json --shard ${i}/2`)).join(" && ")} && $BUILD ${first}`);
  const tiles = (folder) => Object.entries(contentsOf(folder)).filter(([name]) => name.endsWith(".glb")).map(([name, digest]) => [name.split("/").pop(), digest]).sort();
  assert.ok(tiles("whole").length > 1);
  assert.deepEqual(tiles("sharded"), tiles("whole"));
});

const realSet = (name, ending) => fs.readdirSync(`${data}/footprints/${name}`).filter((it) => it.endsWith(ending)).map((it) => `${data}/footprints/${name}/${it}`);

test("zipping a real set changes no building", needsData, () => {
  const folder = `${data}/footprints/nyc_les_feet`;
  assert.deepEqual(shapes(zip("nyc.zip", "-j", folder)), shapes(folder));
});

test("nor does shuffling it and converting it to a GeoPackage", needsData, () => {
  const [file] = realSet("charleston_overture", ".geojson");
  const { features } = JSON.parse(read(file));
  const shuffled = features.map((it, i) => [(i * 7919) % 1009, it]).sort((a, b) => a[0] - b[0]).map(([, it]) => it);
  const converted = convert("shuffled.gpkg", write("shuffled.geojson", collection(shuffled)));
  assert.deepEqual(shapes(write("shuffled.gpkg.gz", gzipSync(fs.readFileSync(converted)))), shapes(file));
});
