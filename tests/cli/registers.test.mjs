// The shipped registers, each in the spellings of its downloads, and registers of the user's own.
import assert from "node:assert/strict";
import fs from "node:fs";
import test from "node:test";
import { attempt, blocks, build, collection, contentsOf, data, feature, needsData, polygon, refuses, square, tool, write } from "./harness.mjs";

const bare = write("bare.xml", `<mullion version="1"><style name="bare"/></mullion>`);
const lots = (rows) => write("lots.geojson", collection(rows.map(({ at, ...row }, i) => feature(row, polygon(at ?? square(20 * i, 0, 9))))));
const read = (file, ...words) => build(file, "--crs", "local", "--style", bare, "--lod", "0", ...words);
const register = (elements) => ["--add-rules", write("register.xml", `<mullion version="1">\n${elements}</mullion>`)];

function asShapefile(rows) {
  tool("ogr2ogr", "-overwrite", "-lco", "ENCODING=UTF-8", "cut.shp", lots(rows));
  return "cut.shp";
}

// `expected` has, by id, either some of the goals or a pattern for the reason why it is left out.
function assertReads(file, title, expected, ...words) {
  const report = read(file, ...words);
  assert.ok(report.stderr.includes(`the fields are read as those of ${title}\n`), report.stderr);
  assert.doesNotMatch(report.stderr, /warning/);
  assert.deepEqual([...report.buildings, ...report.skipped].map((it) => it.id).sort(), Object.keys(expected).sort());
  for (const { id, reason } of report.skipped) assert.match(reason, expected[id]);
  for (const { id, attributes } of report.buildings) {
    assert.ok(!(expected[id] instanceof RegExp), `${id} is built`);
    assert.deepEqual(Object.fromEntries(Object.keys(expected[id]).map((name) => [name, attributes[name]])), expected[id], id);
  }
}

test("Overture", () =>
  assertReads(lots([
    { id: "a", has_parts: false, is_underground: false, subtype: "commercial", class: "supermarket", height: 8, num_floors: 2 },
    { id: "b", is_underground: false, subtype: "education", facade_material: "timber_framing", roof_shape: "gabled" },
    { id: "c", is_underground: true, class: "parking" },
  ]), "Overture Maps", {
    a: { use: "retail", shop: "true", height: "8", floors: "2" },
    b: { use: "civic", material: "stucco", structure: "timber", roof: "gabled" },
    c: /underground/,
  }));

test("the churches of Overture's real sample are places of worship", needsData, () => {
  const file = `${data}/footprints/charleston_overture/charleston_overture.geojson`;
  const churches = JSON.parse(fs.readFileSync(file)).features.filter((it) => it.properties.class === "church");
  const { buildings } = build(file, "--lod", "0", "--where", "class = 'church'");
  assert.deepEqual(buildings.map((it) => it.attributes.use), churches.map(() => "worship"));
});

test("Microsoft, Google and Geofabrik", () => {
  assertReads(lots([{ id: "a", height: -1, confidence: -1 }, { id: "b", height: 6.5, confidence: 0.9 }]), "Microsoft's building footprints", {
    a: { height: undefined }, b: { height: "6.5" },
  });
  assertReads(lots([{ area_in_meters: 81, confidence: 0.8, full_plus_code: "6GCRPR6C+24XX" }]), "Google's Open Buildings", { "6GCRPR6C+24XX": {} });
  assertReads(lots([{ osm_id: "7", code: 1500, fclass: "building", type: "chapel" }]), "Geofabrik's Shapefiles", { 7: { use: "worship" } });
});

test("the BAG, also with its names cut", () => {
  const rows = [
    { identificatie: "01", oorspronkelijkBouwjaar: 1650, status: "Pand in gebruik (niet ingemeten)", gebruiksdoel: "kantoorfunctie,winkelfunctie,woonfunctie" },
    { identificatie: "02", oorspronkelijkBouwjaar: 1005, status: "Sloopvergunning verleend", gebruiksdoel: "industriefunctie" },
    { identificatie: "03", status: "Pand gesloopt" },
    { identificatie: "04", status: "Bouwvergunning verleend" },
  ];
  const expected = {
    "01": { year: "1650", use: "house|apartments", shop: "true" }, "02": { year: undefined, use: "industrial" }, "03": /demolished/, "04": /not yet built/,
  };
  assertReads(lots(rows), "the Dutch BAG", expected);
  assertReads(asShapefile(rows), "the Dutch BAG", expected);
});

test("3DBAG's heights count from its ground, which may lie below the sea", () =>
  assertReads(lots([
    { identificatie: "a", b3_h_maaiveld: -2.25, b3_h_70p: 10.5, b3_h_max: 14, b3_dak_type: "multiple horizontal", b3_bouwlagen: 4 },
    { identificatie: "b", b3_h_70p: 10.5 },
  ]), "the Dutch BAG", { a: { height: "12.75", roof: "flat", floors: "4" }, b: { height: undefined } }));

test("BD TOPO, as a Shapefile and as a GeoPackage name it", () => {
  const expected = {
    BATIMENT1: { eave_height: "15", height: "18.5", floors: "5", year: "1880", use: "apartments", shop: "true", material: "brick", roofing: "slate" },
    BATIMENT2: { eave_height: "12", height: undefined, floors: undefined, use: "worship" },
    BATIMENT3: /not yet built/,
  };
  const rows = [
    ["BATIMENT1", 15, 53.5, 35, 5, "1880-01-01", "Indifférenciée", "Résidentiel", "Commercial et services", 12, "41", "02", "En service"],
    ["BATIMENT2", 12, 60, -1000, 0, null, "Eglise", "Indifférencié"],
    ["BATIMENT3", ...Array(11).fill(null), "En projet"],
  ];
  for (const names of [
    "ID HAUTEUR Z_MAX_TOIT Z_MIN_SOL NB_ETAGES DATE_APP NATURE USAGE1 USAGE2 NB_LOGTS MAT_MURS MAT_TOITS ETAT",
    "cleabs hauteur altitude_maximale_toit altitude_minimale_sol nombre_d_etages date_d_apparition nature usage_1 usage_2 nombre_de_logements " +
      "materiaux_des_murs materiaux_de_la_toiture etat_de_l_objet",
  ]) {
    assertReads(lots(rows.map((row) => Object.fromEntries(names.split(" ").map((name, i) => [name, row[i]])))), "the French BD TOPO", expected);
  }
});

test("ALKIS, in full, simplified, as Hausumringe and as LoD2", () =>
  assertReads(lots([
    { gml_id: "a", gebaeudefunktion: 1123, anzahlDerOberirdischenGeschosse: 4, dachform: 3300, objekthoehe: 16, baujahr: 1907 },
    { gml_id: "b", gebaeudefunktion: 2143 },
    { gml_id: "c", gebaeudefunktion: 1010, lageZurErdoberflaeche: 1200 },
    { gml_id: "d", bauart: 2610 },
    { oid: "e", gebnutzbez: "Gebäude", funktion: "Lagerhalle, Lagerschuppen, Lagerhaus", anzahlgs: 1 },
    { oid: "f", gebnutzbez: "Sonstiges Bauwerk oder sonstige Einrichtung", funktion: "Überdachung" },
    { oid: "g", gebnutzbez: "Sonstiges Bauwerk oder sonstige Einrichtung", funktion: "Freitreppe" },
    { AGS: "05315000", OI: "DEh", GFK: "31001_3041" },
    { AGS: "05315000", OI: "DEi", GFK: "53001_1800" },
    { gml_id: "j", function: "31001_2463", roofType: "2100", measuredHeight: 2.75, storeysAboveGround: 1 },
  ]), "the German ALKIS", {
    a: { use: "apartments", shop: "true", floors: "4", roof: "half_hipped", height: "16", year: "1907" },
    b: { use: "industrial" }, c: /underground/, d: /passage/,
    e: { use: "industrial", floors: "1" }, f: { use: "canopy" }, g: /not a building/,
    DEh: { use: "worship" }, DEi: /not a building/,
    j: { use: "garage", roof: "skillion", height: "2.75", floors: "1" },
  }));

test("INSPIRE, from Spain and as GDAL flattens it", () =>
  assertReads(lots([
    { gml_id: "ES.SDGC.BU.1", beginning: "1902-01-01T00:00:00", currentUse: "4_2_retail", value: 1200, conditionOfConstruction: "functional" },
    { gml_id: "ES.SDGC.BU.2", beginning: "--01-01T00:00:00", currentUse: "1_residential", numberOfDwellings: 14 },
    { gml_id: "ES.SDGC.BU.2_part1", numberOfFloorsAboveGround: 0, heightBelowGround: 3 },
    { gml_id: "b", "dateOfConstruction|DateOfEvent|anyPoint": "1961-01-01", "heightAboveGround|HeightAboveGround|value": 7.5, numberOfFloorsAboveGround: 2,
      currentUse_href: "http://inspire.ec.europa.eu/codelist/CurrentUseValue/individualResidence" },
    { gml_id: "c", conditionOfConstruction_href: "http://inspire.ec.europa.eu/codelist/ConditionOfConstructionValue/demolished" },
  ]), "INSPIRE Buildings", {
    "ES.SDGC.BU.1": { year: "1902", use: "retail", height: undefined },
    "ES.SDGC.BU.2": { year: undefined, use: "apartments" },
    "ES.SDGC.BU.2_part1": /no storey above the ground/,
    b: { year: "1961", height: "7.5", floors: "2", use: "house" },
    c: /demolished/,
  }));

test("Ordnance Survey's MasterMap, NGD and OpenMap Local", () => {
  assertReads(lots([
    { toid: "a", theme: "Buildings", descriptive_group: "Building,Structure", RelH2: 6, RelHMax: 9.5 },
    { toid: "b", theme: "Land", descriptive_group: "General Surface" },
  ]), "OS MasterMap", { a: { eave_height: "6", height: "9.5" }, b: /not a building/ });
  const ngd = [{
    osid: "a", buildinguse: "Residential Accommodation", description: "Mid-Terrace House", buildingage_period: "Pre-1837", numberoffloors: 2,
    height_relativeroofbase_m: 5.5, height_relativemax_m: 8, constructionmaterial: "Timber Or Wood", roofshapeaspect_shape: "Flat",
  }];
  for (const file of [asShapefile(ngd), lots(ngd)]) {
    assertReads(file, "the OS National Geographic Database", {
      a: { use: "house", year: "..1837", floors: "2", eave_height: "5.5", height: "8", material: "boards", roof: "flat" },
    });
  }
  assertReads(lots([{ ID: "a", FEATCODE: 15025, CLASSIFICA: "Place Of Worship" }]), "OS OpenMap Local", { a: { use: "worship" } });
});

test("New York, with its old and new names", () => {
  const expected = { 1: { height: "30.48", year: "1925" }, 2: { use: "garage", height: undefined, year: undefined }, 3: /placeholder/ };
  const rows = [[1, 100, 1925, 2100], [2, 0, 0, 5110], [3, 20, 2024, 1003]];
  const renamed = rows.map(([bin, height_roof, construction_year, feature_code]) => ({ bin, height_roof, construction_year, feature_code }));
  assertReads(lots(rows.map(([BIN, HEIGHTROOF, CNSTRCT_YR, FEAT_CODE]) => ({ BIN, HEIGHTROOF, CNSTRCT_YR, FEAT_CODE }))), "New York City", expected);
  assertReads(asShapefile(renamed), "New York City", expected);
  assertReads(lots([{ BBL: 1000010010, BldgClass: "C7", LandUse: "04", NumFloors: 6 }]), "New York City", { 1000010010: { use: "apartments", shop: "true", floors: "6" } });
});

test("parts join their building", () => {
  const whole = square(0, 0, 20, 10);
  const half = square(0, 0, 10);
  const joined = (...rows) => read(lots(rows)).joined.map((it) => `${it.id} in ${it.building}`);
  assert.deepEqual(joined({ id: "a", has_parts: true, at: whole }, { id: "p", building_id: "a", height: 9, at: half }), ["p in a"]);
  assert.deepEqual(joined({ gml_id: "a", gebaeudefunktion: 1010, at: whole }, { gml_id: "p", bauart: 1100, at: half }), ["p in a"]);
  // This part lies beside its building, so only its name can link it.
  assert.deepEqual(joined({ gml_id: "ES.SDGC.BU.7", at: half }, { gml_id: "ES.SDGC.BU.7_part1", numberOfFloorsAboveGround: 2, at: square(10, 0, 10) }), [
    "ES.SDGC.BU.7_part1 in ES.SDGC.BU.7",
  ]);
  assert.deepEqual(joined({ id: "a", at: whole }, { id: "p", building_id: "a", at: half }), []);
});

test("a register's id that repeats far away gets the same ending in a shard", () => {
  const file = lots([0, 3000].map((x) => ({ cleabs: "BATIMENT1", at: square(x, 0, 9) })));
  const tiles = (folder, ...words) => assert.equal(attempt("build", file, "--crs", "local", blocks(), "-o", `${folder}/tileset.json`, ...words).status, 0);
  tiles("whole");
  tiles("shards", "--shard", "1/2");
  tiles("shards", "--shard", "2/2");
  assert.equal(attempt("merge", "shards/tileset.json").status, 0);
  assert.deepEqual(contentsOf("shards"), contentsOf("whole"));
});

test("the fields of one input do not make another pass for a register", () => {
  const file = (name, x, row) => write(name, collection([feature(row, polygon(square(x, 0, 9)))]));
  const { buildings, skipped, underground } = read(
    file("overture.geojson", 0, { id: "cellar", has_parts: false, is_underground: true, class: "parking" }),
    file("own.geojson", 20, { id: "own", subtype: "religious" }),
    file("french.geojson", 40, { cleabs: "BATIMENT1", hauteur: 12 }),
  );
  const goals = Object.fromEntries(buildings.map((it) => [it.id, it.attributes]));
  assert.equal(goals.own.use, read("own.geojson").buildings[0].attributes.use);
  assert.equal(goals.BATIMENT1.eave_height, "12");
  assert.deepEqual([skipped.map((it) => it.id), underground], [["cellar"], 1]);
});

test("a register's meaning of a name stays with its own features", () =>
  assertReads(lots([{ id: "BATIMENT1", hauteur: 12 }, { id: "b", hauteur: 12, type: "church", etat: "En ruine", height_roof: 30 }]), "the French BD TOPO", {
    BATIMENT1: { eave_height: "12", height: undefined },
    b: { eave_height: undefined, height: "12" },
  }));

test("the user's bindings, tables and id field beat a register, and so do the usual id fields", () => {
  const file = lots([{ cleabs: "BATIMENT1", hauteur: 12, usage_1: "Religieux", nombre_d_etages: 3, key: "k" }]);
  const table = register(`<field names="usage_1" attr="use" read="listed"><value from="Religieux" is="civic"/></field>`);
  assertReads(file, "the French BD TOPO", { k: { height: "12", eave_height: undefined, use: "civic", floors: undefined } },
    "--field", "height=hauteur", "--field", "floors=-", "--id-field", "key", table);
  assertReads(lots([{ cleabs: "BATIMENT1", OBJECTID: 7 }]), "the French BD TOPO", { 7: {} });
});

test("users can add a register, replace one, and switch one off", () => {
  const town = register(`<register name="town"><recognise names="town_key"/><id names="town_key"/>
    <skip names="state" unless="1..3" reason="it is %s gone"/><field names="top" minus="ground" attr="height" read="length" unit="0.3048"/></register>`);
  assertReads(lots([{ TownKey: "a", state: 2, top: 130, ground: 30 }, { TownKey: "b", state: 9 }]), "town", { a: { height: "30.48" }, b: /^it is %s gone$/ }, town);
  const file = lots([{ id: "a", status: "Pand gesloopt" }]);
  assertReads(file, "mine", { a: {} }, register(`<register name="bag" title="mine"><recognise names="status"/></register>`));
  assert.equal(read(file, register(`<register name="bag"/>`)).buildings.length, 1);
});

test("mistakes in a register are named with their place", () => {
  const file = lots([{ id: "a" }]);
  const { stderr } = read(file, register(`<register name="a"><alias names="x" of="biulding"/>
    <field names="x" attr="use"><value from="1" is="hose"/></field></register>`));
  assert.match(stderr, /register\.xml:2:\d+: warning: this alias is not used.*'biulding'/);
  assert.match(stderr, /register\.xml:3:\d+: warning: this value is not used.*did you mean 'house'/);
  assert.match(stderr, /register\.xml:2:\d+: warning: .* no <recognise>/);
  refuses(1, /register\.xml:2:\d+: error: <skip> needs the attribute 'reason'/, file, "--crs", "local", register(`<register name="a"><skip names="x"/></register>`));
});
