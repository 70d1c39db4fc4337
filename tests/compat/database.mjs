// A release's shipped database still builds, when MULLION_DATA names a copy of it.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import test from "node:test";
import { collection, feature, polygon, program, read, square, write } from "../cli/harness.mjs";
import { filesIn, holds, readXml } from "./release.mjs";

// Tags, the goals that they gave in 1.0, and any that the present rules know more exactly.
const TAGS = [
  [
    { building: "apartments", "building:levels": "4", height: "50 ft", start_date: "1890s", "building:material": "sandstone", shop: "bakery" },
    { use: "apartments", floors: "4", height: "15.24", year: "1890..1899", material: "ashlar", shop: "true" },
  ],
  [
    { building: "detached", "roof:shape": "saltbox", "roof:material": "roof_tiles", "roof:colour": "#804020", "roof:height": "2,5", "roof:orientation": "across" },
    { use: "house", roof: "gabled", roofing: "tile", roof_color: "#804020", roof_height: "2.5", ridge: "across" },
    { roof: "saltbox" },
  ],
  [
    { amenity: "school", min_height: "3 m", "roof:shape": "lean_to", "roof:direction": "SW", "roof:angle": "12", "building:colour": "#c0b090" },
    { use: "civic", base_height: "3", roof: "skillion", roof_direction: "225", pitch: "12", wall_color: "#c0b090" },
  ],
];

function succeed(database, ...words) {
  const result = spawnSync(program, words.flat(), { encoding: "utf8", env: { ...process.env, MULLION_DATA: database } });
  assert.equal(result.status, 0, result.stderr);
  return result.stdout;
}

function buildStrictly(database, ...words) {
  succeed(database, "build", ...words, "--strict", "--report", "report.json");
  return JSON.parse(read("report.json"));
}

export default function (release) {
  test("MULLION_DATA gives its database, in which check finds nothing wrong", release.needsHistory, () => {
    const places = JSON.parse(succeed(release.archived(), "list", "rules", "--json")).map((rule) => rule.place);
    assert.ok(places.length && places.every((place) => place.startsWith(release.archived())));
    holds(JSON.parse(succeed(release.archived(), "check", "--strict", "--json")).findings, []);
  });

  test("its database builds its town in every style, with nothing unmatched", release.needsHistory, (t) => {
    const lots = release.archived("samples/town/buildings.geojson");
    const town = [lots, "--streets", release.archived("samples/town/streets.geojson"), "--crs", "local"];
    const count = JSON.parse(read(lots)).features.length;
    const elements = filesIn(release.archived("styles"), "*.xml").flatMap((file) => readXml(file).children);
    const styles = elements.filter(({ tag }) => tag === "style").map(({ attributes }) => attributes.name);
    assert.ok(styles.length);
    // One run serves all styles. A skipped footprint or an unmatched shape is a warning, and so fails it.
    const { variants } = JSON.parse(succeed(release.archived(), "variants", town, "--sweep", "style", "--lod", "3", "--strict", "--json"));
    assert.deepEqual(variants.filter((it) => it.triangles > 0).map((it) => it.label).sort(), styles.sort());
    for (const lod of [0, 1, 2]) {
      holds(buildStrictly(release.archived(), town, "--lod", `${lod}`), { lod, built: count, unmatched: 0, fallbacks: 0 });
    }
    t.diagnostic(`${styles.length} styles`);
  });

  // Its attributes have fewer values than the present rules name.
  for (const part of ["rulebase/attributes/facts.xml", "rulebase"]) {
    test(`a copy of its ${part} works on top of the present rules`, release.needsHistory, () => {
      const copy = ["--add-rules", release.archived(part)];
      const town = [release.archived("samples/town/buildings.geojson"), "--streets", release.archived("samples/town/streets.geojson"), "--crs", "local"];
      holds(buildStrictly(undefined, town, copy, "--lod", "2"), { unmatched: 0, fallbacks: 0 });
      readsTags(undefined, copy);
    });
  }

  function readsTags(database, more = []) {
    const lots = TAGS.map(([tags], i) => feature({ id: `lot${i}`, ...tags }, polygon(square(16.3 + i / 1000, 48.2, 0.00015))));
    const { buildings } = buildStrictly(database, write("tagged.geojson", collection(lots)), more, "--lod", "1");
    holds(buildings, TAGS.map(([, goals, finer]) => ({ attributes: { ...goals, ...(database || more.length ? {} : finer), longitude: "16", latitude: "48" } })));
  }
  test("its field tables read OSM's tags", release.needsHistory, () => readsTags(release.archived()));
  test("the present field tables read them alike", () => readsTags(undefined));
}
