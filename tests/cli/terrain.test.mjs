import assert from "node:assert/strict";
import fs from "node:fs";
import test from "node:test";
import { gzipSync } from "node:zlib";
import { near, read, refuses, tool, write } from "./harness.mjs";
import { floors, grid, posts, translate } from "./terrain_files.mjs";

const plane = (x, y) => 100 + x / 10 - y / 20;
const places = [[3, 4], [150, 150], [151, 40], [296, 222]];
const expected = places.map(([x, y]) => plane(x, y));
const terrain = (...rasters) => rasters.flatMap((it) => ["--terrain", it]);
const local = (at, ...rasters) => floors(posts(at), "--crs", "local", terrain(...rasters));
const refusesRaster = (pattern, raster) => refuses(1, pattern, posts(places), "--crs", "local", terrain(raster), "-o", "no.obj");
const base = grid("plane.asc", plane);

test("every format gives the same heights, packed or not", () => {
  const png = translate("scaled.png", base, "-ot", "UInt16", "-scale", "0", "200", "0", "20000", "-a_scale", "0.01", "-co", "WORLDFILE=YES");
  tool("zip", "-q", "plane.zip", png, "scaled.wld", "scaled.png.aux.xml", write("readme.txt", "About it\n"));
  const rasters = [base, png, "plane.zip", write("wide.asc", Buffer.from(`\ufeff${read(base)}`, "utf16le")), write("packed.asc.gz", gzipSync(read(base))), ...["tif", "xyz", "img", "nc", "bil"].map((it) => translate(`plane.${it}`, base))];
  for (const raster of rasters) {
    near(local(places, raster), expected, 0.02);
  }
});

test("a raster may be turned, run from the south, or be in feet with an offset", () => {
  const turned = translate("turned.tif", grid("cells.asc", (x, y) => plane(150 + 8 * (x - 25) + 6 * (y - 25), 150 + 6 * (x - 25) - 8 * (y - 25)), { cell: 1, columns: 50 }), "-co", "PROFILE=BASELINE");
  fs.rmSync("turned.tif.aux.xml");
  // The middle of the first cell is at (0.5, 49.5) in the grid.
  write("turned.tfw", [8, 6, -6, 8, 150 - 2 * 24.5, 150 - 14 * 24.5].join("\n"));
  near(local(places, turned), expected, 0.02);
  const feet = translate("feet.tif", grid("feet.asc", (x, y) => plane(x, y) / 0.3048 - 300), "-a_offset", "300");
  write("feet.tif.aux.xml", '<PAMDataset><PAMRasterBand band="1"><UnitType>ft</UnitType><Offset>300</Offset></PAMRasterBand></PAMDataset>');
  near(local(places, feet), expected, 0.02);
});

test("a raster has its own system, or else the footprints'", () => {
  const utm = (x, y) => plane(x - 500000, y - 5e6);
  const bare = grid("utm.asc", utm, { west: 500000, south: 5e6 });
  const inUtm = [posts(places.map(([x, y]) => [x + 500000, y + 5e6])), "--crs", "EPSG:32632"];
  near(floors(inUtm, terrain(bare)), expected, 0.02);
  const inFeet = grid("compound.asc", (x, y) => utm(x, y) / 0.3048, { west: 500000, south: 5e6 });
  near(floors(inUtm, terrain(translate("compound.tif", inFeet, "-a_srs", "EPSG:32632+8228", "-mo", "AREA_OR_POINT=Point"))), expected, 0.02);
  // Zone 32 has its middle at 9 degrees east, and a scale of 0.9996 there. A degree is 111319.5 m at the equator.
  const degrees = translate("degrees.tif", grid("degrees.asc", (x) => 50 + (x - 9) * 1e4, { west: 8.99, south: -0.01, cell: 0.001 }), "-a_srs", "EPSG:4326");
  near(floors(posts([[500000, 100], [500500, 100]]), "--crs", "EPSG:32632", terrain(degrees)), [50, 50 + 5e6 / 0.9996 / 111319.5], 0.02);
});

test("tiles on both sides of the antimeridian join", () => {
  const side = (name, west, turn) => grid(name, (x) => 200 + (x + turn - 180) * 1e4, { west, south: -17.005, cell: 0.001, columns: 10 });
  const at = [[179.998, -17], [179.9999, -17], [-179.997, -17]];
  near(floors(posts(at, 1e5), terrain(side("west.asc", 179.99, 0), side("east.asc", -180, 360))), [180, 199, 230], 0.02);
});

test("holes are filled, whatever marks them", () => {
  const holed = (mark) => (x, y) => (Math.hypot(x - 150, y - 150) < 25 ? mark : plane(x, y));
  const tagged = grid("tagged.asc", holed(7), { header: "NODATA_value 7\n" });
  const masked = translate("masked.tif", tagged, "-mask", "mask,1", "-a_nodata", "none", "--config", "GDAL_TIFF_INTERNAL_MASK", "YES");
  for (const raster of [tagged, masked, grid("untagged.asc", holed(-32768)), write("nan.asc", read(grid("nan.asc", holed(NaN))).replaceAll("NaN", "nan"))]) {
    const heights = local(places, raster);
    near(heights, expected, 0.05);
    assert.doesNotMatch(heights.stderr, /warning/);
  }
});

test("coarse cells give a smooth hill, and fine ones no aliases", () => {
  const hill = (x, y) => 300 - ((x - 450) ** 2 + (y - 450) ** 2) / 2000;
  const between = [[450, 450], [470, 430], [360, 540]];
  near(local(between, grid("hill.asc", hill, { cell: 90, columns: 10 })), between.map(([x, y]) => hill(x, y)), 0.03);
  const furrows = grid("furrows.asc", (x) => 10 + Math.cos(Math.PI * (x - 0.25)), { cell: 0.5, columns: 80 });
  near(local([[20, 20], [21, 14], [10.5, 25]], furrows), [10, 10, 10]);
});

test("the earlier raster wins, and tiles leave no seam, in a VRT too", () => {
  const patch = grid("patch.asc", () => 7, { west: 100, south: 100, cell: 4 });
  near(local(places, patch, base), expected.with(1, 7), 0.02);
  near(local(places, base, patch), expected, 0.02);
  const bowl = (x) => (x - 140) ** 2 / 500;
  const halves = [0, 150].map((west) => grid(`half${west}.asc`, bowl, { west, columns: 15, rows: 30 }));
  const seam = [144, 148, 150, 154].map((x) => [x, 100]);
  tool("gdalbuildvrt", "-q", "halves.vrt", halves);
  near(local(seam, ...halves), seam.map(([x]) => bowl(x)), 0.01);
  near(local(seam, "halves.vrt"), seam.map(([x]) => bowl(x)), 0.01);
});

test("a VRT leads only to local tiles", () => {
  tool("gdalbuildvrt", "-q", "one.vrt", base);
  tool("mkfifo", "pipe.asc");
  const naming = (path) => write("other.vrt", read("one.vrt").replace(/<SourceFilename.*<\/SourceFilename>/, `<SourceFilename>${path}</SourceFilename>`));
  for (const path of ["pipe.asc", "/vsistdin/", "/vsigzip/packed.asc.gz", "missing.tif"]) {
    refusesRaster(/other.vrt: error: names the tile .* no file on this machine/, naming(path));
  }
  refusesRaster(/one.vrt: error: cannot be read as a raster/, naming("one.vrt"));
  refusesRaster(/does more than lay tiles/, translate("scaled.vrt", base, "-scale", "0", "1", "0", "2"));
});

test("buildings off the rasters are counted, and a raster off all of them is an error", () => {
  const heights = local([[150, 150], [900, 150], [4e5, 0]], base);
  assert.match(heights.stderr, /warning: no raster covers 2 of 3 buildings/);
  assert.ok(heights.every((it) => it > plane(0, 300) && it < plane(300, 0) + 5));
  refusesRaster(/far.asc: error: .* x 1000 to 1300, y 0 to 300, and they lie at x 3 to 296, y 4 to 222/, grid("far.asc", plane, { west: 1000 }));
});

test("what holds no heights is refused with a remedy", () => {
  refusesRaster(/shade.tif: error: is a picture.*get the elevation model/, translate("shade.tif", base, "-ot", "Byte", "-b", "1", "-b", "1", "-b", "1"));
  const photo = write("photo.png", fs.readFileSync(translate("placed.png", base, "-ot", "UInt16")));
  refusesRaster(/photo.png: error: does not say where it lies; put its world file/, photo);
  refusesRaster(/notes.txt: error: cannot be read as a raster.*gdal_translate/, write("notes.txt", "Heights follow.\n"));
  refusesRaster(/short.asc: error: cannot be read.*cut short/, write("short.asc", read(base).slice(0, 4000)));
  refusesRaster(/absent.tif: error: no such file/, "absent.tif");
});
