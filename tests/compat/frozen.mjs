// A release's flags and JSON fields, as its own program gave them.
import assert from "node:assert/strict";
import fs from "node:fs";
import { program, read, tool } from "../cli/harness.mjs";
import { assertNone } from "./release.mjs";

// The keys of these objects are names from the rules, not fields.
const NAMED_BY_RULES = /(^|\.)(attributes|reports|goals|coverage)$/;

// The JSON types at each path, such as "buildings[].style": "null|string".
function fieldsOf(whole) {
  const types = {};
  (function visit(value, path) {
    const type = value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
    (types[path || "."] ??= new Set()).add(type);
    if (type === "array") {
      value.forEach((item) => visit(item, `${path}[]`));
    } else if (type === "object") {
      Object.entries(value).forEach(([key, item]) => visit(item, `${path}${path && "."}${NAMED_BY_RULES.test(path) ? "*" : key}`));
    }
  })(whole, "");
  return Object.fromEntries(Object.entries(types).map(([path, set]) => [path, [...set].sort().join("|")]));
}

function flagsByCommand() {
  const commands = tool(program, "--help").match(/(?<=^ {2})[a-z]+/gm);
  const flagsOf = (command) => tool(program, command, "--help").match(/^ {2}(-\w, )?--[\w-]+/gm).join(" ").match(/-[\w-]+/g);
  return Object.fromEntries(commands.map((command) => [command, flagsOf(command).join(" ")]));
}

// With MULLION_FREEZE naming the release, this writes its frozen.json. It never replaces one, as that would drop promises.
export function openFrozen(release) {
  const file = `${release.folder}/frozen.json`;
  const freezing = process.env.MULLION_FREEZE === release.name;
  assert.ok(!freezing || !fs.existsSync(file), `${file} is frozen already`);
  const frozen = freezing ? { flags: flagsByCommand(), fields: {} } : JSON.parse(read(file));
  if (freezing) {
    process.on("exit", (status) => status || fs.writeFileSync(file, `${JSON.stringify(frozen, null, 2)}\n`));
  }
  const used = new Set();
  const compared = new Set();
  return {
    // Fails unless `value` has each field that the release gave under this label, with no other type. Gives `value` back.
    keepsFields(label, value) {
      const present = fieldsOf(value);
      if (freezing) {
        frozen.fields[label] = present;
      }
      compared.add(label);
      const lost = Object.entries(frozen.fields[label]).filter(([path, types]) => !present[path]?.split("|").every((type) => types.split("|").includes(type)));
      assertNone(`${label} has lost fields`, lost.map(([path, types]) => `${path} was ${types}, and is ${present[path] ?? "missing"}`));
      return value;
    },
    noteRun([command, ...words]) {
      words.forEach((word) => used.add(`${command} ${word.match(/^(--[\w-]+|-\w)/)?.[0]}`));
    },
    assertAllTried() {
      const flags = Object.entries(frozen.flags).flatMap(([command, names]) => names.split(" ").map((flag) => `${command} ${flag}`));
      assertNone("no run has succeeded with", flags.filter((flag) => !used.has(flag)));
      assertNone("no test has compared the fields of", Object.keys(frozen.fields).filter((label) => !compared.has(label)));
    },
  };
}
