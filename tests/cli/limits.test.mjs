// Past each limit there is a clear refusal, within caps on memory and processor time.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import test from "node:test";
import { collection, feature, polygon, program, rules, write } from "./harness.mjs";

// The sanitizers reserve terabytes of addresses, and are slow.
const CAPS = process.env.MULLION_SANITIZE ? "ulimit -t 120" : "ulimit -t 30; ulimit -v 3000000";

function refusesWithinCaps(pattern, ...words) {
  const result = spawnSync("sh", ["-c", `${CAPS}; exec "$0" "$@"`, program, "build", "-j", "1", ...words.flat()], { encoding: "utf8" });
  assert.match(result.stderr, pattern);
  assert.ok([1, 2].includes(result.status), `${result.status} ${result.signal}`);
}

const lot = (successor) => `<rule id="lot" symbol="Lot"><do>${successor}</do></rule>`;
const refusesRules = (pattern, elements) => refusesWithinCaps(pattern, "--rect", "9x9", rules(elements));

test("the size of a file", () => {
  fs.truncateSync(write("big.xml", ""), 2 ** 33);
  refusesWithinCaps(/limit of 64 MiB/, "--rect", "9x9", "--rules", "big.xml");
});

test("nesting", () => {
  refusesRules(/a depth of 256/, "<rule>".repeat(1e5) + "</rule>".repeat(1e5));
  refusesRules(/limit .*200/, lot(`extrude(${"(".repeat(1e5)}1${")".repeat(1e5)})`));
  refusesRules(/limit .*200/, lot(`${"[".repeat(1e5)}A${"]".repeat(1e5)}`));
  refusesRules(/limit/, lot(`extrude(${"1 + ".repeat(1e5)}1)`));
});

test("entities", () => {
  const entities = Array.from({ length: 30 }, (_, i) => `<!ENTITY e${i + 1} "&e${i};&e${i};">`).join("");
  const file = write("entities.xml", `<!DOCTYPE mullion [<!ENTITY e0 "x">${entities}]><mullion version="1" doc="&e30;"/>`);
  refusesWithinCaps(/may not have a DOCTYPE/, "--rect", "9x9", "--rules", file);
});

test("vertices", () => {
  const ring = Array.from({ length: 100001 }, (_, i) => [Math.cos, Math.sin].map((f) => 50 * f((i % 1e5) * 2e-5 * Math.PI)));
  refusesWithinCaps(/the limit is 20000/, write("round.geojson", collection([feature({}, polygon(ring))])), "--crs", "local");
});

test("vertices under one roof", () => {
  const ring = Array.from({ length: 2101 }, (_, i) => [Math.cos, Math.sin].map((f) => (200 + (i % 2)) * f(((i % 2100) * Math.PI) / 1050)));
  const file = write("teeth.geojson", collection([feature({}, polygon(ring))]));
  refusesWithinCaps(/warning: .*flat/, file, "--crs", "local", "--strict", rules(lot("roofHip(30) A")));
});

test("recursion", () => {
  refusesRules(/a depth of 1024/, lot("Lot Lot"));
  refusesRules(/control rule 'c' runs away/, `${lot('refine("C")')}<control id="c" symbol="C"><call symbol="C"/><call symbol="C"/></control>`);
  refusesRules(/limit/, `${lot("extrude(f(1))")}<function name="f" params="n">f(n) + f(n)</function>`);
  refusesRules(/extends/, `${lot("A")}<style name="a" extends="b"/><style name="b" extends="a"/>`);
});

test("shapes", () => {
  refusesRules(/limit/, lot("split(x) { 1e-9: A }*"));
  refusesRules(/4000000 shapes/, lot("split(x) { 0.001: split(z) { 0.001: A }* }*"));
});

test("the size of a picture", () => refusesWithinCaps(/8192/, "--rect", "9x9", "-o", "a.png", "--size", "99999x99999"));
