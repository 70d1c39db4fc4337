// What each format says beyond its polygons, and what is refused.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import test from "node:test";
import { promisify } from "node:util";
import { assertHouses, convert, house, lot, lots, wkt } from "./footprint_files.mjs";
import { build, collection, feature, measure, near, polygon, program, read, refuses, square, tool, write } from "./harness.mjs";

const plain = lots("plain.geojson", "a", "b");
const sizes = (report) => Object.values(report.objects).map((it) => it.size).sort((a, b) => a[0] - b[0] || a[1] - b[1]).flat();

test("GML has either order of axes, and leaves no file behind", () => {
  fs.mkdirSync("gml");
  convert("gml/latitude_first.gml", plain, "-dsco", "FORMAT=GML3.2", "-dsco", "XSISCHEMA=OFF");
  convert("gml/northing_first.gml", plain, "-dsco", "FORMAT=GML3.2", "-dsco", "XSISCHEMA=OFF", "-t_srs", "EPSG:3879");
  convert("gml/old.gml", plain, "-dsco", "FORMAT=GML2", "-dsco", "XSISCHEMA=OFF");
  const names = fs.readdirSync("gml");
  for (const name of names) {
    const { origin } = assertHouses(measure(`gml/${name}`, "--strict"), "a", "b");
    near([origin.longitude, origin.latitude], [25.001, 60], 0.002);
  }
  assert.deepEqual(fs.readdirSync("gml"), names);
  const text = read("gml/old.gml");
  assertHouses(measure(write("zeros.gml", text.replace(">a<", ">01<").replace(">b<", ">02<"))), "01", "02");
  refuses(1, /^cut.gml: error: cannot be read as GML: .*line/, write("cut.gml", text.slice(0, -99)));
});

test("no schema, xlink or style is fetched", async () => {
  let requests = 0;
  const server = http.createServer((_, response) => response.end(`${++requests}`)).listen(0, "127.0.0.1");
  await once(server, "listening");
  const host = `http://127.0.0.1:${server.address().port}`;
  const gml = read(convert("linked.gml", plain, "-dsco", "FORMAT=GML3.2"))
    .replace(/schemaLocation="[^"]*"/, `schemaLocation="http://ogr.maptools.org/ ${host}/?SERVICE=WFS&amp;REQUEST=DescribeFeatureType&amp;TYPENAME=ogr:plain"`)
    .replace("<ogr:id>", `<ogr:owner xmlns:xlink="http://www.w3.org/1999/xlink" xlink:href="${host}/owner.gml#x"/><ogr:id>`);
  const kml = read(convert("linked.kml", plain, "-f", "KML")).replace("<Placemark>", `<NetworkLink><Link><href>${host}/more.kml</href></Link></NetworkLink><Placemark><styleUrl>${host}/s.kml#s</styleUrl>`);
  const { stderr } = await promisify(execFile)(program, ["build", write("linked.gml", gml), write("linked.kml", kml), "--lod", "0"]).finally(() => server.close());
  assert.equal(requests, 0, stderr);
});

// The faces of a box, from the ground up.
function boxFaces(x, y, width, depth, low, high) {
  const ring = square(x, y, width, depth);
  const walls = ring.slice(1).map((to, i) => [[...ring[i], low], [...to, low], [...to, high], [...ring[i], high], [...ring[i], low]]);
  return [ring.map((it) => [...it, low]), ...walls, ring.map((it) => [...it, high])];
}

test("CityGML gives footprints, heights and parts", () => {
  const surface = (ring) => `<gml:Polygon><gml:exterior><gml:LinearRing><gml:posList>${ring.flat().join(" ")}</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon>`;
  const bounded = (kind, rings) => `<b:boundedBy><b:${kind}><b:lod2MultiSurface>${rings.map(surface).join("")}</b:lod2MultiSurface></b:${kind}></b:boundedBy>`;
  const solid = (...box) => `<b:lod1Solid>${boxFaces(...box).map(surface).join("")}</b:lod1Solid>`;
  const city = (crs, ...buildings) => `<CityModel xmlns:gml="http://www.opengis.net/gml" xmlns:b="http://www.opengis.net/citygml/building/2.0">
    <gml:boundedBy><gml:Envelope srsName="${crs}"/></gml:boundedBy>${buildings.map((it) => `<cityObjectMember><b:Building ${it}</b:Building></cityObjectMember>`).join("")}</CityModel>`;
  const [x, y] = [500000, 5600000];
  const eaves = bounded("RoofSurface", boxFaces(x + 19, y - 1, 12, 10, 50, 59).slice(-1));
  const text = city(
    "urn:adv:crs:ETRS89_UTM32*DE_DHHN2016_NH",
    `gml:id="solid">${solid(x, y, 12, 10, 50, 62)}`,
    `gml:id="measured"><b:measuredHeight uom="m">8.5</b:measuredHeight>${bounded("GroundSurface", boxFaces(x + 20, y, 10, 8, 50, 59).slice(0, 1))}${eaves}`,
    `gml:id="parts">${[5, 20].map((height, i) => `<b:consistsOfBuildingPart><b:BuildingPart gml:id="p${i}">${solid(x + 40 + 10 * i, y, 10, 10, 50, 50 + height)}</b:BuildingPart></b:consistsOfBuildingPart>`).join("")}`,
  );
  const { objects, repaired } = measure(write("city.xml", text), "--use-z", "--strict");
  near([objects.solid.size, objects.solid.min[1], objects.measured.size].flat(), [12, 12, 10, 50, 10, 8.5, 8], 0.02);
  near([objects.parts.volume, Object.keys(objects).length, repaired], [2500, 3, 0], 3);
  const swapped = bounded("GroundSurface", [lot(0).map(([east, north]) => [north, east, 0])]);
  assertHouses(measure(write("tokyo.gml", city("http://www.opengis.net/def/crs/EPSG/0/4979", `gml:id="a"><b:measuredHeight>7</b:measuredHeight>${swapped}`))), "a");
  refuses(1, /is cut short or damaged in line 2/, write("cut.gml", text.slice(0, -200)));
});

test("3D surfaces of any format give one footprint and their height", () => {
  const solid = feature({ id: "a" }, { type: "MultiPolygon", coordinates: boxFaces(0, 0, 12, 10, 3, 9).map((ring) => [ring]) });
  const { objects, repaired } = measure(write("solid.geojson", collection([solid])), "--crs", "local");
  near([objects.a.volume, repaired], [720, 0]);
});

test("a workbook's sheets are tables", () => {
  const table = write("sheet.csv", `id,height,outline\n,,\na,7,"${wkt(lot(0))}"\n`);
  for (const name of ["book.xlsx", "book.ods"]) {
    assertHouses(measure(convert(name, table), "--crs", "4326"), "a");
  }
});

function hexWkb(ring, srid) {
  const bytes = Buffer.alloc(17 + 16 * ring.length, 1);
  [0x20000003, srid, 1, ring.length].forEach((word, i) => bytes.writeUInt32LE(word, 1 + 4 * i));
  ring.flat().forEach((number, i) => bytes.writeDoubleLE(number, 17 + 8 * i));
  return bytes.toString("hex");
}

test("a table's geometry may be EWKT, EWKB or GeoJSON, and names its system", () => {
  // ETRS-GK25 has the scale 1 on its middle meridian.
  const metres = square(25500000, 6654000, 30, 20);
  const cells = [`SRID=3879;${wkt(metres)}`, hexWkb(metres, 3879), `\\x${hexWkb(metres, 3879)}`, JSON.stringify(polygon(lot(0))).replaceAll('"', '""')];
  for (const cell of cells) {
    assertHouses(measure(write("t.csv", `id,wkt,height,geom\na,POINT(1 2),7,"${cell}"\n`), "--strict"), "a");
  }
  refuses(1, /mixes the coordinate systems SRID=3879 and SRID=4326/, write("t.csv", `id,g\na,${cells[0]}\nb,SRID=4326;${wkt(lot(0))}\n`));
});

test("Google's and Microsoft's tables are read as they come", () => {
  const rows = [0, 1].map((i) => `60,25,600,0.8,"${wkt(lot(i))}",9GG7222${i}+22\n`).join("");
  const ids = (text) => Object.keys(measure(write("download.csv", text), "--strict").objects);
  assert.deepEqual(ids(rows), ids(`latitude,longitude,area_in_meters,confidence,geometry,full_plus_code\n${rows}`));
  assert.deepEqual(ids([house("a", 0), house("b", 1)].map((it) => JSON.stringify(it)).join("\n")), ["a", "b"]);
  refuses(1, /1 of its lines are left out/, write("odd.jsonl", `${JSON.stringify(house("a", 0))}\n{"type": "Future"}\n`), "--strict");
});

test("a table is read in pieces, whatever its layout and encoding", () => {
  const rows = Array.from({ length: 300 }, (_, i) => `é${i};"${"ü\r\n".repeat(700)}";2,5;${wkt(square(20 * i, 0, 10))}\r\n`);
  const text = `Survey\r\nid;remark;height;outline\r\n${rows.join("")}`;
  for (const bytes of [text, Buffer.from(`\ufeff${text}`, "utf16le")]) {
    const { objects } = measure(write("long.csv", bytes), "--crs", "local", "--strict");
    near(rows.map((_, i) => objects[`é${i}`].volume), Array(300).fill(250));
  }
});

test("a .csvt makes numbers comparable", () => {
  write("typed.csvt", '"String","Real(8.2)","WKT"');
  write("typed.csv", `id;height;shape\na;7,0;${wkt(lot(0))}\nb;10;${wkt(lot(1))}\n`);
  assertHouses(measure("typed.csv", "--where", "height < 9"), "a");
});

test("a curved street is a street", () => {
  const houses = write("two.geojson", collection([0, 20].map((x) => feature({}, polygon(square(x, 0, 10))))));
  const { stderr } = measure(houses, "--crs", "local", "--streets", write("arc.csv", 'id,wkt\ns,"CIRCULARSTRING(-10 -8,10 -10,30 -8)"\n'));
  assert.doesNotMatch(stderr, /no streets/);
});

test("all folders of a KML are read, and an extruded polygon gives its height", () => {
  const placemark = (number, z, more = "") => `<Placemark><Polygon>${more}<outerBoundaryIs><LinearRing><coordinates>${lot(number).map((it) => [...it, z]).join(" ")}</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>`;
  const folder = (name, contents) => `<Folder><name>${name}</name>${contents}</Folder>`;
  const tower = placemark(1, 60, "<extrude>1</extrude><altitudeMode>relativeToGround</altitudeMode>");
  const pin = "<Placemark><Point><coordinates>25,60</coordinates></Point></Placemark>";
  const file = write("folders.kml", `<kml xmlns="http://www.opengis.net/kml/2.2"><Document>${folder("Buildings", placemark(0, 0) + folder("Phase 2", tower))}${folder("Pins", pin)}</Document></kml>`);
  const report = measure(file, "--use-z", "--strict");
  assert.deepEqual(Object.values(report.objects).map((it) => [it.min[1], it.max[1]]), [[0, 1], [0, 60]]);
  assert.match(report.stderr, /not read: Pins/);
  assert.equal(measure(file, "--layer", "phase 2").built, 1);
});

function drawing(units, ...outlines) {
  const entity = ([layer, ring]) => [0, "LWPOLYLINE", 8, layer, 90, 4, 70, 1, ring.slice(1).map(([x, y]) => [10, x, 20, y])];
  const groups = [0, "SECTION", 2, "HEADER", 9, "$INSUNITS", 70, units, 0, "ENDSEC", 0, "SECTION", 2, "ENTITIES", outlines.map(entity), 0, "ENDSEC", 0, "EOF"];
  return [write("plan.dxf", `${groups.flat(9).join("\n")}\n`), "--crs", "local"];
}

test("a drawing's unit counts, unless it cannot be true", () => {
  near(sizes(measure(drawing(4, ["0", square(0, 0, 12000, 10000)]))), [12, 1, 10]);
  near(sizes(measure(drawing(2, ["0", square(0, 0, 50, 25)]))), [15.24, 1, 7.62]);
  const report = measure(drawing(1, ["0", square(0, 0, 12, 10)]));
  near(sizes(report), [12, 1, 10]);
  assert.match(report.stderr, /\$INSUNITS\) of 0.0254 m is ignored/);
});

test("a drawing's layers of buildings are preferred", () => {
  const plan = drawing(6, ["A-BLDG", square(5, 5, 10)], ["SITE", square(0, 0, 60, 25)], ["Buildings new", square(30, 5, 12)]);
  const report = measure(plan);
  near(sizes(report), [10, 1, 10, 12, 1, 12]);
  assert.deepEqual([report.built, /not read: SITE; choose with --layer/.test(report.stderr)], [2, true]);
  near(sizes(measure(plan, "--layer", "site")), [60, 1, 25]);
  assert.equal(measure(plan, "--layer", "entities").built, 3);
});

test("Z is in the unit of the coordinate system", () => {
  const ring = square(987000, 211000, 40).map((it) => [...it, 10000]);
  const file = write("feet.geojson", collection([feature({ id: "a" }, polygon(ring))]));
  near(measure(file, "--use-z", "--crs", "EPSG:2263").objects.a.min[1], (10000 * 1200) / 3937);
  near(measure(file, "--use-z", "--crs", "EPSG:2263+8228").objects.a.min[1], 3048);
});

test("ids may be a table's key or long numbers", () => {
  const numbered = write("numbered.geojson", collection([house(502, 0), house(501, 1)]));
  assertHouses(measure(convert("keyed.gpkg", numbered, "-lco", "FID=id")), "501", "502");
  const long = read(numbered).replace("502", "1234567890123456.0").replace("501", "1234567890123457.0");
  assertHouses(measure(write("long.geojson", long), "--strict"), "1234567890123456", "1234567890123457");
});

test("lists, booleans and Esri's dates become plain values", () => {
  const listed = collection([feature({ id: ["a"], height: [7.0], tunnel: false, layer: -1 }, polygon(lot(0)))]);
  assertHouses(measure(write("listed.geojson", listed)), "a");
  // Midnight on 1 January 1950 in Helsinki.
  const features = [{ attributes: { start_date: Date.UTC(1949, 11, 31, 22) }, geometry: { rings: [lot(0).reverse()] } }];
  const page = { geometryType: "esriGeometryPolygon", spatialReference: { wkid: 4326 }, fields: [{ name: "start_date", type: "esriFieldTypeDate" }], features, exceededTransferLimit: true };
  const report = build(write("page.json", JSON.stringify(page)), "--lod", "0");
  assert.equal(report.buildings[0].attributes.year, "1950");
  assert.match(report.stderr, /warning: .*other pages are missing/);
  refuses(1, /other pages are missing/, write("wfs.json", collection([house("a", 0)], { numberMatched: 9, numberReturned: 1 })), "--strict");
});

test("a Shapefile says which of its files are missing", () => {
  convert("bare.shp", plain);
  assertHouses(measure("bare.dbf"), "a", "b");
  fs.rmSync("bare.dbf");
  refuses(1, /^bare.shp: warning: has no .dbf/, "bare.shp", "--strict");
  fs.rmSync("bare.shx");
  refuses(1, /^bare.shp: error: is a Shapefile without its .shx/, "bare.shp");
});

test("what is refused is named, with a remedy", () => {
  // In Shift JIS, the second byte of this character is a backslash.
  const japanese = Buffer.from(collection([feature({ name: "\x95\\\x8e\x51" }, polygon(lot(0)))]).replace("\\\\", "\\"), "latin1");
  const files = [
    ["<!DOCTYPE html>\n<title>404</title>", /is a web page.*raw file/],
    ['<?xml version="1.0"?><!-- <kml> --><ows:ExceptionReport/>', /server's error message/],
    ['{"error": {"code": 400, "message": "Invalid query"}}', /server's error message, not data \(Invalid query\)/],
    ["version https://git-lfs.github.com/spec/v1\n", /git lfs pull/],
    ["%PDF-1.7\n", /is a PDF document; export/],
    ["AC1032\0\0", /is a DWG drawing; save it as DXF/],
    ["<OGRVRTDataSource/>", /is a VRT file/],
    ['{"type": "CityJSON"}', /is CityJSON; convert/],
    ['{"type": "FeatureCollection",\n "features": [}', /^download.geojson:2:15: error: is not valid JSON/],
    [read(plain).repeat(2), /is several collections/],
    ["name;latitude;longitude\na;60;25\n", /needs a column of WKT.*name, latitude, longitude/],
    [collection([feature({}, { type: "Point", coordinates: [25, 60] })]), /holds only points/],
    [japanese, /its encoding may be Shift JIS.*iconv/],
  ];
  files.forEach(([contents, pattern]) => refuses(1, pattern, write("download.geojson", contents)));
});

test("GeoParquet is read if GDAL can, and else the way round is given", () => {
  if (/Parquet/.test(tool("ogrinfo", "--formats"))) {
    assertHouses(measure(convert("lots.parquet", plain)), "a", "b");
  } else {
    refuses(1, /is Parquet, for which this GDAL has no driver; convert it/, write("lots.parquet", "PAR1\x15\0"));
  }
});
