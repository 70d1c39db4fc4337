// Small files of footprints, and ways to pack and pipe them.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { blocks, collection, feature, near, polygon, program, read, readObj, square, tool, write } from "./harness.mjs";

// On WGS 84 at 60 degrees north, a degree is 55,800 m of longitude and 111,412 m of latitude.
// So these lots are 30 m by 20 m, and 56 m apart.
export const lot = (number) => square(25 + number / 1000, 60, 30 / 55800, 20 / 111412);
export const wkt = (ring) => `POLYGON((${ring.map((point) => point.join(" ")).join(",")}))`;
export const house = (id, number, height = 7) => feature({ id, height }, polygon(lot(number)));
export const lots = (name, ...ids) => write(name, collection(ids.map((id) => house(id, id.charCodeAt(0) - 97))));
export const street = feature({ highway: "residential" }, { type: "LineString", coordinates: [[24.99, 59.9999], [25.01, 59.9999]] });

export function convert(name, from, ...words) {
  tool("ogr2ogr", ...words, name, from);
  return name;
}

export function zip(name, ...words) {
  tool("zip", "-qr", name, ...words);
  return name;
}

// As `measure`, from a shell's command line in which $BUILD stands for the program and its flags.
export function measureInShell(line, options = {}) {
  const BUILD = [program, "build", ...blocks(), "-o", "blocks.obj", "--report", "report.json"].join(" ");
  const result = spawnSync("bash", ["-c", line], { encoding: "utf8", env: { ...process.env, BUILD }, ...options });
  assert.equal(result.status, 0, result.stderr);
  return { ...JSON.parse(read("report.json")), stderr: result.stderr, objects: readObj("blocks.obj") };
}

// Exactly these ids are built, each as a lot that is 7 m high.
export function assertHouses(report, ...ids) {
  assert.deepEqual(Object.keys(report.objects).sort(), ids, report.stderr);
  ids.forEach((id) => near(report.objects[id].size, [30, 7, 20], 0.02));
  return report;
}
