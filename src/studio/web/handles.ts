// Dragging the selected building's corners and height, and drawing a facade by three points.
import * as THREE from "three";
import type { Footprint, Point } from "./api";
import { element, fill, rounded } from "./dom";
import { wallBoxes } from "./figures";
import type { Overlay } from "./overlay";
import type { Session } from "./session";
import { inSpace } from "./stage";
import type { Stage } from "./stage";

/** In metres. */
const LOWEST = 2;
const MOST_CORNERS = 200;

interface Handle {
  node: HTMLElement;
  position: () => THREE.Vector3;
}

const tidy = (point: Point): Point => [rounded(point[0]), rounded(point[1])];

export class Handles {
  private layer = element("div");
  private handles: Handle[] = [];
  private madeFor = "";
  /** The points of the facade that is being drawn. */
  private drawn: Point[] | undefined;
  private draggedHeight: number | undefined;

  constructor(
    private session: Session,
    private stage: Stage,
    private overlay: Overlay,
  ) {
    stage.host.append(this.layer);
    stage.beforeDrawing.push(() => this.place());
    stage.renderer.domElement.addEventListener("pointermove", (event) => this.sketchFacade(event));
    addEventListener("keydown", (event) => event.key === "Escape" && this.drawn && this.draw(undefined));
  }

  private get footprint(): Footprint {
    return this.session.selectedFootprint as Footprint;
  }

  private get rings(): Point[][] {
    return this.session.design.movedRings(this.footprint);
  }

  private get height(): number {
    return this.draggedHeight ?? this.session.facade?.height ?? this.session.facts.get(this.footprint.id)?.height ?? 0;
  }

  private get foot(): THREE.Vector3 {
    const points = this.rings[0].map((point) => inSpace(point, this.footprint.ground));
    return new THREE.Box3().setFromPoints(points).getCenter(new THREE.Vector3());
  }

  private add(label: string, className: string, position: Handle["position"], move: (event: PointerEvent) => void): void {
    const node = element("button", { className: `handle ${className}`, ariaLabel: label, title: `Drag: ${label}` });
    node.onpointerdown = (event) => node.setPointerCapture(event.pointerId);
    node.onpointermove = (event) => {
      if (node.hasPointerCapture(event.pointerId)) {
        this.session.dragging = true;
        move(event);
        this.overlay.sketch(wallBoxes(this.rings, this.footprint.ground, this.height));
        this.session.changed();
      }
    };
    node.onlostpointercapture = () => {
      this.session.dragging = false;
      this.draggedHeight = undefined;
      this.overlay.sketch(undefined);
      this.session.changed();
    };
    this.handles.push({ node, position });
  }

  private moveCorner(ring: number, index: number, event: PointerEvent): void {
    const to = this.stage.pointOnGround(event, this.footprint.ground);
    if (to && this.session.facade) {
      this.session.facade = { ...this.session.facade, [index ? "end" : "start"]: tidy(to) };
    } else if (to) {
      this.session.design.moveCorner(this.footprint, this.footprint.rings[ring][index], to);
    }
  }

  private moveTop(event: PointerEvent): void {
    const height = (this.draggedHeight = rounded(Math.max(this.stage.heightAbove(event, this.foot), LOWEST), 1));
    if (this.session.facade) {
      this.session.facade = { ...this.session.facade, height };
    } else {
      // A building that stands alone has only the goals for all, which the sliders show.
      this.session.design.briefOf(this.session.footprints.length > 1 ? this.footprint.id : null).goals.set("height", String(height));
    }
  }

  update(): void {
    const footprint = this.drawn ? undefined : this.session.selectedFootprint;
    const hasHeight = !!this.session.facade || this.session.outline.attributes.some(({ name }) => name === "height");
    const key = JSON.stringify([footprint?.id, footprint?.rings.map((ring) => ring.length), hasHeight]);
    if (key !== this.madeFor) {
      this.madeFor = key;
      this.handles = [];
      const corners = footprint?.rings.flatMap((ring, r) => ring.map((_, i) => [r, i])) ?? [];
      corners.slice(0, MOST_CORNERS).forEach(([r, i], number) =>
        this.add(`corner ${number + 1}`, "corner", () => inSpace(this.rings[r][i], this.footprint.ground), (event) => this.moveCorner(r, i, event)),
      );
      if (footprint && hasHeight) {
        this.add("height", "height", () => this.foot.setY(this.footprint.ground + this.height), (event) => this.moveTop(event));
      }
      fill(this.layer, ...this.handles.map((handle) => handle.node));
    }
    this.place();
  }

  private place(): void {
    for (const { node, position } of this.handles) {
      const { x, y, z } = position().project(this.stage.camera);
      node.hidden = z > 1;
      Object.assign(node.style, { left: `${50 + 50 * x}%`, top: `${50 - 50 * y}%` });
    }
  }

  get isDrawing(): boolean {
    return !!this.drawn;
  }

  /** An empty list begins a facade, and none gives it up. */
  draw(points: Point[] | undefined): void {
    const steps = ["its left end on the ground", "its right end", "its height"];
    this.drawn = points;
    this.session.message = points ? `Facade: click ${steps[points.length]}. Esc gives up.` : "";
    this.overlay.sketch(undefined);
    this.session.changed();
  }

  private drawnHeight(event: PointerEvent, end: Point): number {
    return rounded(Math.max(this.stage.heightAbove(event, inSpace(end, 0)), LOWEST), 1);
  }

  private sketchFacade(event: PointerEvent): void {
    const [start, given] = this.drawn ?? [];
    const end = start && (given ?? this.stage.pointOnGround(event, 0));
    if (end) {
      this.overlay.sketch(wallBoxes([[start, end]], 0, given ? this.drawnHeight(event, end) : 0));
    }
  }

  addPoint(event: PointerEvent): void {
    const points = this.drawn ?? [];
    const point = this.stage.pointOnGround(event, 0);
    if (points.length === 2) {
      this.session.showFacade({ start: points[0], end: points[1], height: this.drawnHeight(event, points[1]) });
      this.draw(undefined);
    } else if (point) {
      this.draw([...points, tidy(point)]);
    }
  }
}
