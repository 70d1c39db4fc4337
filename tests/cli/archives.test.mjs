// Archives, compressed files and pipes.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import test from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { assertHouses, convert, house, lots, measureInShell, street, zip } from "./footprint_files.mjs";
import { collection, measure, program, read, refuses, tool, write } from "./harness.mjs";

const plain = lots("plain.geojson", "a", "b");

test("a zip may hold folders, litter, and names in any case and alphabet", () => {
  convert("Gebäude 2024", plain, "-f", "ESRI Shapefile", "-t_srs", "EPSG:3067");
  fs.renameSync("Gebäude 2024/plain.shp", "Gebäude 2024/PLAIN.SHP");
  fs.renameSync("Gebäude 2024/plain.dbf", "Gebäude 2024/Plain.Dbf");
  write("__MACOSX/Gebäude 2024/._PLAIN.SHP", Buffer.from([0, 5, 22, 7]));
  write("README.txt", Buffer.from("Grüße", "latin1"));
  const { stderr } = assertHouses(measure(zip("download", "Gebäude 2024", "__MACOSX", "README.txt") + ".zip", "--strict"), "a", "b");
  assert.match(stderr, /files that cannot be used: README.txt\n/);
});

test("so may a geodatabase, a GeoPackage, a KML and another zip", () => {
  assertHouses(measure(zip("gdb.zip", convert("city.gdb", plain, "-f", "OpenFileGDB"))), "a", "b");
  assertHouses(measure("city.gdb"), "a", "b");
  assertHouses(measure(zip("outer.zip", zip("inner.zip", convert("city.gpkg", plain)))), "a", "b");
  assertHouses(measure(zip("earth.kmz", convert("doc.kml", plain, "-f", "KML"))), "a", "b");
});

test("of several data sets the buildings and the streets are taken, once each", () => {
  lots("set/buildings.geojson", "a");
  convert("set/buildings.fgb", "set/buildings.geojson");
  lots("set/parcels.geojson", "c");
  write("set/roads.geojson", collection([street]));
  const { stderr } = assertHouses(measure(zip("set.zip", "set")), "a");
  assert.match(stderr, /not read: set\/buildings.geojson, set\/parcels.geojson; choose with --layer/);
  assert.doesNotMatch(assertHouses(measure("set.zip", "--layer", "parcels,buildings"), "a", "c").stderr, /no streets/);
});

test("tiles are read together if they share a name, or a pattern", () => {
  assertHouses(measure(zip("halves.zip", lots("north/lots.geojson", "a"), lots("south/lots.geojson", "b"))), "a", "b");
  // More files than get a descriptor each.
  const names = Array.from({ length: 110 }, (_, i) => write(`tiles/tile_${i}.geojson`, collection([house(`h${i}`, i)])));
  refuses(1, /several layers \(tile_0, .* and 98 more\); choose one with --layer/, zip("tiles.zip", names));
  assert.equal(measure("tiles.zip", "--layer", "tile_*").built, 110);
});

test("compression is known by its content, and may be in several streams", () => {
  const text = read(plain);
  const halves = [write("first", text.slice(0, 99)), write("second", text.slice(99))];
  assertHouses(measure(write("misnamed.geojson", Buffer.concat(halves.map((it) => gzipSync(read(it)))))), "a", "b");
  assertHouses(measureInShell("bzip2 -c first second > lots.bz2 && $BUILD lots.bz2"), "a", "b");
  tool("tar", "czf", "lots.tgz", plain);
  assertHouses(measure("lots.tgz"), "a", "b");
  const streets = write("streets.gz", gzipSync(collection([street])));
  assert.doesNotMatch(measure(plain, "--streets", streets).stderr, /no streets/);
});

test("any format may come through a pipe", () => {
  const osm = `<osm version="0.6">${[[0, 0], [1, 0], [1, 1]].map(([x, y], i) => `<node id="${i + 1}" lon="${x / 1e4}" lat="${y / 1e4}"/>`).join("")}
    <way id="7"><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="1"/><tag k="building" v="yes"/></way></osm>`;
  assert.deepEqual(Object.keys(measureInShell("$BUILD -", { input: gzipSync(osm) }).objects), ["7"]);
  assertHouses(measureInShell(`cat ${convert("piped.gpkg", plain)} | $BUILD /dev/stdin`), "a", "b");
  assertHouses(measureInShell(`$BUILD <(cat ${zip("piped.zip", plain)})`), "a", "b");
  assertHouses(measureInShell(`mkfifo fifo; cat ${convert("piped.csv", plain, "-lco", "GEOMETRY=AS_WKT")} > fifo & $BUILD fifo`), "a", "b");
  refuses(1, /^standard input: error: is empty/, "-");
});

test("a signal ends the wait for a pipe, and a killed run leaves no file", async () => {
  fs.mkdirSync("temporary");
  for (const [signal, ending] of [["SIGINT", [130, null]], ["SIGKILL", [null, "SIGKILL"]]]) {
    const child = spawn(program, ["build", "-"], { env: { ...process.env, TMPDIR: "temporary" } });
    const exit = once(child, "exit");
    // More than a pipe holds, so the program is reading when this has been written.
    await new Promise((written) => child.stdin.write(Buffer.alloc(1 << 22, " "), written));
    await pause(10);
    child.kill(signal);
    assert.deepEqual(await exit, ending);
    assert.deepEqual(fs.readdirSync("temporary"), []);
  }
});

test("a damaged, encrypted or outsize archive is refused with a remedy", () => {
  const cut = (name, bytes) => write(name, bytes.subarray(0, bytes.length - 40));
  refuses(1, /^cut.zip: error: is cut short or damaged .*download it again/, cut("cut.zip", fs.readFileSync(zip("whole.zip", plain))));
  refuses(1, /^cut.gz: error: is cut short or damaged/, cut("cut.gz", gzipSync(read(plain))));
  refuses(1, /^secret.zip: error: is encrypted; unpack it/, zip("secret.zip", "-P", "word", plain));
  refuses(1, /is packed over 4 times/, [1, 2, 3, 4, 5].reduce((inner, depth) => zip(`deep${depth}.zip`, inner), plain));
  const zeros = gzipSync(Buffer.alloc(1 << 20));
  refuses(1, /unpacks to over 1000 times its size/, write("swollen.gz", gzipSync(Buffer.concat(Array(80).fill(zeros)))));
  tool("tar", "cf", "crowded.tar", "--no-recursion", "-T", write("names", ".\n".repeat(10001)));
  refuses(1, /holds over 10000 entries/, "crowded.tar");
  refuses(1, /^pictures.zip\/map.tif: error: is a picture or a raster/, zip("pictures.zip", write("map.tif", "II*\0")));
});
