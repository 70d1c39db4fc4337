import assert from "node:assert/strict";
import fs from "node:fs";
import { execFile } from "node:child_process";
import { once } from "node:events";
import http from "node:http";
import { promisify } from "node:util";
import test from "node:test";
import { collection, feature, measure, near, polygon, program, refuses, square, tool, write } from "./harness.mjs";

// On WGS 84 at 60 degrees north, a degree is 55,800 m of longitude and 111,412 m of latitude.
const lot = (longitude) => square(longitude, 60, 30 / 55800, 20 / 111412);
const degrees = write("degrees.geojson", collection([feature({ id: "a", height: 7 }, polygon(lot(25)))]));

function convert(name, ...words) {
  tool("ogr2ogr", ...words, name, degrees);
  return name;
}

function assertTrueSize(...words) {
  const report = measure(...words);
  near(Object.values(report.objects)[0].size, [30, 7, 20], 0.01);
  return report;
}

test("degrees become metres, and the origin is recorded", () => {
  const { origin, objects } = assertTrueSize(degrees);
  near([origin.longitude, origin.latitude], [25, 60]);
  near([objects.a.min[0], objects.a.max[2]], [0, 0]);
});

test("every format and coordinate system gives true sizes", () => {
  assertTrueSize(convert("mercator.gpkg", "-t_srs", "EPSG:3857"));
  assertTrueSize(convert("utm.shp", "-t_srs", "EPSG:32635"));
  assertTrueSize(convert("northing_first.gpkg", "-t_srs", "EPSG:3879"));
  assertTrueSize(convert("feet.shp", "-t_srs", "+proj=tmerc +lon_0=25 +lat_0=59 +datum=WGS84 +units=us-ft"));
  assertTrueSize(convert("member.geojson", "-t_srs", "EPSG:3067"));
  assertTrueSize(convert("earth.kml", "-f", "KML"));
  assertTrueSize(convert("table.csv", "-lco", "GEOMETRY=AS_WKT"));
});

test("a building across the antimeridian stays whole", () => {
  const ring = lot(179.9998).map(([x, y]) => [x > 180 ? x - 360 : x, y]);
  assertTrueSize(write("date_line.geojson", collection([feature({ height: 7 }, polygon(ring))])));
});

test("a missing coordinate system names the flag that mends it", () => {
  fs.rmSync(convert("bare.shp", "-t_srs", "EPSG:32635").replace(".shp", ".prj"));
  refuses(1, /\.prj file may be missing\); give --crs/, "bare.shp");
  assertTrueSize("bare.shp", "--crs", "EPSG:32635");
  refuses(1, /with --crs EPSG:999999/, "bare.shp", "--crs", "EPSG:999999");

  fs.rmSync(convert("bare_degrees.shp").replace(".shp", ".prj"));
  assert.match(assertTrueSize("bare_degrees.shp").stderr, /taken as longitude and latitude/);
});

test("GeoJSON that is not in degrees is noticed, even when its numbers are small", () => {
  for (const x of [385000, 0]) {
    refuses(1, /should hold longitude and latitude.*--crs local/, write("metres.geojson", collection([feature({}, polygon(square(x, x, 30)))])));
  }
});

test("one footprint far astray is skipped, and moves no other", () => {
  const lots = [lot(25), lot(25.001), square(-120, 10, 1e-4), square(385000, 6672000, 20)].map((it, id) => feature({ id, height: 7 }, polygon(it)));
  assert.deepEqual(assertTrueSize(write("stray.geojson", collection(lots))).skipped.map((it) => it.id), ["2", "3"]);
});

test("of several layers the obvious one is taken, or they are listed", () => {
  convert("layers.gpkg", "-nln", "parcels");
  convert("layers.gpkg", "-update", "-nln", "ponds");
  refuses(1, /several layers \(parcels, ponds\); choose one with --layer/, "layers.gpkg");
  refuses(1, /did you mean 'ponds'/, "layers.gpkg", "--layer", "pond");
  assertTrueSize("layers.gpkg", "--layer", "ponds");
  convert("layers.gpkg", "-update", "-nln", "building_outlines");
  assertTrueSize("layers.gpkg");
  refuses(1, /--where: .*the fields are id, height/, "layers.gpkg", "--where", "hight > 3");
});

test("a number in a text field is compared through CAST", () => {
  const file = write("floors.csv", `id,floors,wkt\na,10,"POLYGON((0 0,9 0,9 9,0 0))"\nb,2,"POLYGON((20 0,29 0,29 9,20 0))"`);
  refuses(1, /write CAST/, file, "--crs", "local", "--where", "floors >= 5");
  assert.deepEqual(Object.keys(measure(file, "--crs", "local", "--where", "CAST(floors AS float) >= 5").objects), ["a"]);
});

test("a link to a coordinate system is not followed", async () => {
  let requests = 0;
  const server = http.createServer((_, response) => response.end(`${++requests}`)).listen(0, "127.0.0.1");
  await once(server, "listening");
  const href = `http://127.0.0.1:${server.address().port}/crs`;
  const file = write("link.geojson", collection([feature({}, polygon(square(0, 0, 1e-4)))], { crs: { type: "link", properties: { href, type: "proj4" } } }));
  const run = (...words) => promisify(execFile)(program, ["build", file, ...words]).catch((failure) => failure);
  const results = [await run(), await run("--crs", `ESRI::${href}`)];
  server.close();
  results.forEach(({ stderr }) => assert.match(stderr, /is not followed/));
  assert.equal(requests, 0);
});
