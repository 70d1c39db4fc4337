// Which cells of the ground are on the stage, in patches of two by two.
import type * as THREE from "three";
import type { Order, Point } from "./api";
import type { Session } from "./session";
import { inSpace } from "./stage";

/** About 2 km across. A browser has no room for the trees of a whole city. */
const MOST_PATCHES = 64;

/** By name, the nearest to `middle` first. */
export function groundOrders(session: Session, middle: THREE.Vector3, lod: number): [string, Order][] {
  const { cell_size, cells } = session.outline.ground;
  const patches = new Map<string, { low: Point; cells: string[] }>();
  for (const [column, row] of session.showsGround && !session.facade ? cells : []) {
    const low: Point = [(column & ~1) * cell_size, (row & ~1) * cell_size];
    const name = `ground ${low}`;
    patches.set(name, { low, cells: [...(patches.get(name)?.cells ?? []), `${column}_${row}`] });
  }
  const away = ([east, north]: Point) => inSpace([east + cell_size, north + cell_size], middle.y).distanceTo(middle);
  return [...patches]
    .sort(([, a], [, b]) => away(a.low) - away(b.low))
    .slice(0, MOST_PATCHES)
    .map(([name, { low, cells }]) => [name, session.groundOrder(cells, { low, high: low.map((side) => side + 2 * cell_size) }, lod)]);
}
