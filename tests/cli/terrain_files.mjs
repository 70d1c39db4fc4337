// Rasters whose heights follow by arithmetic, and a way to ask the program for the terrain's height.
import { collection, feature, measure, polygon, square, tool, write } from "./harness.mjs";

// An ASCII grid with `height` at the middle of each cell.
export function grid(name, height, { west = 0, south = 0, cell = 10, columns = 30, rows = columns, header = "" } = {}) {
  const lines = Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => height(west + (column + 0.5) * cell, south + (rows - row - 0.5) * cell).toFixed(4)).join(" "),
  );
  return write(name, `ncols ${columns}\nnrows ${rows}\nxllcorner ${west}\nyllcorner ${south}\ncellsize ${cell}\n${header}${lines.join("\n")}\n`);
}

export function translate(name, from, ...words) {
  tool("gdal_translate", "-q", ...words, from, name);
  return name;
}

// Posts 20 cm wide, in units of so many metres.
export const posts = (places, unit = 1) =>
  write("posts.geojson", collection(places.map(([x, y], i) => feature({ id: `p${i}` }, polygon(square(x - 0.1 / unit, y - 0.1 / unit, 0.2 / unit))))));

// The floor level of each building, with what was printed as `stderr`.
export function floors(...words) {
  const { objects, stderr } = measure(...words);
  return Object.assign(Object.values(objects).map((it) => it.max[1] - 1), { stderr });
}
