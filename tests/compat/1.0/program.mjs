// The commands, flags, exit codes, JSON fields and studio routes of release 1.0.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import test from "node:test";
import { attempt, collection, feature, polygon, program, read, readGlb, readObj, rules, square, tool, write } from "../../cli/harness.mjs";
import { openFrozen } from "../frozen.mjs";
import { holds } from "../release.mjs";

const EMPTY = '<mullion version="1"/>';
const NO_WISHES = '<settings version="1"/>';
const ADDED = `<mullion version="1">
  <rule id="plot" symbol="Plot"><do>Lot t(1, 0, 1) s(1, 1, 1) i("wedge.obj") Wedge</do></rule>
</mullion>`;

const readJson = (file) => JSON.parse(read(file));
const pngSize = (file) => [16, 20].map((offset) => fs.readFileSync(file).readUInt32BE(offset));
const same = (a, b) => fs.readFileSync(a).equals(fs.readFileSync(b));

// --layer, --where, --only and --bbox each drop one lot, and the one that is left shows what the other flags do.
function writeScene({ folder }) {
  const lot = (ref, x, more) => feature({ ref, keep: 1, N: 5, ...more }, polygon(square(x, 0, 12, 9).map((point) => [...point, 20])));
  const lots = [lot("A", 0), lot("neighbour", 12, { keep: 0 }), lot("unnamed", 200), lot("far", 900)];
  tool("ogr2ogr", "scene.gpkg", write("lots.geojson", collection(lots)), "-nln", "lots");
  tool("ogr2ogr", "-update", "scene.gpkg", write("decoy.geojson", collection([lot("decoy", 0)])), "-nln", "buildings");
  const street = feature({ width: 4 }, { type: "LineString", coordinates: [[16, -40], [16, 50]] });
  const sources = ["--rules", `${folder}/stored/own`, "--add-rules", write("scene/added.xml", ADDED), "--assets", `${folder}/assets`];
  const settings = write("scene/settings.xml", '<settings version="1"><set attr="storey" is="2.5"/></settings>');
  const design = [...sources, "--style", "cottage", "--set", "shop=true", "--seed", "7", "--seed", "fortune=3", "--settings", settings, "--start", "Plot"];
  const footprints = [
    ...["scene.gpkg", "--layer", "lots", "--crs", "local", "--id-field", "ref", "--field", "floors=N", "--use-z"],
    ...["--where", "keep = 1", "--bbox", "-50,-50,500,50", "--only", "A,far", "--streets", write("east.geojson", collection([street]))],
  ];
  return { sources, design, all: [...footprints, ...design] };
}

// The street lies east of "A", and --where drops the neighbour on that side, so its front is 9 m wide and has three bays.
// Its leaves are the tiles, three other walls, the roof, the base and the wedge.
const BUILDING_A = { id: "A", style: "cottage", height: 5 * 2.5, leaves: 3 * 5 + 3 + 1 + 1 + 1, attributes: { floors: "5", storey: "2.5", shop: "true" } };

export default function (release) {
  const frozen = openFrozen(release);
  const { keepsFields } = frozen;
  const own = ["--rules", `${release.folder}/stored/own`];
  const house = ["--rect", "12x9", ...own];
  const wall = ["--facade", "0,0,9,0,6", ...own];
  const scene = writeScene(release);

  function run(...words) {
    const result = attempt(...words);
    assert.equal(result.status, 0, result.stderr);
    frozen.noteRun(words.flat());
    return result;
  }
  const json = (...words) => JSON.parse(run(...words, "--json").stdout);

  test("the program gives its version, and help for each command", () => {
    assert.match(run("--version").stdout, /^mullion \d+\.\d+\.\d+\n$/);
    for (const words of [["--help"], ["-h"], ["help"]]) {
      assert.match(run(words).stdout, /\bvariants\b/);
    }
    for (const command of ["build", "merge", "check", "explain", "variants", "serve", "list"]) {
      for (const flag of ["--help", "-h"]) {
        assert.ok(run(command, flag).stdout.includes(`mullion ${command}`));
      }
    }
  });

  test("build obeys the flags for footprints, design and rules, and keeps the fields of its outputs", () => {
    const outputs = ["-o", "a.glb", "--output", "a.obj", "--report", "a.json", "--tree", "a.jsonl"];
    assert.equal(run("build", scene.all, outputs, "--lod=2", "--strict", "-j2", "-q").stderr, "");
    const report = keepsFields("report", readJson("a.json"));
    holds(report, { features: 1, built: 1, seed: 7, lod: 2, origin: { crs: "local" }, buildings: [BUILDING_A] });
    const tree = keepsFields("tree", read("a.jsonl").trim().split("\n").map((line) => JSON.parse(line)));
    holds(tree[0], { building: "A", id: 0, parent: null, symbol: "Plot", rule: "plot", leaf: false, size: [9, 0, 12] });
    holds([report.leaves, tree.filter((shape) => shape.symbol === "Tile").length], [tree.filter((shape) => shape.leaf).length, 3 * 5]);
    holds(readObj("a.obj").A, { min: [0, 20, -9], max: [12, 20 + 12.5, 0], triangles: report.triangles });
    assert.match(read("a.mtl"), /^newmtl wall_ff0000$/m);

    const { asset, nodes, materials } = readGlb("a.glb");
    keepsFields("GLB", { asset, nodes, materials: materials.map(({ name, extras }) => ({ name, ...(extras && { extras }) })) });
    holds(nodes, [{ name: "A", translation: [0, 20, 0], extras: { id: "A", style: "cottage", attributes: BUILDING_A.attributes } }]);
    holds(materials.find((it) => it.name === "wall_ff0000"), { extras: { role: "wall" }, doubleSided: true });

    run("build", scene.all, "-o", "b.glb", "--lod", "2", "--no-cache", "--jobs", "1", "--quiet");
    assert.ok(same("a.glb", "b.glb"));
  });

  test("build places footprints on the globe, and reports those that it skips", () => {
    const lots = [
      feature({ id: "sound" }, polygon(square(16, 48, 0.0001))),
      feature({ id: "crossed" }, polygon([[16.0002, 48], [16.0004, 48.0001], [16.0004, 48], [16.0002, 48.0001], [16.0002, 48]])),
      feature({ id: "point" }, { type: "Point", coordinates: [16, 48] }),
      feature({ id: "tunnel", location: "underground" }, polygon(square(16, 48.0002, 0.0001))),
    ];
    const blocks = rules('<rule id="lot" symbol="Lot"><do>extrude(3) Block</do></rule>');
    run("build", "--crs", "EPSG:4326", blocks, "--report", "globe.json", "-o", "globe.glb", "--", write("globe.geojson", collection(lots)));
    const report = keepsFields("report on the globe", readJson("globe.json"));
    holds(report, { features: 4, built: 2, repaired: 1, underground: 1, origin: { longitude: 16, latitude: 48 } });
    assert.deepEqual(report.skipped.map((it) => it.id).sort(), ["point", "tunnel"]);
    holds(keepsFields("GLB on the globe", readGlb("globe.glb").asset).extras.origin, report.origin);
  });

  test("build draws each view, and makes a facade of instances", () => {
    const views = ["aerial", "street", "close", "elevation"];
    run("build", house, views.flatMap((view) => ["-o", `${view}.png`, "--view", view]), "--focus", "rect", "--size", "32x24", "--samples", "1");
    holds(views.map((view) => pngSize(`${view}.png`)), Array(4).fill([32, 24]));
    assert.equal(new Set(views.map((view) => fs.readFileSync(`${view}.png`, "hex"))).size, 4);

    const balls = rules(`<rule id="wall" symbol="Facade"><do>grid(x: { 1 }*, y: { 1 }*) { Ball }</do></rule>
                         <rule id="ball" symbol="Ball"><do>s(1, 1, 1) primitiveSphere() Leaf</do></rule>`);
    run("build", "--facade", "0,0,9,0,6", balls, "--instancing", "--lod", "auto", "-o", "wall.glb", "--report", "wall.json");
    holds(readJson("wall.json").buildings, [{ id: "facade", leaves: 9 * 6 }]);
    assert.ok(readGlb("wall.glb").extensionsRequired.includes("EXT_mesh_gpu_instancing"));
  });

  test("shards merge into a tileset that keeps its fields", () => {
    const lots = write("apart.geojson", collection([0, 2000].map((x) => feature({ id: `at${x}` }, polygon(square(x, 0, 12, 9))))));
    const shard = (share) => run("build", lots, "--crs", "local", own, "--shard", share, "-o", "tiles/tileset.json");
    shard("1/2");
    assert.equal(attempt("merge", "tiles/tileset.json").status, 1);
    shard("2/2");
    assert.equal(run("merge", "tiles/tileset.json", "-q", "--quiet").stderr, "");

    // The names of the inner files may change, so they are found as a viewer finds them.
    const contents = (tile, file) => [...(tile.content ? [path.join(path.dirname(file), tile.content.uri)] : []), ...(tile.children ?? []).flatMap((it) => contents(it, file))];
    const tileset = keepsFields("tileset", readJson("tiles/tileset.json"));
    holds(tileset, { asset: { version: "1.1" }, root: { refine: "REPLACE" } });
    const ids = contents(tileset.root, "tiles/tileset.json").flatMap((block) =>
      contents(keepsFields("tileset of a block", readJson(block)).root, block).map((file) => {
        const gltf = readGlb(file);
        keepsFields("tile", { extensions: gltf.extensions, primitives: gltf.meshes.flatMap((mesh) => mesh.primitives.map((it) => it.extensions ?? {})) });
        const { id, style } = gltf.extensions.EXT_structural_metadata.propertyTables[0].properties;
        return `${gltf.view(id.values)} ${gltf.view(style.values)}`;
      }),
    );
    assert.deepEqual(ids.sort(), ["at0 cottage", "at2000 cottage"]);
  });

  test("variants obeys its flags, and gives commands that build the same bytes", () => {
    const picture = ["--view", "street", "--focus", "A", "--size", "96x80", "--samples", "1"];
    const how = ["--lod", "2", "--strict", "--instancing", "--no-cache", "-j", "1", "-q"];
    const series = keepsFields("variants", json("variants", scene.all, "--vary", "fortune", "-n", "2", "-o", "sheet.png", "-o", "v.glb", picture, how));
    holds(series, { sheet: "sheet.png", variants: [{ models: ["v-01.glb"] }, { models: ["v-02.glb"] }] });
    assert.ok(pngSize("sheet.png")[0] >= 96 && pngSize("sheet.png")[0] < 480);
    holds(readGlb("v-02.glb").nodes.filter((node) => node.extras), [{ name: "A", translation: [0, 20, 0], extras: { attributes: BUILDING_A.attributes } }]);
    fs.renameSync("v-02.glb", "second.glb");
    run(series.variants[1].arguments, "--report", "v.json");
    assert.ok(same("v-02.glb", "second.glb"));
    holds(readJson("v.json"), { lod: 2, buildings: [BUILDING_A] });

    keepsFields("variants without a sheet", json("variants", house, "--sweep", "floors=2..6", "--count", "3", "--output", "f.obj", "--jobs", "2", "--quiet"));
    holds([1, 2, 3].map((n) => readObj(`f-0${n}.obj`).rect.size[1]), [2 * 4, 4 * 4, 6 * 4]);
    holds(json("variants", wall, "--sweep", "style", "-o", "w.glb").variants, Array(3).fill({}));
    holds(readGlb("w-01.glb").nodes, [{ name: "facade", extras: { style: "cottage" } }]);
  });

  test("explain answers each question, and keeps its fields", () => {
    const answer = keepsFields("explain", json("explain", scene.all, "--symbol", "Facade", "--lod", "1"));
    holds(answer, { building: "A", style: "cottage", matches: [{ symbol: "Facade", shapes: 1, winner: "facade" }] });
    // The balconies reach the last row but one, of five.
    assert.equal(Math.max(...answer.matches[0].control.map((it) => it.row)), 3);
    holds(answer.matches[0].control.findLast((it) => it.row === 0 && it.col === 1), { attribute: "bay", range: "door", set_by: "facade.all" });

    const [roof] = keepsFields("explain --why-not", json("explain", house, "--why-not", "roof.hipped", "--set", "roof=flat")).matches;
    holds(roof, { winner: "roof.flat", goals: { roof: { range: "flat", source: "flag" } } });
    holds(roof.candidates.find((it) => it.id === "roof.hipped"), { excluded_by: "roof", range: "hipped" });

    const [start] = keepsFields("explain --shape", json("explain", wall, "--shape", "0")).matches;
    holds(start, { symbol: "Facade", shape: 0, goals: { floors: { range: "1", source: "style", set_by: "cottage" }, paint: { source: "default" } } });
  });

  test("check finds mistakes, counts wins, and keeps its fields", () => {
    const { findings, coverage } = json("check", scene.design, "--strict", "--coverage");
    holds({ findings, coverage }, { findings: [], coverage: { plot: 200, lot: 200, "roof.helipad": 0 } });
    const stray = write("stray.xml", '<mullion version="1">\n<rule id="stray" symbol="Stray"><do>NIL</do></rule></mullion>');
    holds(keepsFields("check", json("check", own, "--add-rules", stray, "--coverage")).findings, [{ severity: "warning", file: stray, line: 2 }]);
    assert.equal(attempt("check", own, "--add-rules", stray, "--strict").status, 1);
  });

  test("list gives each topic, and keeps its fields", () => {
    const list = (topic, name) => keepsFields(`list ${topic}`, json("list", topic, scene.sources)).find((it) => it.name === name);
    holds(list("attributes", "floors"), { doc: "Storeys.", values: "1..50", default: "2", aspect: "mass" });
    holds(list("styles", "block"), { when: "geometry.area=130.." });
    holds(list("symbols", "Pane"), { rules: "pane", parameters: "width tall" });
    holds(list("rules", "plot"), { symbol: "Plot" });
    holds(list("operations", "extrude"), { kind: "operation" });
    assert.deepEqual(run("list", "rules", "roof.", own, "--markdown").stdout.match(/(?<=^\| `)[\w.]+/gm), ["roof.flat", "roof.helipad", "roof.hipped"]);
  });

  test("what cannot be done exits with 1, and a malformed line with 2", () => {
    const lines = {
      1: [
        ["build", "missing.geojson", own],
        ["build", house, "--style", "none"],
        ["build", house, "-o", "missing/house.glb"],
        ["check", "--rules", write("broken.xml", "<mullion")],
      ],
      2: [[], ["bulid"], ["build", house, "--no-such-flag"], ["build", "--rect", "wide"], ["list", "nothing"]],
    };
    for (const [status, all] of Object.entries(lines)) {
      for (const words of all) {
        holds(attempt(...words), { status: Number(status), stdout: "" }, words.flat().join(" "));
      }
    }
  });

  // Starts the studio for the length of a test. Unlike fetch, `ask` sends the headers as they are given.
  async function openStudio(t, ...flags) {
    const words = ["serve", ...flags.flat(), "--port", "0", "--json"];
    const server = spawn(program, words, { stdio: ["ignore", "pipe", "pipe"] });
    let stderr = "";
    server.stderr.on("data", (text) => (stderr += text));
    const ended = once(server, "close");
    t.after(async () => {
      server.kill();
      assert.equal((await ended)[0], 0, stderr);
    });
    const [line] = await Promise.race([once(server.stdout, "data"), ended.then(() => assert.fail(stderr))]);
    const address = keepsFields("serve", JSON.parse(line));
    assert.match(address.url, /^http:\/\/127\.0\.0\.1:\d+\/$/);
    frozen.noteRun(words);

    async function ask(status, method, route, body, headers = {}) {
      const [response] = await once(http.request(address.url, { method, path: route, headers }).end(body), "response");
      const bytes = Buffer.concat(await response.toArray());
      assert.equal(response.statusCode, status, `${method} ${route}: ${bytes.subarray(0, 500)}`);
      holds(response.headers, { "cache-control": "no-store", "x-content-type-options": "nosniff", "cross-origin-resource-policy": "same-origin" }, route);
      assert.match(response.headers["content-security-policy"], /default-src 'self'.*frame-ancestors 'none'/);
      assert.match(response.headers["server-timing"], /\btotal;dur=\d/);
      const type = response.headers["content-type"];
      const answer = { type, bytes, warnings: JSON.parse(decodeURIComponent(response.headers["mullion-warnings"])) };
      answer.json = type === "application/json" ? JSON.parse(bytes) : undefined;
      if (status !== 200) {
        holds(answer.json.at(-1), { severity: "error" }, route);
      }
      return answer;
    }
    return { ...address, ask, get: async (route) => (await ask(200, "GET", route)).json };
  }

  test("the studio outlines, builds and explains what its flags name", async (t) => {
    const { ask, get, folder } = await openStudio(t, scene.all, "--folder", "desk");
    const outline = keepsFields("GET /studio/outline", await get("/studio/outline"));
    holds({ folder, outline }, { folder: "desk", outline: { folder: "desk", footprints: [{ id: "A", ground: 20 }], streets: [[16, -40, 16, 50, 4]] } });
    holds(outline.attributes.find((it) => it.name === "floors"), { type: "int", aspect: "mass", span: [1, 50] });
    const wishes = outline.briefs.flatMap((it) => [it.style, ...it.goals, ...it.seeds].map(String));
    assert.ok(["cottage", "storey,2.5", "shop,true", ",7", "fortune,3"].every((wish) => wishes.includes(wish)), `${wishes}`);

    const settings = '<settings version="1"><set attr="storey" is="2"/><building id="nobody"/></settings>';
    const model = await ask(200, "POST", "/studio/model?id=A&lod=1", settings);
    assert.equal(model.type, "model/gltf-binary");
    holds(readGlb(write("served.glb", model.bytes)).nodes, [{ name: "A", extras: { attributes: { floors: "5", storey: "2" } } }]);
    holds(keepsFields("Mullion-Warnings", model.warnings), [{ severity: "warning" }]);
    holds(readGlb(write("served.glb", (await ask(200, "POST", "/studio/model?facade=0,0,9,0,6", NO_WISHES)).bytes)).nodes, [{ name: "facade" }]);

    const inspect = async (more) => (await ask(200, "POST", `/studio/inspect?id=A&lod=3&ray=6,99,-4,0,-1,0${more}`, settings)).json;
    const roof = keepsFields("POST /studio/inspect", await inspect(""));
    assert.deepEqual(roof.path.map((it) => it.symbol), ["Plot", "Lot", "Mass", "Roof", "Deck"]);
    holds(roof, { step: 3, explanation: { building: "A", matches: [{ winner: "roof.flat" }] } });
    holds(roof.path[0].box.slice(3, 6), [0, 0, -9]);
    holds([roof.path[3].box.length, roof.path[3].box[1]], [12, 20 + 5 * 2]);
    holds(await inspect("&step=1"), { step: 1, explanation: { matches: [{ winner: "lot" }] } });

    const level = keepsFields("POST /studio/scopes", (await ask(200, "POST", "/studio/scopes?id=A&lod=3&level=1", settings)).json);
    holds(level, { levels: 6, count: 2, symbols: ["Lot", "Wedge"], boxes: { length: 2 * 12 }, snaps: [{ isLine: true }] });
    assert.ok((await ask(200, "POST", "/studio/scopes", settings)).json.symbols.includes("Facade"));

    for (const route of ["model?id=none", "model?lod=99", "model?facade=1", "inspect?ray=1,2", "scopes?level=x"]) {
      await ask(400, "POST", `/studio/${route}`, NO_WISHES);
    }
    keepsFields("a refusal", (await ask(400, "POST", "/studio/model", "<settings")).json);
  });

  test("the studio reads and saves files, and refuses what it refused", async (t) => {
    const { ask, get, url } = await openStudio(t, house, "--folder", "bench");
    const file = (name, more = "") => `/studio/file?path=${encodeURIComponent(name)}${more}`;
    const saved = keepsFields("PUT /studio/file", (await ask(200, "PUT", file("new.xml"), EMPTY)).json);
    holds([saved, read("bench/new.xml")], [{ path: "bench/new.xml", text: EMPTY }, EMPTY]);
    const sound = await get("/studio/state");
    holds(sound, { good: sound.latest, problems: [] });
    holds(sound.files.find((it) => it.path === saved.path), { writable: true });
    holds(keepsFields("GET /studio/file", await get(file(saved.path))), saved);

    await ask(200, "PUT", file(saved.path, `&revision=${saved.revision}`), `${EMPTY}\n`);
    await ask(409, "PUT", file(saved.path, `&revision=${saved.revision}`), EMPTY);
    await ask(200, "PUT", file(saved.path, "&insist=1"), "<mullion");
    const broken = keepsFields("GET /studio/state", await get("/studio/state"));
    assert.notEqual(broken.latest, broken.good);
    holds(broken.problems[0], { severity: "error", file: saved.path, line: 1 });

    const settings = '<settings version="1"><building id="rect" style="block"><corner at="12 9" by="0 4"/></building></settings>';
    const { revision } = keepsFields("PUT /studio/settings", (await ask(200, "PUT", "/studio/settings", settings)).json);
    const outline = keepsFields("GET /studio/outline with settings", await get("/studio/outline"));
    holds([outline.revision, read("bench/settings.xml")], [revision, settings]);
    holds(outline.briefs.find((it) => it.id === "rect"), { style: "block", moves: [{ at: [12, 9], by: [0, 4] }] });
    await ask(409, "PUT", "/studio/settings", NO_WISHES);
    await ask(200, "PUT", `/studio/settings?revision=${revision}`, NO_WISHES);
    await ask(200, "PUT", "/studio/settings?insist=1", NO_WISHES);
    await ask(400, "PUT", "/studio/settings?insist=1", "<settings");

    assert.equal((await ask(200, "GET", "/")).type, "text/html; charset=utf-8");
    await ask(200, "GET", "/studio/state", undefined, { Origin: new URL(url).origin });
    await ask(200, "GET", "/studio/state", undefined, { Host: "localhost" });
    await ask(403, "GET", "/studio/state", undefined, { Host: "other.example" });
    await ask(403, "PUT", file("other.xml"), EMPTY, { Origin: "http://other.example" });
    await ask(403, "GET", file(write("outside.xml", EMPTY)));
    await ask(403, "PUT", file("../outside.xml", "&insist=1"), EMPTY);
    await ask(404, "GET", "/studio/nothing");
    await ask(404, "DELETE", file(saved.path));
    await ask(413, "POST", "/studio/model", Buffer.alloc((16 << 20) + 1, " "));
  });

  test("the studio outlines a facade", async (t) => {
    const { get, folder } = await openStudio(t, wall);
    assert.equal(folder, "mullion-studio");
    holds(keepsFields("GET /studio/outline of a facade", await get("/studio/outline")), { footprints: [], facade: { start: [0, 0], end: [9, 0], height: 6 } });
  });

  test("the studio serves a tileset", async (t) => {
    run("build", house, "-o", "shown/tileset.json");
    const { ask, get } = await openStudio(t, "shown/tileset.json");
    assert.deepEqual(await get("/tiles/tileset.json"), readJson("shown/tileset.json"));
    const tile = fs.readdirSync("shown", { recursive: true }).find((name) => name.endsWith(".glb"));
    const { type, bytes } = await ask(200, "GET", `/tiles/${tile}`);
    assert.ok(type === "model/gltf-binary" && bytes.equals(fs.readFileSync(`shown/${tile}`)));
    assert.equal((await ask(200, "GET", "/")).type, "text/html; charset=utf-8");
    await ask(404, "GET", "/tiles/nothing.json");
  });

  test("the tests above have tried every flag of every command, and compared every output", frozen.assertAllTried);
}
