// A release's embed.c, compiled against that release's header, runs on the present library and prints embed.txt.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import test from "node:test";
import { built, read, root, tool, write } from "../cli/harness.mjs";
import { assertNone } from "./release.mjs";

const cached = (name) => read(`${built}/CMakeCache.txt`).match(new RegExp(`^${name}:\\w+=(.*)$`, "m"))?.[1];

// A sanitized library runs only in a program that has the same compiler's runtime, so the build's own choice comes first.
const [compiler, ...compilerFlags] = cached("CMAKE_C_COMPILER") ? [cached("CMAKE_C_COMPILER")] : (process.env.CC || "cc").split(" ");
const sanitizers = cached("MULLION_SANITIZE") || process.env.MULLION_SANITIZE;
const flags = [...compilerFlags, "-std=c11", "-D_XOPEN_SOURCE=700", ...(sanitizers ? [`-fsanitize=${sanitizers}`, "-fno-sanitize-recover=all"] : [])];

export default function (release) {
  const source = `${release.folder}/embed.c`;
  if (!fs.existsSync(source)) {
    return;
  }

  function printsItsText(headers) {
    tool(compiler, flags, "-Wall", "-Werror", `-I${headers}`, source, "-o", "embed", `-L${built}`, "-l:libmullion.so.1", "-lm");
    const result = spawnSync("./embed", [release.folder], { encoding: "utf8", env: { ...process.env, LD_LIBRARY_PATH: built } });
    assert.equal(result.status, 0, `${result.signal ?? ""} ${result.stderr}`);
    assert.equal(result.stdout, read(`${release.folder}/embed.txt`));
  }
  test("a program compiled against its header runs on the present library", release.needsHistory, () => printsItsText(release.archived("src/include")));
  test("the same source compiles against the present header, and prints the same", () => printsItsText(`${root}/src/include`));

  // Structs share names such as `size`, so each member is marked as deprecated, and the compiler says which are used.
  test("that program uses every function, constant and member of the header", release.needsHistory, (t) => {
    const header = read(release.archived("src/include/mullion.h")).replace(/\/\/.*/g, "");
    const members = [];
    const marked = header.replace(/(?<=typedef struct (\w+) \{)[^}]*/g, (body, struct) =>
      body.replace(/(\w+)(\[\d+\])*(?=[,;])/g, (declarator, name) => {
        members.push(`${struct}.${name}`);
        return `${declarator} __attribute__((deprecated("<${struct}.${name}>")))`;
      }),
    );
    write("marked/mullion.h", marked);
    const { stderr } = spawnSync(compiler, [...flags, "-fsyntax-only", "-isystem", "marked", source], { encoding: "utf8" });
    const used = new Set([...stderr.matchAll(/embed\.c:\d+:\d+: .*<([\w.]+)>/g)].map(([, member]) => member));
    const names = [...new Set(header.match(/\bmullion_\w+|\bMULLION_(?!H\b|API\b)\w+/g))];
    const text = read(source);
    assert.ok(members.length && names.length);
    assertNone("embed.c does not use", [...members.filter((it) => !used.has(it)), ...names.filter((name) => !new RegExp(`\\b${name}\\b`).test(text))]);
    t.diagnostic(`${members.length} members, ${names.length} functions and constants`);
  });
}
