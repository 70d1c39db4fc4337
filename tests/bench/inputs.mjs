// Made-up inputs of any size.
import { collection, feature, polygon, square, write } from "../cli/harness.mjs";

// A fixed sequence that never repeats, from 0 to 1.
export const spread = (i, step) => (i * step) % 1;

// Free-standing lots of about 30 by 15 m, no two alike.
export function referenceLots(count) {
  const across = Math.ceil(Math.sqrt(count / 2));
  const lot = (i) => square(40 * (i % across), 24 * Math.floor(i / across), 29.5 + spread(i, 0.618034), 14.5 + spread(i, 0.754878));
  return [write(`lots-${count}.geojson`, collection(Array.from({ length: count }, (_, i) => feature({ id: `l${i}` }, polygon(lot(i)))))), "--crs", "local"];
}

// Terraces of eight small houses, no two alike, which share their walls.
export function terraces(count) {
  const across = Math.ceil(Math.sqrt(count / 8 / 3));
  const house = (i) => {
    const [row, edge] = [i >> 3, (k) => 7 * (k % 9) + 2 * spread(k, 0.618034)];
    const [left, right] = [0, 1].map((side) => edge(9 * row + (i % 8) + side));
    return square(72 * (row % across) + left, 26 * Math.floor(row / across), right - left, 8 + 4 * spread(i, 0.754878));
  };
  return [write(`houses-${count}.geojson`, collection(Array.from({ length: count }, (_, i) => feature({ id: `h${i}`, floors: 1 + (i % 3) }, polygon(house(i)))))), "--crs", "local"];
}

// Ten symbols make a facade. Each has a tenth of the rules, which state three of 40 attributes.
export function database(count) {
  const SYMBOLS = {
    Facade: (n) => `split(y) { ~${2.9 + n / 5}: Floor }*`,
    Floor: (n) => `split(x) { ~${2.4 + n / 5}: set(a0, split.index % 3 / 3) Tile }*`,
    Tile: (n) => `split(x) { ~1: Wall | ${1.1 + n / 5}: Bay | ~1: Wall }`,
    Bay: (n) => `split(y) { ${0.7 + n / 5}: Wall | 0.1: Sill | 1.5: Window | ~1: Wall }`,
    Sill: (n) => `extrude(${0.1 + n / 10}) Solid`,
    Window: (n) => `t(0, 0, -rand(0.1, ${0.1 + n / 10})) split(x) { 0.06: Bar | ~1: Sash | 0.06: Bar | ~1: Sash | 0.06: Bar }`,
    Sash: (n) => `split(y) { 0.06: Bar | ~1: Glass | ${0.05 + n / 50}: Bar }`,
    Bar: (n) => `extrude(${0.03 + n / 50}) Solid`,
    Glass: (n) => `color(0.1, 0.2, ${n})`,
    Wall: (n) => `color(0.8, 0.7, ${n})`,
  };
  const attributes = Array.from({ length: 40 }, (_, i) => `<attribute name="a${i}" type="number" min="0" max="1" default="${i % 4 ? "*" : "0.2..0.7"}"/>`);
  const rules = Array.from({ length: count }, (_, i) => {
    const [symbol, body] = Object.entries(SYMBOLS)[i % 10];
    const when = (k) => `<when attr="a${(Math.floor(i / 10) * 7 + 13 * k) % 40}" is="${(0.6 * spread(i + k, 0.618034)).toFixed(3)}..${(0.6 + 0.4 * spread(i + k, 0.754878)).toFixed(3)}"/>`;
    return `<rule id="r${i}" symbol="${symbol}">${i < 10 ? "" : [0, 1, 2].map(when).join("")}<do>${body(spread(i, 0.569840))}</do></rule>`;
  });
  const lot = '<rule id="lot" symbol="Lot"><do>extrude(18) comp(f) { side: Facade | top: Roof }</do></rule>';
  return write(`rules-${count}.xml`, ['<mullion version="1">', ...attributes, lot, ...rules, "</mullion>"].join("\n"));
}
