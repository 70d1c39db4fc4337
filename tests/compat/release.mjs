// What the checks of every release share.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { read, root, tool } from "../cli/harness.mjs";

const byVersion = (a, b) => a.localeCompare(b, "en", { numeric: true });
export const releaseNames = fs.readdirSync(`${root}/tests/compat`).filter((name) => /^\d+\.\d+$/.test(name)).sort(byVersion);

export function openRelease(name) {
  const folder = `${root}/tests/compat/${name}`;
  const commit = read(`${folder}/commit`).trim();
  const hasHistory = spawnSync("git", ["-C", root, "cat-file", "-e", `${commit}^{commit}`]).status === 0;
  const unpacked = path.resolve(`release-${name}`);
  return {
    name,
    folder,
    // Earlier releases' files stay under test, so a later one needs only what it has added.
    storedFolders: releaseNames.filter((it) => byVersion(it, name) <= 0).map((it) => `${root}/tests/compat/${it}/stored`).filter(fs.existsSync),
    // A tarball has no history, but a skip in CI would let a broken promise through unseen.
    needsHistory: { skip: hasHistory || process.env.CI === "true" ? false : `git does not have the commit ${commit}` },
    // The path of a file or folder as the release had it.
    archived(file = "") {
      assert.ok(hasHistory, `git does not have the commit ${commit} of release ${name}; fetch the whole history`);
      if (!fs.existsSync(unpacked)) {
        fs.mkdirSync(unpacked);
        tool("git", "-C", root, "archive", "-o", `${unpacked}.tar`, commit);
        tool("tar", "-xf", `${unpacked}.tar`, "-C", unpacked);
      }
      return path.join(unpacked, file);
    },
  };
}

export const filesIn = (folder, pattern) => tool("find", "-L", folder, "-type", "f", "-name", pattern).split("\n").filter(Boolean).sort();

export function assertNone(what, names) {
  assert.ok(!names.length, `${what}:\n  ${[...new Set(names)].join("\n  ")}`);
}

// The root element, as { tag, attributes, children, text }. The program has validated these files, so this only reads them.
export function readXml(file) {
  const open = [{ children: [] }];
  const source = read(file).replace(/<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>/gs, "");
  for (const [, closes, tag, pairs, isEmpty, text] of source.matchAll(/<(\/?)(\w+)((?:\s+[\w:]+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*(\/?)>([^<]*)/g)) {
    if (closes) {
      open.pop();
      continue;
    }
    const attributes = Object.fromEntries([...pairs.matchAll(/([\w:]+)\s*=\s*(["'])(.*?)\2/gs)].map(([, name, , value]) => [name, value]));
    const element = { tag, attributes, children: [], text };
    open.at(-1).children.push(element);
    if (!isEmpty) {
      open.push(element);
    }
  }
  assert.equal(open.length, 1, `${file} has an element that is not closed`);
  return open[0].children[0];
}

// Like deepEqual, but objects may have further keys, since later releases add them, and numbers may differ by a millimetre.
export function holds(actual, expected, place = "value") {
  const differs = `${place} is ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}`;
  if (typeof expected === "number") {
    assert.ok(typeof actual === "number" && Math.abs(actual - expected) <= 1e-3, differs);
  } else if (expected && typeof expected === "object") {
    assert.ok(actual && (!Array.isArray(expected) || actual.length === expected.length), differs);
    Object.entries(expected).forEach(([key, value]) => holds(actual[key], value, `${place}.${key}`));
  } else {
    assert.equal(actual, expected, differs);
  }
}
