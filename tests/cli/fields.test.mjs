import assert from "node:assert/strict";
import test from "node:test";
import { build, collection, data, feature, needsData, polygon, read, refuses, square, write } from "./harness.mjs";

const lots = (rows) => write("lots.geojson", collection(rows.map((row, id) => feature({ id, ...row }, polygon(square(20 * id, 0, 9))))));
const bare = write("bare.xml", `<mullion version="1"><style name="bare"/></mullion>`);

// The goals that the fields alone give.
function goals(rows, ...words) {
  const report = build(lots(rows), "--crs", "local", "--style", bare, "--lod", "0", ...words);
  return { stderr: report.stderr, list: report.buildings.map((it) => it.attributes) };
}

function assertReads(field, attribute, expected) {
  const texts = Object.keys(expected);
  const { list } = goals(texts.map((text) => ({ [field]: text })));
  assert.deepEqual(Object.fromEntries(texts.map((text, i) => [text, list[i][attribute]])), expected);
}

test("heights", () =>
  assertReads("HEIGHT", "height", {
    "12 m": "12", "14m": "14", " 7.5 M ": "7.5", "12,5": "12.5", "40'": "12.192", "40 ft": "12.192", "10'6\"": "3.2004", "950 cm": "9.5",
    "1,250 ft": "381", "2,500": "2.5",
    "10-12": "10..12", "30..40 ft": "9.144..12.192", "237;16": "237", "~20": "20",
    0: undefined, "-9999": undefined, NULL: undefined, "": undefined, tall: undefined, "12 floors": undefined,
  }));

test("levels", () => assertReads("building:levels", "floors", { 5: "5", "5.0": "5", 2.5: "2..3", "2,4": "2..3", "3;4": "3..4", 0.5: "1", 9000: undefined }));

test("0 storeys are meant in OpenStreetMap's tags, and a gap in other fields", () => {
  const { list, stderr } = goals([{ "building:levels": 0, "roof:levels": "0.0" }, { num_floors: 0 }, { "building:levels": 0, floors: 3 }]);
  assert.deepEqual([list[0].roof_floors, ...list.map((it) => it.floors)], ["0", "0", undefined, "3"]);
  assert.doesNotMatch(stderr, /warning/);
});

test("dates", () =>
  assertReads("start_date", "year", {
    1907: "1907", "1890s": "1890..1899", C19: "1801..1900", "C17..C18": "1601..1800", "19th century": "1801..1900", "early C20": "1901..1933", "late 1890": "1890",
    "before 1939": "..1939", "after 1905..1908": "1905..", "before 1905..1908": "..1908", "~2012": "2007..2017", "2012?": "2012",
    "1923-1924": "1923..1924", "1865;1890": "1865..1890", "1938-10": "1938", "1954-05-30": "1954", "30.05.1954": "1954",
    "2020-07-23T10:00:00.123+0200": "2020", "-500-(-599)": "-599..-500", "480 BC": "-480", 0: undefined, old: undefined,
  }));

test("years as spreadsheets and Esri's services write them", () =>
  assertReads("year_built", "year", {
    "1,925": "1925", "1.925": "1925", "1 925": "1925", "2\u00a0003,00": "2003", "1'925": "1925", "1,925.00": "1925", "1,890-1,895": "1890..1895",
    19250601: "1925", "1.5.1925": "1925", "2 May 925": "925",
    [Date.UTC(1950, 0, 1)]: "1950", [Date.UTC(1949, 11, 31)]: "1949", [Date.UTC(2000, 11, 31)]: "2000", [Date.UTC(1604, 0, 1)]: "1604",
    [Date.parse("2021-01-01T00:00+09:00")]: "2021",
  }));

test("a list of one is its value, and a longer one is read as a;b is", () => {
  assertReads("height", "height", { "[12.5]": "12.5", "(1:12.5)": "12.5", '[ "9 m", "12 m" ]': "12", "{9,12}": "12", "[]": undefined, "[null]": undefined });
  assertReads("roof:shape", "roof", { "['half hipped']": "half_hipped", "(2:odd,gabled)": "gabled", "odd,flat": "flat" });
  assert.equal(goals([{ start_date: [1890] }]).list[0].year, "1890");
});

test("false, 0 and no do not make a tunnel", () => {
  const report = build(lots([false, 0, "No", "F", true, "culvert"].map((tunnel) => ({ tunnel: String(tunnel), layer: -1 }))), "--crs", "local", "--lod", "0");
  assert.deepEqual(report.skipped.map((it) => it.id), ["4", "5"]);
});

test("colours", () =>
  assertReads("building:colour", "wall_color", {
    "#A19376": "#a19376", f4f3f0: "#f4f3f0", "#abc": "#aabbcc", DarkGray: "#a9a9a9", light_grey: "#d3d3d3", "dark green": "#006400",
    "beige;brown": "#f5f5dc", "brick red": "#ff0000", motley: undefined,
  }));

test("roofs", () =>
  assertReads("Roof_Shape", "roof", {
    gabled: "gabled", " Hipped ": "hipped", "half-hipped": "half_hipped", pitched: "gabled", double_saltbox: "double_saltbox", "lean to": "skillion",
    "half-dome": "half_dome", "gabled;flat": "gabled", many: undefined, "9.0": undefined,
  }));

test("a field that is named like an attribute is a goal", () => {
  const [first] = goals([{ Ornament: "0,2..0,4", shutters: true, material: "Brick", roof: "flat|hipped" }]).list;
  assert.deepEqual([first.ornament, first.shutters, first.material, first.roof], ["0.2..0.4", "true", "brick", "flat|hipped"]);
});

test("--field binds any other, with a unit", () => {
  const rows = [{ height: 5, TOP: 100, KIND: "pitched" }];
  const [first] = goals(rows, "--field", "height=top:ft", "--field", "roof=KIND").list;
  assert.deepEqual([first.height, first.roof], ["30.48", "gabled"]);
  refuses(1, /there is no field 'TPO'.*did you mean 'TOP'/, lots(rows), "--crs", "local", "--field", "height=TPO");
});

test("users can extend the tables", () => {
  const table = write("table.xml", `<mullion version="1"><field names="dach" attr="roof"><value from="SD 1100" is="gabled"/></field></mullion>`);
  assert.deepEqual(goals([{ DACH: "sd" }, { DACH: "1100" }], "--add-rules", table).list.map((it) => it.roof), ["gabled", "gabled"]);
});

test("a code is matched exactly, then by pattern or range, and last by a lone star", () => {
  const table = write("codes.xml", `<mullion version="1"><field names="kind" attr="use" read="listed" prefix="K_">
    <value from="*" is="service"/><value from="10..19 wohn*" is="house"/><value from="12 Wohn_Block 100.." is="apartments"/></field></mullion>`);
  const { list } = goals(["10", "K_019", "Wohnhaus", "12", "wohn-block", "4711", "20"].map((kind) => ({ kind })), "--add-rules", table);
  assert.deepEqual(list.map((it) => it.use), ["house", "house", "house", "apartments", "apartments", "apartments", "service"]);
});

test("the note points out unused fields that look like a year, a height or storeys", () => {
  const { stderr } = goals([{ Bouwjr_Jaar: 1925, "Bldg Ht": "31 m", ANZ_GESCHOSS: 3, floor_area: 90, height_source: 3, year_note: "old" }]);
  assert.match(stderr, /Bouwjr_Jaar looks like a year: try --field year=Bouwjr_Jaar\. Bldg Ht looks like a height: try --field 'height=Bldg Ht'\. /);
  assert.match(stderr, /ANZ_GESCHOSS looks like a number of storeys: try --field floors=ANZ_GESCHOSS\n/);
  assert.doesNotMatch(goals([{ altura: 9, height: 12, floor_area: 90, year_note: "old" }]).stderr, /looks like/);
});

test("years are told by their values alone, and codes are not taken for them", () => {
  const rows = Array.from({ length: 10 }, (_, i) => ({ a: 1000 + 111 * i, b: 1900 + 12 * i, postcode: 1900 + 12 * i }));
  assert.match(goals(rows).stderr, /postcode\. b looks like a year: try --field year=b\n/);
});

test("of many unused fields, the note names the commonest", () => {
  const rare = Object.fromEntries([..."abcdefghij"].map((name) => [name, "x"]));
  assert.match(goals([{ ...rare, zone: "x", "addr:city": "x" }, { zone: "y" }]).stderr, /Not used: a, b, c, d, e, f, g, zone and 3 more\./);
});

test("a table for a misspelt attribute gives a warning at its place", () => {
  const table = write("typo.xml", `<mullion version="1">\n<field names="dach" attr="rooof"/></mullion>`);
  assert.match(goals([{ dach: "flat" }], "--add-rules", table).stderr, /^typo\.xml:2:\d+: warning: .*'rooof'; did you mean 'roof'\?/);
});

test("unreadable values are reported once for each field", () => {
  const { stderr } = goals([{ height: "tall" }, { height: "very" }, { height: "9" }, { height: null }], "-q");
  assert.equal(stderr, "lots.geojson: warning: field 'height': 2 values left unknown, such as 'tall'; height is a number from 0.1 to 2000\n");
});

test("the odd values of real data are read, but for those that mean nothing", needsData, () => {
  const attributes = {
    start_date: "year", "roof:shape": "roof", "building:colour": "wall_color", height: "height", "roof:colour": "roof_color", "roof:height": "roof_height",
    min_height: "base_height", "building:roof:colour": "roof_color", "building:levels": "floors", "roof:direction": "roof_direction",
  };
  const unread = [];
  for (const [field, values] of Object.entries(JSON.parse(read(`${data}/footprints/odd_values.json`))).filter(([it]) => it !== "_source")) {
    const texts = Object.keys(values);
    goals(texts.map((text) => ({ [field]: text }))).list.forEach((it, i) => it[attributes[field]] ?? unread.push(texts[i]));
  }
  assert.deepEqual(unread, ["9.0", "many", "motley"]);
});
