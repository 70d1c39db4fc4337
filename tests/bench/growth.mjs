// How CPU time and peak memory grow when an input grows tenfold.
import { spawnSync } from "node:child_process";
import { collection, feature, polygon, program, square, write } from "../cli/harness.mjs";
import { spread } from "./inputs.mjs";

const LONGEST_RUN = 60; // seconds of CPU

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const footprints = (name, features) => [write(`${name}.geojson`, collection(features)), "--crs", "local"];
const side = (count) => Math.ceil(Math.sqrt(count));
const inGrid = (count, step, make) => times(count, (i) => make(step * (i % side(count)), step * Math.floor(i / side(count)), i));
const outline = (width) => feature({ id: "whole", building: "yes", height: 20 }, polygon(square(0, 0, width)));
const part = (id, ring, fields) => feature({ id, "building:part": "yes", ...fields }, polygon(ring));

// Walls of about 4 m, in and out round a circle.
function cogwheel(count) {
  const corner = (i) => [Math.cos, Math.sin].map((wave) => (count * 0.6 + 2 * spread(i, 0.618034)) * wave((2 * Math.PI * i) / count));
  return [...times(count, corner), corner(0)];
}

// Each has the smaller of its two sizes, and makes the words that name an input of any size.
const FOOTPRINTS = {
  courtyards: [
    100,
    (n) => footprints("courtyards", [feature({ id: "m" }, polygon(square(-10, -10, 20 * side(n) + 10), ...inGrid(n, 20, (x, y) => square(x, y, 12, 10))))]),
  ],
  "parts side by side": [300, (n) => footprints("parts", [outline(5 * side(n)), ...inGrid(n, 5, (x, y, i) => part(`p${i}`, square(x, y, 5), { height: 10 + (i % 7) }))])],
  "parts piled up": [
    300,
    (n) => footprints("pile", [outline(22), ...times(n, (i) => part(`p${i}`, square(spread(i, 0.618034), spread(i, 0.754878), 20), { min_height: i / 4, height: (i + 1) / 4 }))]),
  ],
  "near-duplicates": [300, (n) => footprints("copies", times(n, (i) => feature({ id: `d${i}` }, polygon(square(spread(i, 0.618034), spread(i, 0.754878), 12, 10)))))],
  polygons: [300, (n) => footprints("polygons", [feature({ id: "m" }, { type: "MultiPolygon", coordinates: inGrid(n, 20, (x, y) => [square(x, y, 12, 10)]) })])],
  vertices: [1000, (n) => footprints("vertices", [feature({ id: "m" }, polygon(cogwheel(n)))])],
  streets: [
    3000,
    (n) => {
      const street = (i) => feature({}, { type: "LineString", coordinates: [-20, 40].map((x) => [x, -5 - 30 * spread(i, 0.618034)]) });
      return [footprints("lot", [outline(20)]), "--streets", write("streets.geojson", collection(times(n, street)))].flat();
    },
  ],
};

const ruleFile = (name, elements) => ["--rules", write(`${name}.xml`, ['<mullion version="1">', ...elements, "</mullion>"].join("\n"))];
const plainRules = () => ruleFile("plain", ['<rule id="lot" symbol="Lot"><do>extrude(10) comp(f) { side: Wall | top: Roof }</do></rule>']);

// Every rule of `Tile` has a stretch of its own of one measure, and a leaf of its own.
function manyRules(count) {
  const tile = (i) => `<rule id="r${i}" symbol="Tile"><when attr="scope.sx" is="${(4 * i) / count}..${(4 * (i + 1)) / count}"/><do>Leaf${i}</do></rule>`;
  const lot = '<rule id="lot" symbol="Lot"><do>extrude(18) comp(f) { side: split(y) { ~3: split(x) { ~3: Tile }* }* }</do></rule>';
  return ruleFile("many", [lot, ...times(count, tile)]);
}

const RULE_COMMANDS = {
  build: ["build", "--rect", "30x15", "-o", "out.glb"],
  check: ["check"],
  explain: ["explain", "--rect", "30x15", "--symbol", "Tile"],
  list: ["list", "symbols"],
};

function cost(...words) {
  const limited = ["prlimit", `--cpu=${LONGEST_RUN}`, program, ...words.flat()];
  const { stderr } = spawnSync("/usr/bin/time", ["-f", "%U %S %M", ...limited], { encoding: "utf8", stdio: ["ignore", "ignore", "pipe"], maxBuffer: Infinity });
  const [user, system, kibibytes] = stderr.trim().split("\n").at(-1).split(" ").map(Number);
  const remark = stderr.match(/terminated by signal|error: .*|warning: .*limit.*/)?.[0];
  return { seconds: user + system, mebibytes: kibibytes / 1024, remark };
}

function compare(name, count, wordsFor) {
  const [few, many] = [count, 10 * count].map((n) => cost(wordsFor(n)));
  const growth = (key, unit, digits) => `${few[key].toFixed(digits)} to ${many[key].toFixed(digits)} ${unit}, ${(many[key] / few[key]).toFixed(1)} times`;
  return [`${name}, ${count} to ${10 * count}`, [growth("seconds", "s", 2), growth("mebibytes", "MiB", 0), many.remark].filter(Boolean).join("; ")];
}

// Yields a name and a result for each case whose name matches.
export function* growthCases(pattern) {
  const variants = [["plain rules", plainRules()], ...[0, 1, 2, 3].map((lod) => [`LOD ${lod}`, ["--lod", `${lod}`]])];
  const cases = [
    ...Object.entries(FOOTPRINTS).flatMap(([kind, [count, input]]) =>
      variants.map(([variant, flags]) => [`${kind}, ${variant}`, count, (n) => ["build", ...input(n), ...flags, "-j", "1", "-o", "out.glb"]]),
    ),
    ...Object.entries(RULE_COMMANDS).map(([name, words]) => [`rules, ${name}`, 3000, (n) => [...words, ...manyRules(n)]]),
  ];
  for (const [name, count, wordsFor] of cases.filter(([it]) => pattern.test(it))) {
    yield compare(name, count, wordsFor);
  }
}
