// OpenStreetMap's encodings, what is refused, and the options on an OSM file.
import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import { measure, near, read, refuses, tool, write } from "./harness.mjs";
import { json, shuffled, squareWay, withGeometry, xml } from "./osm_files.mjs";

const map = [
  ...squareWay(1, 0, 0, 1, { building: "house", height: "6", name: "Café & Bar", "roof:colour": "red", "building:levels": "2" }),
  ...squareWay(2, 3, 0, 3), ...squareWay(3, 4, 1, 1),
  ...squareWay(5e10, 8, 0, 2, { building: "yes", height: "2", ref: "B" }),
  { type: "relation", id: 7, members: [{ type: "way", ref: 2, role: "outer" }, { type: "way", ref: 3, role: "inner" }],
    tags: { type: "multipolygon", building: "yes", height: "10" } },
];
const ids = (...words) => Object.keys(measure(...words).objects).sort();
const osmium = (command, name, format, ...more) => (tool("osmium", command, write("source.osm", xml(map)), "-O", "-o", name, "-f", format, ...more), name);

test("every encoding and order gives the same bytes", () => {
  const { objects } = measure(write("map.osm", xml(map)), "--strict");
  near([1, 7, 5e10].map((id) => objects[id].volume / (11.132 * 11.057)), [6, 80, 8], 0.02);
  const expected = read("blocks.obj");
  const skeletons = map.map((it) => ({ ...it, tags: undefined }));
  for (const file of [
    write("shuffled.xml", xml(shuffled(map))),
    write("twice.osm", xml([...skeletons, ...map, ...skeletons])),
    write("interpreter", json(shuffled([...map, ...skeletons])).replace(/"id": \d+/g, "$&.0")),
    write("geom.osm", xml(withGeometry(map))),
    write("geom.json", json(withGeometry(map).map((it) => ({ ...it, nodes: undefined })))),
    write("wide.osm", Buffer.from(`\ufeff${xml(map)}`, "utf16le")),
    write("latin.osm", Buffer.from(xml(map).replace("UTF-8", "ISO-8859-1"), "latin1")),
    osmium("cat", "dense.pbf", "pbf"),
    osmium("cat", "plain.pbf", "pbf,pbf_dense_nodes=false,pbf_compression=none"),
    osmium("add-locations-to-ways", "located.pbf", "pbf", "--ignore-missing-nodes", "-i", "sparse_mem_map"),
  ]) {
    measure(file, "--strict", "--where", "name IS NULL OR name = 'Café & Bar'");
    assert.equal(read("blocks.obj"), expected, file);
  }
});

test("an editor's file has negative ids and deleted elements", () => {
  const marked = (elements, mark) => elements.map((it) => ({ ...it, ...mark }));
  const edited = xml([...squareWay(-1, 0, 0, 1, { building: "yes" }), ...squareWay(4, 2, 0, 1, { building: "yes" }),
    ...marked(squareWay(5, 4, 0, 1, { building: "yes" }), { action: "delete" }),
    ...marked(squareWay(6, 6, 0, 1, { building: "yes" }), { visible: false })]);
  assert.deepEqual(ids(write("edited.osm", edited.replace('<way id="4"', '<way id="9007199254740993"')), "--strict"), ["-1", "9007199254740993"]);
});

test("a server's remark and a node off the Earth are warnings", () => {
  refuses(1, /warning: the download may have been cut short.*'timed out'/, write("late.osm", xml(map, "<remark> timed out </remark>")), "--strict");
  refuses(1, /warning: the download may have been cut short.*'timed out'/, write("late.json", json(map, { remark: "timed out" })), "--strict");
  const report = measure(write("off.osm", xml(map.map((it) => (it.id === 11 ? { ...it, lat: 91 } : it)))));
  assert.match(report.stderr, /warning: 1 node has no valid longitude and latitude, such as node 11/);
  assert.deepEqual([report.built, report.skipped.map((it) => it.id)], [2, ["1"]]);
});

test("what is no map is named, with a remedy", () => {
  const ways = map.filter((it) => it.type === "way");
  const history = write("history.osh", xml([1, 2].map((version) => ({ ...map[0], version }))));
  tool("osmium", "cat", history, "-o", "history.osh.pbf");
  const plain = fs.readFileSync(osmium("cat", "plain.pbf", "pbf,pbf_compression=none"), "latin1");
  for (const [pattern, file] of [
    [/not the nodes of their outlines.*out geom/, write("body.osm", xml(ways))],
    [/not the nodes of their outlines.*out geom/, write("center.json", json(ways.map((it) => ({ ...it, nodes: undefined, center: { lat: 0, lon: 0 } }))))],
    [/history.osh:4:.*osmium time-filter/, history],
    [/history file.*osmium time-filter/, "history.osh.pbf"],
    [/osmium apply-changes/, write("day.osc", "<osmChange><create/></osmChange>")],
    [/packed with LZ4.*osmium cat/, osmium("cat", "lz4.pbf", "pbf,pbf_compression=lz4")],
    [/feature 'LooseNodes'.*osmium cat/, write("future.pbf", Buffer.from(plain.replace("DenseNodes", "LooseNodes"), "latin1"))],
    [/cut short \(in the block at byte \d+\)/, write("short.pbf", Buffer.from(plain.slice(0, -9), "latin1"))],
    [/short.osm:\d+:.*cut short/, write("short.osm", xml(map).slice(0, -7))],
    [/short.json:\d+:.*cut short/, write("short.json", json(map).slice(0, -7))],
    [/bad.osm:3:.*id="x" is no whole number/, write("bad.osm", xml([{ type: "way", id: "x" }]))],
    [/type is not node, way or relation/, write("typo.json", json([{ ...map[0], type: "nod" }]))],
    [/has a DOCTYPE/, write("entity.osm", `<!DOCTYPE osm SYSTEM "${write("own.dtd", '<!ENTITY a "b">')}"><osm>&a;</osm>`)],
    [/longer than 65535 bytes/, write("long.json", json(squareWay(1, 0, 0, 1, { name: "x".repeat(65536) })))],
    [/way 1 has over 10000 tags/, write("many.osm", xml(squareWay(1, 0, 0, 1, { ...Array(10001).fill("x") })))],
    [/nested too deeply/, write("deep.osm", xml([], "<a>".repeat(32)))],
    [/nested too deeply/, write("deep.json", `{"elements":${"[".repeat(32)}`)],
  ]) {
    refuses(1, pattern, file);
  }
});

test("--where takes GDAL's columns and any tag", () => {
  const file = write("map.osm", xml(map));
  for (const [condition, expected] of [
    ["osm_id = '7' OR osm_way_id = '1'", ["1", "7"]],
    ["CAST(building_levels AS float) >= 2 AND amenity IS NULL", ["1"]],
    [`other_tags LIKE '%"roof:colour"=>"red"%'`, ["1"]],
    [`"roof:colour" = 'red' AND roof_colour = 'red' OR ref = 'B'`, ["1", "50000000000"]],
  ]) {
    assert.deepEqual(ids(file, "--where", condition), expected, condition);
  }
  refuses(1, /--where: .*colur.*the fields are osm_id, .*any tag/, file, "--where", "colur = 'red'");
});

test("--layer, --id-field and --field take GDAL's names", () => {
  const file = write("map.osm", xml(map));
  const { objects } = measure(file, "--layer", "multipolygons", "--id-field", "ref", "--field", "height=building_levels");
  near(Object.values(objects).map((it) => it.size[1]).sort(), [10, 2, 2]);
  assert.ok(objects.B);
  refuses(1, /no layer 'points'/, file, "--layer", "points");
  refuses(1, /no footprint has a field 'reff'; did you mean 'ref'/, file, "--id-field", "reff");
});
