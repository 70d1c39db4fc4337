import assert from "node:assert/strict";
import test from "node:test";
import { build, collection, feature, near, polygon, readObj, refuses, rules, square, tool, write } from "./harness.mjs";

const UTM = { crs: { type: "name", properties: { name: "urn:ogc:def:crs:EPSG::32632" } } };
const at = (x, y, width, depth) => polygon(square(500000 + x, 5e6 + y, width, depth));
const house = write("house.geojson", collection([feature({ id: "house" }, at(10, 10, 10, 10))], UTM));
const parcel = feature({ id: "A1", landuse: "residential" }, at(5, 2, 60, 25));
const plotsOnly = rules(
  `<rule id="lot" symbol="Lot"><do>NIL</do></rule>
   <rule id="land" symbol="GroundLand"><do>NIL</do></rule>
   <rule id="plot" symbol="GroundPlot"><do>Plot</do></rule>`,
);
const streets = write("far.geojson", collection([feature({}, { type: "LineString", coordinates: [[500000, 5e6 - 500], [500100, 5e6 - 500]] })], UTM));
const words = (parcels) => [house, "--streets", streets, "--parcels", parcels, ...plotsOnly, "--ground", "-o", "plots.obj"];

// Metres east and north that the plots span.
function plotSize(parcels) {
  const { stderr } = build(words(parcels));
  const cells = Object.values(readObj("plots.obj")).filter((it) => it.triangles);
  return Object.assign([0, 2].map((k) => Math.max(...cells.map((it) => it.max[k])) - Math.min(...cells.map((it) => it.min[k]))), { stderr });
}

test("a parcel is its house's plot, in any format and system", () => {
  const own = write("parcels.geojson", collection([parcel], UTM));
  tool("ogr2ogr", "-nln", "buildings", "-t_srs", "EPSG:4326", "both.gpkg", house);
  tool("ogr2ogr", "-update", "-nln", "parcelles", "-t_srs", "EPSG:3857", "both.gpkg", own);
  tool("ogr2ogr", "-lco", "GEOMETRY=AS_WKT", "bare.csv", own);
  for (const file of [own, "both.gpkg", "bare.csv"]) {
    near(plotSize(file), [60, 25], 0.05);
  }
});

test("bad parcels are named", () => {
  const some = plotSize(write("some.geojson", collection([parcel, feature({ id: "B2" }, null)], UTM)));
  assert.match(some.stderr, /some.geojson: warning: 1 of its parcels are left out, such as B2: it has no geometry/);
  refuses(1, /far.geojson: error: holds no polygons to take as parcels/, words(streets));
  refuses(1, /away.geojson: error: has no parcel where the footprints are/, words(write("away.geojson", collection([feature({}, at(9000, 0, 20, 20))], UTM))));
  refuses(1, /broken.geojson:1:\d+: error/, words(write("broken.geojson", '{"type": "FeatureCollection", "features": [}')));
});
