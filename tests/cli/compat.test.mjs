// What each release under tests/compat has promised still holds. docs/installing.md says what that is.
import assert from "node:assert/strict";
import fs from "node:fs";
import { describe } from "node:test";
import database from "../compat/database.mjs";
import library from "../compat/library.mjs";
import names from "../compat/names.mjs";
import { openRelease, releaseNames } from "../compat/release.mjs";
import schema from "../compat/schema.mjs";

// The present shipped rules are under test, whatever the caller's own setting is.
delete process.env.MULLION_DATA;
assert.ok(releaseNames.length);

for (const name of releaseNames) {
  const release = openRelease(name);
  const scripts = fs.readdirSync(release.folder).filter((file) => file.endsWith(".mjs"));
  const ownChecks = await Promise.all(scripts.map(async (file) => (await import(`../compat/${name}/${file}`)).default));
  describe(`release ${name}`, () => {
    for (const check of [schema, database, names, library, ...ownChecks]) {
      check(release);
    }
  });
}
