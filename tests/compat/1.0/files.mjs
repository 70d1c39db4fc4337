// The files in stored/ mean what they meant. Every value here follows from them by arithmetic.
import assert from "node:assert/strict";
import test from "node:test";
import { build, read, readObj, refuses, rules } from "../../cli/harness.mjs";
import { holds } from "../release.mjs";

const sums = ({ reports }) => Object.fromEntries(Object.entries(reports).map(([key, { sum }]) => [key, sum]));

// Gives the report, with a way to find the tree's shapes by their symbol.
function derive(...words) {
  const report = build(...words, "--strict", "--tree", "tree.jsonl");
  const tree = read("tree.jsonl").trim().split("\n").map((line) => JSON.parse(line));
  return { ...report, shapes: (symbol) => tree.filter((shape) => shape.symbol === symbol) };
}

export default function ({ folder }) {
  const stored = `${folder}/stored`;
  const own = ["--rules", `${stored}/own`];
  const lots = [`${stored}/lots.csv`, "--crs", "local", ...own];

  test("rules and control rules lay out a facade", () => {
    const { shapes, buildings } = derive("--rect", "15x10", own, "--style", "block");
    const tiles = shapes("Tile");
    const row = (number) => tiles.filter((tile) => tile.row === number).sort((a, b) => a.col - b.col).map((tile) => tile.rule.slice(5)).join(" ");
    assert.deepEqual([3, 2, 1, 0].map(row), [
      "window window window window window",
      "window balcony window balcony window",
      "window balcony window balcony window",
      "shop shop door shop shop",
    ]);
    holds(buildings, [{ height: 4 * 4, reports: { area: { count: 1, sum: 15 * 10 } } }]);
    holds(tiles, Array(20).fill({ size: [3, 4, 0] }));
    holds(shapes("Glass").find((it) => it.row === 3 && it.col === 4), { origin: [4 * 3 + 1, 3 * 4 + 1, 0], size: [1, 2, 0] });
    const roles = ["Wall", "Glass", "Door", "Deck", "Slab", "Rail"].map((symbol) => shapes(symbol)[0].role);
    assert.deepEqual(roles, ["wall", "window", "door", "roof", "ground", "ornament"]);
  });

  test("field tables set goals, and styles compete for each lot", () => {
    const { buildings, shapes } = derive(lots);
    holds(buildings, [
      { style: "cottage", height: 3 * 4, attributes: { floors: "3", mast: "30.48", age: "1890..1899", paint: "#008080", kind: "home" } },
      { style: "block", height: 4 * 4, attributes: { kind: "home|office", shop: "true", paint: "#ff0000" } },
      { style: "ancient", height: 2 * 3 + 8 / 2, attributes: { kind: "other" } },
      { style: "cottage", height: 1 * 4, attributes: { mast: "60.96" } },
    ]);
    assert.deepEqual(shapes("Roof").map((roof) => roof.rule), ["roof.flat", "roof.flat", "roof.hipped", "roof.helipad"]);
  });

  test("a settings file gives styles, goals, seeds and corners", () => {
    const { buildings } = build(lots, "--strict", "--settings", `${stored}/settings.xml`);
    holds(buildings, [
      { style: "block", height: 6 * 2.5, reports: { area: { sum: 12 * 9 + (12 * 4) / 2 } } },
      ...Array(3).fill({ style: "cottage", height: 2.5 }),
    ]);
    const luck = (list) => list.map((building) => building.reports.luck.sum);
    const [three, eleven] = ["3", "11"].map((seed) => luck(build(lots, "--seed", seed).buildings));
    assert.ok(three.every((value, i) => value !== eleven[i]));
    assert.deepEqual(luck(buildings), [three[0], eleven[1], eleven[2], three[3]]);
  });

  test("priority, contain, narrow, dist, settle, locators and stages decide as they did", () => {
    const matching = ["--rect", "9x9", "--rules", `${stored}/single/matching.xml`];
    const report = derive(matching, "--style", "urgent");
    holds(sums(report), { settled: 1, tone: 2, "seen early": 0, "seen late": 1 });
    holds(sums(build(matching, "--style", "exacting", "--start", "Toned")), { tone: 3 });
    assert.deepEqual(report.shapes("Pick").map((it) => it.rule), ["pick.any", "pick.wide", "pick.four", "pick.four", "pick.three"]);
    const hits = report.shapes("Hit");
    const columns = Array.from({ length: 9 }, (_, row) => hits.filter((it) => it.row === row).map((it) => it.col).join(""));
    assert.deepEqual(columns, ["0123456", "036", "0246", "135", "0156", "14", "246", "15", "234"]);
    assert.ok(hits.every((it) => it.layer === 1));
  });

  test("expressions, splits, steps and selectors give what they gave", () => {
    const report = derive("--rect", "10x6", "--rules", `${stored}/single/language.xml`);
    holds(sums(report), { arithmetic: 9, logic: 1, text: 4, array: 6, recursion: 120, chance: 1, degrees: 0.5 });
    holds(sums(report), { front: 2 * 40, left: 2 * 24, top: 2 * 60, object: 40, world: 24, street: 40, others: 5 });
    holds(sums(report), { level: 2 * 32, upright: 4 * 4, inside: 8 * 4, border: 60 - 32, remainder: 8 * 4, gable: 2 * 9, ridge: 10 });
    holds(report.reports, { vertical: { count: 1, sum: 32 * 4 }, horizontal: { count: 2, sum: 2 * 60 } });
    const widths = { Mixed: [2, 3, 5], Cut: [8, 2], Repeated: [4, 4, 2], Nested: [1, 4, 4, 1], Bracketed: [3, 10], Overloaded: [1, 3], Always: [10], Never: [] };
    Object.entries(widths).forEach(([symbol, expected]) => holds(report.shapes(symbol).map((it) => it.size[0]), expected, symbol));
    assert.deepEqual(report.shapes("Steps").map((it) => it.leaf), [false, true]);
  });

  test("--strict holds a rule to its kind", () => {
    refuses(1, /leaky/, "--rect", "9x9", "--strict", rules('<rule id="leaky" symbol="Lot" kind="split"><do>split(x) { 1: Part }</do></rule>'));
  });

  test("a CGA file runs, with its style", () => {
    const report = build("--rect", "10x6", "--rules", `${stored}/single/tower.cga`, "--style", "Low", "--strict");
    holds(report.reports, { number: { count: 2, sum: 0 + 1 }, volume: { sum: 10 * 6 * 6 } });
  });

  // The shipped rules may change the number of windows, so these assert only what holds for each.
  test("added rules join, replace and call the shipped ones", () => {
    const added = ["--add-rules", `${stored}/added/terrace.xml`];
    const { buildings, reports, shapes } = derive("--rect", "24x14", added, "--style", "my_terrace");
    holds(buildings, [{ style: "my_terrace", unmatched: 0, attributes: { period: "classical", floors: "3" } }]);
    const mean = (key) => reports[key].sum / reports[key].count;
    holds([mean("my.ornament"), mean("my.floors")], [0.75, 3]);
    assert.equal(shapes("MyGlass").length, shapes("Glazing").length);
    assert.equal(shapes("Sill").filter((it) => it.rule === "my.sill").length, reports["my.ornament"].count);

    build("--facade", "0,0,10,0,6", added, "--start", "MySign", "--strict", "-o", "sign.obj");
    holds(readObj("sign.obj").facade, { min: [1, 2, 0], max: [1 + 3, 2 + 0.5, 0.25] });
  });

  test("a style file extends a shipped style", () => {
    const { buildings } = build("--rect", "12x9", "--style", `${stored}/added/tall.xml`, "--strict");
    holds(buildings, [{ style: "my_tall", unmatched: 0, attributes: { height: "11", floors: "3" } }]);
    assert.ok(Math.abs(buildings[0].height - 11) < 0.5);
  });
}
