// The buildings and the ground on the stage, fetched in batches of neighbours.
// A batch is fetched again only when its order changes, and keeps its last good model if that fails.
import * as THREE from "three";
import { server } from "./api";
import type { Footprint, Order } from "./api";
import { buildingOf, readBatch } from "./batch";
import { groundOrders } from "./ground";
import { FINEST_LOD } from "./session";
import type { Session } from "./session";
import { dispose, inSpace } from "./stage";
import type { Stage } from "./stage";

const LARGEST_BATCH = 48;
const SELECTED = "selected";

/** Halves them across their longer extent until each batch is small enough. */
function inBatches(footprints: Footprint[]): Footprint[][] {
  if (footprints.length <= LARGEST_BATCH) {
    return [footprints];
  }
  const [east, north] = [0, 1].map((axis) => {
    const at = (footprint: Footprint) => footprint.rings[0][0][axis];
    const sorted = [...footprints].sort((a, b) => at(a) - at(b));
    return { sorted, extent: at(sorted[sorted.length - 1]) - at(sorted[0]) };
  });
  const { sorted } = east.extent > north.extent ? east : north;
  return [...inBatches(sorted.slice(0, sorted.length >> 1)), ...inBatches(sorted.slice(sorted.length >> 1))];
}

function automaticLod(count: number): number {
  return count <= 12 ? FINEST_LOD : count <= 1500 ? 2 : 1;
}

export class Models {
  private buildings = new THREE.Group();
  private ground = new THREE.Group();
  private shown = new Map<string, { key: string; object?: THREE.Object3D }>();
  private batched: { of?: Footprint[]; batches: Footprint[][] } = { batches: [] };
  private fetching = false;

  constructor(
    private session: Session,
    private stage: Stage,
  ) {
    stage.scene.add(this.buildings, this.ground);
  }

  /** The selected building comes first, then those near the middle of the view, and then the ground. */
  private orders(): Map<string, Order> {
    const { session } = this;
    const footprints = session.footprints;
    this.batched = this.batched.of === footprints ? this.batched : { of: footprints, batches: inBatches(footprints) };
    const selected = session.selectedOrder();
    const lod = session.lod ?? automaticLod(footprints.length);
    const others = this.batched.batches
      .map((batch, index) => ({ index, rest: batch.filter((footprint) => footprint.id !== session.selected) }))
      .filter(({ rest }) => rest.length)
      .map((batch) => ({ ...batch, away: inSpace(batch.rest[0].rings[0][0], 0).distanceTo(this.stage.controls.target) }))
      .sort((a, b) => a.away - b.away)
      .map(({ index, rest }): [string, Order] => [`batch ${index}`, session.order(rest.map((footprint) => footprint.id), lod)])
      .concat(groundOrders(session, this.stage.controls.target, lod));
    return new Map(selected ? [[SELECTED, selected], ...others] : others);
  }

  private show(name: string, key: string, object?: THREE.Object3D): void {
    const old = this.shown.get(name)?.object;
    if (old) {
      dispose(old);
    }
    this.shown.set(name, { key, object });
    this.stage.redraw();
  }

  private async fetch(name: string, key: string, order: Order) {
    try {
      this.shown.set(name, { ...this.shown.get(name), key });
      const { glb, warnings } = await server.model(order);
      const { object, facts } = await readBatch(glb);
      if (order.arguments.cell) {
        this.ground.add(object);
      } else {
        this.buildings.add(object);
        facts.forEach((fact, id) => this.session.facts.set(id, fact));
      }
      this.show(name, key, object);
      return warnings;
    } finally {
      this.fetching = false;
    }
  }

  update(): void {
    if (this.fetching || this.session.dragging) {
      return;
    }
    const orders = this.orders();
    for (const [name, order] of orders) {
      const key = JSON.stringify([order, this.session.state.good]);
      if (this.shown.get(name)?.key !== key) {
        this.fetching = true;
        void this.session.attempt(name, () => this.fetch(name, key, order));
        return;
      }
    }
    for (const name of this.shown.keys()) {
      if (!orders.has(name)) {
        this.show(name, "");
        this.shown.delete(name);
        this.session.problems.delete(name);
      }
    }
  }

  get isSelectedCurrent(): boolean {
    return !this.fetching && this.shown.get(SELECTED)?.key === JSON.stringify([this.session.selectedOrder(), this.session.state.good]);
  }

  showSelected(visible: boolean): void {
    const object = this.shown.get(SELECTED)?.object;
    if (object && object.visible !== visible) {
      object.visible = visible;
      this.stage.redraw();
    }
  }

  buildingAt(raycaster: THREE.Raycaster): string | null {
    const [hit] = raycaster.intersectObject(this.buildings);
    return hit ? buildingOf(hit) : null;
  }
}
