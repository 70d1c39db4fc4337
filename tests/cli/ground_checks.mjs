// What must hold of any ground, measured on the triangles that were written.
import fs from "node:fs";
import { read, root, write } from "./harness.mjs";
import { openEdges, planArea, surfaceOf } from "./triangles.mjs";

export const CELL = 128;
const SURFACES = {
  street: ["Street", "Junction", "LaneLine", "Crossing"],
  pavement: ["StreetMargin", "Pavement", "Path"],
  water: ["Water"],
  ground: ["Floor", "Approach", "Area", "Plot", "Land"],
};
const OTHERS = ["StreetEdge", "Shore", "PlotEdge", "Line", "Bridge", "Point", "StreetSpot", "Spot"];

// The shipped database, with other rules for the start symbols: each surface stays as it was laid out, and nothing stands on it.
// `bodies` gives other rules by symbol. Buildings become slabs far above the ground.
export function bareRules(bodies = {}) {
  const all = {
    Lot: "t(0, 5000, 0) extrude(1) Bare",
    ...Object.fromEntries(Object.entries(SURFACES).flatMap(([role, names]) => names.map((name) => [`Ground${name}`, `role("${role}") Bare`]))),
    ...Object.fromEntries(OTHERS.map((name) => [`Ground${name}`, "NIL"])),
    ...bodies,
  };
  const rules = Object.entries(all).map(([symbol, body]) => `<rule id="bare.${symbol}" symbol="${symbol}"><do>${body}</do></rule>`);
  if (!fs.existsSync("disarmed")) {
    const starts = new RegExp(`symbol="(${Object.keys(all).join("|")})"`, "g");
    for (const name of fs.readdirSync(`${root}/rulebase`, { recursive: true }).filter((it) => it.endsWith(".xml"))) {
      write(`disarmed/${name}`, read(`${root}/rulebase/${name}`).replace(starts, 'symbol="Unused$1"'));
    }
  }
  return ["disarmed", `${root}/controlgrammar`, `${root}/styles`, write("bare.xml", `<mullion version="1">${rules.join("")}</mullion>`)].flatMap((it) => ["--rules", it]);
}

// Of bare ground. Its cells are told from the middles of its triangles, and only their outer border may be open.
export function seamsOf(all, tolerance) {
  const triangles = all.filter((it) => it.corners[0][2] < 4000);
  const cellAt = (x, y) => `${Math.floor(x / CELL)} ${Math.floor(y / CELL)}`;
  const middle = ({ corners }, k) => (corners[0][k] + corners[1][k] + corners[2][k]) / 3;
  const cells = new Set(triangles.filter((it) => planArea(it) > 0.1).map((it) => cellAt(middle(it, 0), middle(it, 1))));
  const isInside = ([x, y]) => [-0.01, 0.01].every((dx) => [-0.01, 0.01].every((dy) => cells.has(cellAt(x + dx, y + dy))));
  const total = (areas) => areas.reduce((sum, area) => sum + area, 0);
  return {
    cells: cells.size,
    cracks: openEdges(triangles, tolerance).filter(isInside),
    // In square metres.
    surplus: total(triangles.map(planArea)) - cells.size * CELL * CELL,
    upsideDown: -total(triangles.map(planArea).filter((area) => area < 0)),
  };
}

// In metres: a person's height, and how far a doorway reaches out.
const HEAD = 2;
const DOORSTEP = 1;

// Of the shipped ground: the corners of plants and furniture, below head height, that are in the way.
export function obstaclesOf(triangles) {
  const isGround = (it) => it.object.startsWith("ground/");
  const standing = triangles.filter((it) => isGround(it) && ["plant", "furniture"].includes(it.role));
  const ground = surfaceOf(triangles.filter((it) => isGround(it) && ["street", "pavement", "ground", "water"].includes(it.role)));
  const roofs = surfaceOf(triangles.filter((it) => !isGround(it) && it.role === "roof"));
  const doorways = surfaceOf(triangles.filter((it) => !isGround(it) && it.role === "door").flatMap(doorwayBefore));
  const found = { checked: 0, inStreets: [], inBuildings: [], inDoorways: [] };
  for (const corner of new Map(standing.flatMap((it) => it.corners.map((at) => [at.join(), at]))).values()) {
    const under = ground(corner).find((it) => it.height < corner[2] + 0.3);
    if (under && corner[2] < under.height + HEAD && corner[2] > under.height + 0.05) {
      found.checked++;
      // What only leans over an edge, or stands under the eaves, is not in the way.
      const allRound = (reach, holds) => [[reach, 0], [-reach, 0], [0, reach], [0, -reach]].every(([x, y]) => holds([corner[0] + x, corner[1] + y]));
      if (under.role === "street" && allRound(0.3, (at) => ground(at).some((it) => it.role === "street"))) {
        found.inStreets.push(corner);
      }
      if (allRound(1.5, (at) => roofs(at).length)) {
        found.inBuildings.push(corner);
      }
      if (doorways(corner).some((it) => Math.abs(corner[2] - it.height) < HEAD)) {
        found.inDoorways.push(corner);
      }
    }
  }
  return found;
}

// Two triangles on the floor before a large upright piece of a door.
function doorwayBefore({ corners }) {
  const [a, b] = [[0, 1], [1, 2], [2, 0]].map((ends) => ends.map((i) => corners[i]))
    .find(([from, to]) => Math.abs(from[2] - to[2]) < 0.01 && Math.hypot(to[0] - from[0], to[1] - from[1]) > 0.5) ?? [];
  const rise = a ? corners.find((it) => it !== a && it !== b)[2] - a[2] : 0;
  if (rise < 1) {
    return [];
  }
  const scale = DOORSTEP / Math.hypot(b[0] - a[0], b[1] - a[1]);
  const out = ([x, y, z]) => [x + (b[1] - a[1]) * scale, y - (b[0] - a[0]) * scale, z];
  return [{ corners: [b, a, out(a)] }, { corners: [b, out(a), out(b)] }];
}
