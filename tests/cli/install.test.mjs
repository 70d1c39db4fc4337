// The installed program, library and package, in a prefix that has been moved since.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import test from "node:test";
import { build, built, collection, feature, polygon, read, root, square, tool, write } from "./harness.mjs";
import { follow } from "./manual.mjs";

tool("cmake", "--install", built, "--prefix", `${process.cwd()}/first`);
const prefix = `${process.cwd()}/moved`;
fs.renameSync("first", prefix);
const mullion = `${prefix}/bin/mullion`;
const library = tool("find", prefix, "-name", "libmullion.so").trim();
const libraries = library.replace(/\/[^/]*$/, "");

test("the program finds its rules in its own prefix, through a link too", () => {
  fs.symlinkSync(mullion, "link");
  const places = JSON.parse(tool("./link", "list", "rules", "--json")).map((rule) => rule.place);
  assert.ok(places.length > 500 && places.every((place) => place.startsWith(`${prefix}/share/mullion/`)));
  tool(mullion, "build", "--rect", "12x9", "--style", "georgian", "--strict", "-o", "house.glb");
  assert.equal(tool(mullion, "--version"), `mullion ${read(`${prefix}/include/mullion.h`).match(/(?<=^#define MULLION_VERSION_\w+ )\d+/gm).join(".")}\n`);
  for (const file of ["rulebase/mullion.rng", "studio/index.html", "studio/main.js"]) {
    assert.ok(fs.statSync(`${prefix}/share/mullion/${file}`).size > 0);
  }
  assert.match(read(`${prefix}/share/mullion/studio/licences.txt`), /==== three ====\n\nThe MIT License/);
});

test("a program without its rules says where to point it", () => {
  fs.mkdirSync("a/b/c", { recursive: true });
  fs.copyFileSync(mullion, "a/b/c/mullion");
  const result = spawnSync("a/b/c/mullion", ["build", "--rect", "9x9"], { encoding: "utf8" });
  assert.match(result.stderr, /MULLION_DATA/);
  assert.equal(result.status, 1);
});

test("each library exports its header's functions alone, and libmullion needs neither GDAL nor Embree", () => {
  for (const name of ["mullion", "mullion-io"]) {
    const exported = tool("nm", "-D", "--defined-only", "--format=just-symbols", `${libraries}/lib${name}.so`).trim().split("\n");
    const declared = [...read(`${prefix}/include/${name}.h`).matchAll(/^MULLION_API [^(]*?(\w+)\(/gm)].map(([, it]) => it);
    assert.deepEqual(exported.sort(), declared.sort());
  }
  assert.doesNotMatch(tool("ldd", library), /gdal|embree/);
});

test("libmullion-io finds the libmullion beside it, and holds no engine of its own", () => {
  assert.ok(tool("ldd", `${libraries}/libmullion-io.so`).includes(`${libraries}/libmullion.so.1`));
  const holdsEngine = (name) => / derivation_run$/m.test(tool("nm", `${libraries}/${name}`));
  assert.deepEqual(["libmullion.so", "libmullion-io.so"].map(holdsEngine), [true, false]);
});

test("the headers are clean C99 and C++", () => {
  const strict = ["-Wall", "-Wextra", "-pedantic", "-Werror", "-fsyntax-only", `${prefix}/include/mullion.h`, `${prefix}/include/mullion-io.h`];
  tool("cc", "-std=c99", strict);
  tool("c++", "-std=c++11", "-xc++", strict);
});

test("a sample of under 40 lines turns an OSM file into the program's GLB", () => {
  const sample = `${prefix}/share/doc/mullion/samples/convert`;
  assert.ok(read(`${sample}/convert.c`).split("\n").length < 40);
  tool("cmake", "-S", sample, "-B", "convert", `-DCMAKE_PREFIX_PATH=${prefix}`);
  tool("cmake", "--build", "convert");
  const nodes = [0, 1, 2].flatMap((x) => [0, 1].map((y) => `<node id="${1 + 2 * x + y}" lon="${8.7 + x / 5000}" lat="${49.4 + y / 8000}"/>`));
  const way = (id, refs, tags) => `<way id="${id}">${refs.map((ref) => `<nd ref="${ref}"/>`).join("")}<tag k="building" v="yes"/>${tags}</way>`;
  write("pair.osm", `<osm version="0.6">${nodes.join("")}${way(1, [1, 3, 4, 2, 1], `<tag k="start_date" v="1880"/>`)}${way(2, [3, 5, 6, 4, 3], "")}</osm>`);
  assert.equal(tool("convert/convert", "pair.osm", "sample.glb"), "2 buildings\n");
  tool(mullion, "build", "pair.osm", "-o", "program.glb");
  assert.ok(fs.readFileSync("sample.glb").equals(fs.readFileSync("program.glb")));
});

test("the sample builds with CMake, and makes the buildings that the program does", () => {
  tool("cmake", "-S", `${prefix}/share/doc/mullion/samples/embed`, "-B", "embed", `-DCMAKE_PREFIX_PATH=${prefix}`);
  tool("cmake", "--build", "embed");
  const said = [...tool("embed/terrace").matchAll(/^(\w+): (\w+), .* (\d+) triangles/gm)].map((match) => match.slice(1));

  const lots = [["west", 0, 9], ["middle", 9, 11], ["east", 20, 8]].map(([id, x, width]) => feature({ id }, polygon(square(x, 0, width, 12))));
  const street = feature({}, { type: "LineString", coordinates: [[-20, -6], [50, -6]] });
  const own = `<settings version="1"><building id="middle"><set attr="shop" is="true"/><set attr="floors" is="5"/></building></settings>`;
  const { buildings } = build(
    [write("lots.geojson", collection(lots)), "--streets", write("street.geojson", collection([street])), "--crs", "local"],
    ["--style", "georgian", "--set", "floors=3..4", "--seed", "7", "--settings", write("own.xml", own)],
  );
  assert.deepEqual(said, buildings.map((it) => [it.id, it.style, String(it.triangles)]));
});

test("the library's page of the manual runs, with pkg-config", () => {
  fs.symlinkSync(`${root}/samples`, "samples");
  assert.ok(follow(`${root}/docs/library.md`, `export PKG_CONFIG_PATH='${libraries}/pkgconfig' LD_LIBRARY_PATH='${libraries}'`) > 0);
});

test("the man page has every command and flag, and formats without a warning", () => {
  const page = spawnSync("groff", ["-man", "-ww", "-Tascii", "-P-cbou", "-rHY=0", `${prefix}/share/man/man1/mullion.1`], { encoding: "utf8" });
  assert.equal(page.stderr, "");
  for (const [, command] of tool(mullion, "--help").matchAll(/^ {2}(\w+)/gm)) {
    const flags = [...tool(mullion, command, "--help").matchAll(/^ {2}((?:-., )?--\S+)/gm)].map(([, flag]) => flag);
    assert.deepEqual([`Usage: mullion ${command}`, ...flags].filter((text) => !page.stdout.includes(text)), []);
  }
});

test("bash completes commands, flags and values", () => {
  const script = `. '${prefix}/share/bash-completion/completions/mullion'
    COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)); _mullion "$1" "\${@: -1}" "\${@: -2:1}"; echo "\${COMPREPLY[*]}"`;
  const complete = (...words) => tool("bash", "-c", script, "bash", mullion, words).trim();
  assert.equal(complete("va"), "variants");
  assert.equal(complete("build", "--inst"), "--instancing");
  assert.equal(complete("build", "--style", "hau"), "haussmann");
  assert.equal(complete("build", "--set", "ornam"), "ornament=");
  assert.equal(complete("build", "--view", ""), "aerial street close elevation plan");
  assert.equal(complete("build", "--report", ""), "");
});

test("the Debian package depends on what the program loads", () => {
  tool("cpack", "--config", `${built}/CPackConfig.cmake`, "-B", `${process.cwd()}/package`, "-D", "CPACK_DEBIAN_COMPRESSION_TYPE=gzip");
  const file = tool("find", "package", "-maxdepth", "1", "-name", "*.deb").trim();
  const depends = tool("dpkg-deb", "--field", file, "Depends");
  assert.deepEqual(["libgdal", "libembree", "libgsl", "libxml2", "libmicrohttpd", "fonts-dejavu"].filter((name) => !depends.includes(name)), []);
  assert.match(tool("dpkg-deb", "--contents", file), /\.\/usr\/share\/mullion\/styles\/classical\.xml/);
});
