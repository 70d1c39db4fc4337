// Writes OSM's elements in its text encodings. An element is as in Overpass's JSON.
import { read, tool } from "./harness.mjs";

const escaped = (text) => String(text).replace(/[&<"\n\t]/g, (it) => `&#${it.charCodeAt(0)};`);
const attributes = (object, ...names) =>
  names.filter((name) => object?.[name] !== undefined).map((name) => ` ${name}="${escaped(object[name])}"`).join("");

function elementXml(element) {
  const nodes = (element.geometry ?? element.nodes ?? []).map(
    (_, i) => `<nd${attributes({ ref: element.nodes?.[i], ...element.geometry?.[i] }, "ref", "lat", "lon")}/>`);
  const members = (element.members ?? []).map(
    (it) => `<member${attributes(it, "type", "ref", "role")}>${(it.geometry ?? []).map((at) => `<nd${attributes(at, "lat", "lon")}/>`).join("")}</member>`);
  const tags = Object.entries(element.tags ?? {}).map(([k, v]) => `<tag${attributes({ k, v }, "k", "v")}/>`);
  const head = attributes(element, "id", "version", "action", "visible", "lat", "lon");
  return `<${element.type}${head}>${[...nodes, ...members, ...tags].join("")}</${element.type}>\n`;
}

export const xml = (elements, more = "") => `<?xml version="1.0" encoding="UTF-8"?>\n<osm version="0.6">\n${elements.map(elementXml).join("")}${more}</osm>\n`;
export const json = (elements, more = {}) => JSON.stringify({ version: 0.6, elements, ...more }, null, 1);

// A square way with its nodes. At the equator a step of 1e-4 degrees is 11.132 m east and 11.057 m north.
export function squareWay(id, x, y, side, tags) {
  const nodes = [[0, 0], [1, 0], [1, 1], [0, 1]].map(
    ([east, north], i) => ({ type: "node", id: id * 10 + i, lon: (x + east * side) / 1e4, lat: (y + north * side) / 1e4 }));
  return [...nodes, { type: "way", id, nodes: [...nodes, nodes[0]].map((it) => it.id), tags }];
}

// As Overpass's `out geom`: ways and members hold their coordinates, and only tagged elements are listed.
export function withGeometry(elements) {
  const known = new Map(elements.map((it) => [it.type + it.id, it]));
  const place = (id) => (known.has(`node${id}`) ? { lat: known.get(`node${id}`).lat, lon: known.get(`node${id}`).lon } : null);
  const geometry = (way) => way?.nodes?.map(place);
  return elements.filter((it) => Object.keys(it.tags ?? {}).length).map((it) => ({
    ...it, geometry: geometry(it), members: it.members?.map((member) => ({ ...member, geometry: geometry(known.get(member.type + member.ref)) })),
  }));
}

// The elements of any OSM file, as osmium reads them.
export function elementsOf(file) {
  const types = { n: "node", w: "way", r: "relation" };
  const plain = (text) => text.replace(/%([0-9a-f]+)%/g, (_, code) => String.fromCodePoint(parseInt(code, 16)));
  const list = (text) => (text ? text.split(",") : []);
  tool("osmium", "cat", file, "-O", "-o", "elements.opl", "-f", "opl,add_metadata=false");
  return read("elements.opl").trim().split("\n").map((line) => {
    const [name, ...rest] = line.split(" ");
    const { T, N, M, x, y } = Object.fromEntries(rest.map((it) => [it[0], it.slice(1)]));
    return {
      type: types[name[0]], id: Number(name.slice(1)), lon: x && Number(x), lat: y && Number(y),
      tags: Object.fromEntries(list(T).map((it) => it.split("=").map(plain))),
      nodes: N && list(N).map((it) => Number(it.slice(1))),
      members: M ? list(M).map((it) => ({ type: types[it[0]], ref: parseInt(it.slice(1)), role: plain(it.split("@")[1]) })) : undefined,
    };
  });
}

// Always into the same order.
export function shuffled(items) {
  return items.map((item, i) => [Math.imul(i + 1, 0x9e3779b1), item]).sort(([a], [b]) => a - b).map(([, item]) => item);
}
