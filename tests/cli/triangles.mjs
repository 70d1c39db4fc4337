// The triangles of a GLB in metres east, north and up, and questions about them. None of the engine's code is used.
import { MeshoptDecoder } from "meshoptimizer/decoder";
import { readGlb } from "./harness.mjs";

await MeshoptDecoder.ready;

export function numbers(gltf, index) {
  const { bufferView, componentType, byteOffset = 0, count, type } = gltf.accessors[index];
  const packed = gltf.bufferViews[bufferView].extensions?.EXT_meshopt_compression;
  const bytes = packed ? new Uint8Array(packed.count * packed.byteStride) : new Uint8Array(gltf.view(bufferView));
  if (packed) {
    const source = gltf.binary.subarray(packed.byteOffset).subarray(0, packed.byteLength);
    MeshoptDecoder.decodeGltfBuffer(bytes, packed.count, packed.byteStride, source, packed.mode, packed.filter);
  }
  const Numbers = { 5123: Uint16Array, 5125: Uint32Array, 5126: Float32Array }[componentType];
  return new Numbers(bytes.buffer, byteOffset, count * (type === "VEC3" ? 3 : 1));
}

function placed({ translation = [0, 0, 0], rotation: [x, y, z, w] = [0, 0, 0, 1], scale = [1, 1, 1] }, point) {
  const turned = ([a, b, c]) => [y * c - z * b, z * a - x * c, x * b - y * a];
  const scaled = point.map((value, k) => value * scale[k]);
  const swing = turned(turned(scaled).map((value, k) => value + w * scaled[k]));
  return scaled.map((value, k) => value + 2 * swing[k] + translation[k]);
}

// Each has `corners`, and the `object` and `role` that it belongs to. EXT_mesh_gpu_instancing is not read.
export function trianglesOf(file) {
  const gltf = readGlb(file);
  const below = (node, object, place) => [
    ...(gltf.meshes[node.mesh]?.primitives ?? []).flatMap(({ attributes, indices, material }) => {
      const at = numbers(gltf, attributes.POSITION);
      const corners = Array.from({ length: at.length / 3 }, (_, i) => place([at[3 * i], at[3 * i + 1], at[3 * i + 2]])).map(([x, y, z]) => [x, -z, y]);
      const [order, role] = [numbers(gltf, indices), gltf.materials[material].extras?.role];
      return Array.from({ length: order.length / 3 }, (_, t) => ({ object, role, corners: [0, 1, 2].map((k) => corners[order[3 * t + k]]) }));
    }),
    ...(node.children ?? []).map((i) => gltf.nodes[i]).flatMap((child) => below(child, object, (point) => place(placed(child, point)))),
  ];
  return gltf.scenes[0].nodes.map((i) => gltf.nodes[i]).flatMap((node) => below(node, node.name, (point) => placed(node, point)));
}

const cross = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

// As seen from above; negative if it faces down.
export const planArea = ({ corners }) => cross(...corners) / 2;

// Gives a function that lists the items whose `corners` may lie within a centimetre of a point, seen from above.
function indexed(items, side) {
  const squares = new Map();
  for (const item of items) {
    const [columns, rows] = [0, 1].map((k) => item.corners.map((corner) => corner[k]))
      .map((all) => [Math.min(...all) - 0.01, Math.max(...all) + 0.01].map((end) => Math.floor(end / side)));
    for (let column = columns[0]; column <= columns[1]; column++) {
      for (let row = rows[0]; row <= rows[1]; row++) {
        const key = column * 65536 + row;
        squares.has(key) ? squares.get(key).push(item) : squares.set(key, [item]);
      }
    }
  }
  return ([x, y]) => squares.get(Math.floor(x / side) * 65536 + Math.floor(y / side)) ?? [];
}

// Gives a function that lists the triangles that face up over or under a point, the highest first, each with its `height` there.
export function surfaceOf(triangles) {
  const near = indexed(triangles.filter((it) => planArea(it) > 1e-7), 4);
  return (point) => near(point).flatMap((it) => {
    const [a, b, c] = it.corners;
    const shares = [cross(point, b, c), cross(a, point, c), cross(a, b, point)].map((share) => share / cross(a, b, c));
    return shares.every((share) => share >= 0) ? [{ ...it, height: shares[0] * a[2] + shares[1] * b[2] + shares[2] * c[2] }] : [];
  }).sort((a, b) => b.height - a.height);
}

function distance(point, [from, to]) {
  const [along, offset] = [to, point].map((end) => end.map((value, k) => value - from[k]));
  const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  const share = Math.min(Math.max(dot(along, offset) / dot(along, along), 0), 1);
  return Math.hypot(...offset.map((value, k) => value - share * along[k]));
}

// The middles of the edges that no other edge comes within `tolerance` of.
export function openEdges(triangles, tolerance) {
  const edges = new Map();
  for (const triangle of triangles) {
    const names = triangle.corners.map((corner) => corner.map((value) => Math.round(value * 1e4)).join());
    for (const [from, to] of new Set(names).size === 3 ? [[0, 1], [1, 2], [2, 0]] : []) {
      if (!edges.get(`${names[to]} ${names[from]}`)?.pop()) {
        const name = `${names[from]} ${names[to]}`;
        edges.set(name, [...(edges.get(name) ?? []), { corners: [triangle.corners[from], triangle.corners[to]] }]);
      }
    }
  }
  const unpaired = [...edges.values()].flat();
  const near = indexed(unpaired, 4);
  return unpaired.flatMap((edge) => {
    const middle = edge.corners[0].map((value, k) => (value + edge.corners[1][k]) / 2);
    return near(middle).some((other) => other !== edge && distance(middle, other.corners) <= tolerance) ? [] : [middle];
  });
}
