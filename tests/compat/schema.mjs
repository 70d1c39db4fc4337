// Proves that a release's stored files leave no part of its schema untried.
import assert from "node:assert/strict";
import test from "node:test";
import { assertNone, filesIn, readXml } from "./release.mjs";

// Each element, XML attribute and listed value, by its path, such as "/mullion/rule@role=wall".
function allowedBy(grammar) {
  const defines = Object.fromEntries(grammar.children.map((it) => [it.attributes.name ?? it.tag, it]));
  function within({ tag, attributes, children, text }, path) {
    if (tag === "ref") {
      return within(defines[attributes.name], path);
    }
    const step = { element: `/${attributes.name}`, attribute: `@${attributes.name}`, value: `=${text}` }[tag];
    return [...(step ? [path + step] : []), ...children.flatMap((child) => within(child, path + (step ?? "")))];
  }
  return within(defines.start, "");
}

function usedBy({ tag, attributes, children }, parent = "") {
  const path = `${parent}/${tag}`;
  const own = Object.entries(attributes).flatMap(([name, value]) => [`${path}@${name}`, `${path}@${name}=${value}`]);
  return [path, ...own, ...children.flatMap((child) => usedBy(child, path))];
}

export default function (release) {
  test("the stored files use every element, XML attribute and listed value of its schema", release.needsHistory, (t) => {
    const allowed = allowedBy(readXml(release.archived("rulebase/mullion.rng")));
    const used = new Set(release.storedFolders.flatMap((folder) => filesIn(folder, "*.xml")).flatMap((file) => usedBy(readXml(file))));
    assert.ok(allowed.includes("/mullion/rule@role=wall"));
    assertNone("no stored file uses", allowed.filter((path) => !used.has(path)));
    t.diagnostic(`${allowed.length} paths`);
  });
}
