// Files as people save them, and runs that fail.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import test from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { build, collection, feature, measure, near, polygon, program, read, refuses, rules, square, tool, town, write } from "./harness.mjs";

const SAVED_AS = {
  bom: (text) => `\ufeff${text}`,
  crlf: (text) => text.replaceAll("\n", "\r\n"),
  utf16le: (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  utf16be: (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  latin1: (text) => Buffer.from(text, "latin1"),
};

const RULES = `<?xml version="1.0" encoding="UTF-8"?>\n<mullion version="1">\n<style name="é"/>\n<rule id="größe" symbol="Lot">\n<do>// ü\nextrude(3)</do></rule></mullion>\n`;
const WKT = "POLYGON((0 0,10.5 0,10.5 4,0 4,0 0))";

test("rule, style and data files mean the same however they are saved", () => {
  const geojson = `${collection([feature({ id: "Müller", height: 2.5 }, polygon(square(0, 0, 10.5, 4)))])}\n`;
  for (const [form, save] of Object.entries(SAVED_AS)) {
    const [building] = build("--rect", "5x5", "--rules", write("r.xml", save(RULES)), "--style", "./r.xml").buildings;
    assert.deepEqual([building.rules, building.style, building.height], [["größe"], "é", 3], form);
    for (const [name, text] of [["d.geojson", geojson], ["d.csv", `id,height,WKT\nMüller,2.5,"${WKT}"\n`]]) {
      near(measure(write(name, save(text)), "--crs", "local").objects["Müller"].volume, 105);
    }
  }
  const declared = Buffer.from(RULES.replace("UTF-8", "ISO-8859-15").replace("größe", "\xa4"), "latin1");
  assert.deepEqual(build("--rect", "5x5", "--rules", write("r.xml", declared), "--strict").buildings[0].rules, ["€"]);
});

test("CSV may come from any spreadsheet", () => {
  const tables = [
    `id;height;geometry\na;2,5;${WKT}\n`,
    `Buildings, 2024\n\n ID \tHeight\tOutline\na\t 2.5 \t${WKT}\n\t\t\n`,
    `id,name,height,wkt\na,Hall (old,2.5,${WKT}`,
    `id,shape,height,outline\na,box,2.5,"${WKT}"`,
    `sep=,\nid,height,wkt\n"a","2,5",${WKT}`,
  ];
  for (const table of tables) {
    near(measure(write("t.csv", table), "--crs", "local").objects.a.volume, 105);
  }
});

test("a Shapefile's text is read without its code page, and its cut field names are known", () => {
  write("s.geojson", collection([feature({ id: "Müller", "building:levels": 4, "roof:shape": "Pitched" }, polygon(square(0, 0, 9)))]));
  tool("ogr2ogr", "-lco", "ENCODING=ISO-8859-1", "s.shp", "s.geojson");
  fs.rmSync("s.cpg");
  const [{ id, attributes }] = build("s.shp", "--crs", "local").buildings;
  assert.deepEqual([id, attributes.floors, attributes.roof], ["Müller", "4", "gabled"]);
});

test("a broken or oversized file is refused with its name", () => {
  refuses(1, /^cut.geojson: error: /, write("cut.geojson", '{"type": "FeatureCollection", "features": [{"type": "Fea'));
  refuses(1, /^noise.gpkg: error: is not GeoJSON/, write("noise.gpkg", Buffer.alloc(5000, 7)));
    refuses(1, /^empty.kml: error: is empty/, write("empty.kml", "\n"));
  refuses(1, /is named for two outputs/, "--rect", "5x5", "-o", "twice.glb", "-o", "./twice.glb");
  refuses(1, /^none.geojson: error: has no footprints/, write("none.geojson", collection([])));
  fs.truncateSync(write("big.xml", ""), 2 ** 32);
  refuses(1, /^big.xml: error: is larger than the limit of 64 MiB/, "--rect", "5x5", "--rules", "big.xml");
});

const OUTPUTS = ["out/old.glb", "out/old.mtl", "out/old.obj", "out/old.png"];
const outputFlags = ["-o", "out/old.glb", "-o", "out/old.obj", "-o", "out/old.png"];

async function leavesOldFilesWhole(fail) {
  OUTPUTS.forEach((name) => write(name, "old"));
  await fail();
  assert.deepEqual(fs.readdirSync("out").map((name) => `out/${name}`), OUTPUTS);
  assert.deepEqual(OUTPUTS.map(read), Array(4).fill("old"));
}

test("a failed run leaves the old files whole", async () => {
  await leavesOldFilesWhole(() => refuses(1, /runs away/, "--rect", "5x5", rules(`<rule id="a" symbol="Lot"><do>Lot</do></rule>`), outputFlags));
  await leavesOldFilesWhole(() => refuses(1, /make its folder first/, "--rect", "5x5", outputFlags, "--report", "nowhere/r.json"));
  await leavesOldFilesWhole(() => refuses(1, /Is a directory/, "--rect", "5x5", outputFlags, "--report", "out"));
});

test("so does a disk that fills up", () =>
  leavesOldFilesWhole(() => {
    const result = spawnSync("sh", ["-c", 'ulimit -f 200; exec "$0" "$@"', program, "build", ...town, ...outputFlags], { encoding: "utf8" });
    assert.match(result.stderr, /out\/old.\w+: error: cannot be written: .*free some space/);
    assert.equal(result.status, 1);
  }));

test("so does a folder that may not be written", () =>
  leavesOldFilesWhole(() => {
    // Root may write anywhere, unless it gives that up.
    const [first, ...rest] = [...(process.getuid() ? [] : ["setpriv", "--bounding-set=-dac_override"]), program];
    fs.chmodSync("out", 0o555);
    const result = spawnSync(first, [...rest, "build", "--rect", "5x5", ...outputFlags], { encoding: "utf8" });
    fs.chmodSync("out", 0o755);
    assert.match(result.stderr, /out\/old.\w+: error: cannot be written: Permission denied; \w+/);
    assert.equal(result.status, 1);
  }));

test("so does Ctrl-C", () =>
  leavesOldFilesWhole(async () => {
    const child = spawn(program, ["build", ...town, ...outputFlags, "--samples", "64"]);
    const exit = once(child, "exit");
    while (fs.readdirSync("out").length === OUTPUTS.length && child.exitCode === null) {
      await pause(10);
    }
    child.kill("SIGINT");
    assert.deepEqual(await exit, [130, null]);
  }));

test("an output may not replace an input", () => {
  const lots = write("lots.json", collection([feature({}, polygon(square(0, 0, 9)))]));
  const before = read(lots);
  refuses(2, /lots.json: error: is an input/, lots, "--crs", "local", "--report", "./lots.json");
  refuses(2, /is an input/, "--rect", "9x9", rules(""), "--tree", "rules.xml");
  assert.equal(read(lots), before);
  tool("ogr2ogr", "-f", "ESRI Shapefile", "shapes", lots);
  refuses(2, /is an input/, "shapes", "--crs", "local", "--report", "shapes/lots.dbf");
  assert.deepEqual([1, 2].map(() => build("shapes", "--crs", "local", "--lod", "0", "-o", "shapes/out.glb").built), [1, 1]);
});

test("under nohup, a hang-up does not stop a run", async () => {
  const run = spawn("nohup", [program, "build", ...town, "-j", "1", "-o", "nohup.obj"], { stdio: "ignore" });
  const ended = once(run, "close");
  while (!fs.readdirSync(".").some((name) => name.endsWith(".partial"))) {
    await pause(1);
  }
  run.kill("SIGHUP");
  assert.deepEqual(await ended, [0, null]);
});

test("an output that is a link stays one", () => {
  fs.symlinkSync(write("real.obj", "old"), "link.obj");
  fs.symlinkSync("absent.json", "link.json");
  build("--rect", "5x5", "-o", "link.obj", "--tree", "link.json");
  assert.ok(fs.lstatSync("link.json").isSymbolicLink() && read("absent.json").includes("Lot"));
  assert.ok(fs.lstatSync("link.obj").isSymbolicLink() && read("real.obj").includes("\nv "));
});
