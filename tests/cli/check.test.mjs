// Each finding has a planted mistake, and a sound twin that must pass.
import assert from "node:assert/strict";
import test from "node:test";
import { attempt, root, rules, write } from "./harness.mjs";

const check = (elements, ...flags) => JSON.parse(attempt("check", rules(elements), "--json", ...flags).stdout);
const rule = (id, symbol, successor, more = "") => `<rule id="${id}" symbol="${symbol}">${more}<do>${successor}</do></rule>`;
const when = (attr, is) => `<when attr="${attr}" is="${is}"/>`;

function finds(pattern, faulty, sound) {
  assert.match(check(faulty).findings.map((it) => it.message).join("\n"), pattern);
  assert.deepEqual(check(sound).findings, []);
}

test("the shipped database and a sample are clean", () => {
  assert.equal(attempt("check", "--strict").status, 0);
  assert.equal(attempt("check", "--strict", "--rules", `${root}/samples/wonka/round_tower.xml`).status, 0);
});

test("errors fail, and warnings fail only under --strict", () => {
  const lot = rule("a", "Lot", "A");
  for (const faulty of [rule("a", "Lot", "extrud(1)"), rule("a", "Lot", 'extrude("x")'), lot + lot, rule("a", "Lot", "A", when("scope.sx", "5..2"))]) {
    assert.equal(attempt("check", rules(faulty)).status, 1);
    assert.equal(check(faulty).findings[0].severity, "error");
  }
  const lonely = `${lot}\n  ${rule("b", "Lonely", "A")}`;
  assert.deepEqual([attempt("check", rules(lonely)).status, attempt("check", rules(lonely), "--strict").status], [0, 1]);
  assert.deepEqual(check(lonely).findings.map((it) => [it.severity, it.file, it.line, it.column]), [["warning", "rules.xml", 2, 3]]);
});

test("unreachable symbols", () => {
  const window = rule("b", "Window", "A");
  finds(/to 'Window'; the leaf 'Windw'/, rule("a", "Lot", "Windw") + window, rule("a", "Lot", "split(x) { { 1: Window }* }") + window);
  const control = `<control id="c" symbol="ROWS"/>`;
  finds(/control symbol 'ROWS'/, rule("a", "Lot", "A") + control, rule("a", "Lot", 'refine("ROWS")') + control);
});

test("recursion with no exit", () => {
  const lot = rule("a", "Lot", "B");
  finds(/'B' has no way out/, lot + rule("b", "B", "50%: B else: A Lot"), lot + rule("b", "B", "50%: B else: A"));
  const looping = `${rule("a", "Lot", 'refine("C")')}<control id="c" symbol="C"><call symbol="C"/></control>`;
  finds(/'C' has no way out/, looping, `${looping}<control id="d" symbol="C"/>`);
});

test("rules that can never win", () => {
  const rest = `<variable name="v" type="enum" values="a b c" default="a"/>${rule("any", "T", "A")}${rule("c", "T", "B", when("v", "c"))}`;
  finds(/'c' can never win, since nothing sets v=c/, rule("a", "Lot", 'set(v, "b") T') + rest, rule("a", "Lot", 'set(v, 50%: "b" else: "c") T') + rest);
  const withTable = (value) => `${rule("a", "Lot", "T")}${rest}<field names="f" attr="v" read="listed"><value from="x" is="${value}"/></field>`;
  finds(/'c' can never win/, withTable("b"), withTable("c"));
});

test("copies", () => {
  const first = rule("a", "Lot", "split(x) { 1: A | ~2: B }");
  finds(/'b' is a copy of 'a'/, first + rule("b", "Lot", "split(x){1.0:A|~2:B} // again"), first + rule("b", "Lot", "split(x) { 1: A | '2: B }"));
});

test("missing assets", () => {
  write("here.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
  finds(/gone.obj/, rule("a", "Lot", 'i(50%: "here.obj" else: "gone.obj")'), rule("a", "Lot", 'i("here.obj") texture("")'));
  assert.match(check(rule("a", "Lot", 'texture("gone.png")')).findings[0].message, /gone.png/);
});

test("gaps", () => {
  const typed = (type) => `<attribute name="n" type="${type}"/>${rule("a", "Lot", "A", when("n", "..3"))}${rule("b", "Lot", "B", when("n", "4.."))}`;
  finds(/'Lot' has no rule for n=3.5;/, typed("number"), typed("int"));
  const three = `<attribute name="p" type="bool"/><attribute name="q" type="bool"/>
    ${rule("a", "Lot", "A", when("p", "true"))}${rule("b", "Lot", "B", when("p", "false") + when("q", "false"))}`;
  finds(/no rule for p=false q=true;/, three, three + rule("c", "Lot", "C", when("q", "true")));
});

test("coverage counts the buildings in which each rule wins", () => {
  const { coverage } = check(rule("a", "Lot", "T T") + rule("x", "T", "A") + rule("y", "T", "B") + rule("huge", "T", "C", when("scope.sx", "500..")), "--coverage");
  assert.deepEqual([coverage.a, coverage.huge, coverage.x + coverage.y], [200, 0, 200]);
  // Four standard deviations of 7.1.
  assert.ok(Math.abs(coverage.x - 100) < 29);
});
