// The page's state. Its parts change it, call `changed`, and follow it in their `update`.
import { problemsOf, server } from "./api";
import type { Facade, Footprint, Order, Outline, Problem, State } from "./api";
import { Design } from "./design";
import type { Target } from "./design";

/** What the last model says of a building. */
export interface Facts {
  style: string | null;
  attributes: Record<string, string>;
  height: number;
  triangles: number;
}

export const FINEST_LOD = 3;
/** A building's settings can matter to others this many metres away: a little over DISTRICT_REACH in site/site.h. */
const NEIGHBOURHOOD = 80;

export interface Bounds {
  low: number[];
  high: number[];
}

const areNear = (a?: Bounds, b?: Bounds) =>
  !!a && !!b && [0, 1].every((axis) => Math.max(a.low[axis] - b.high[axis], b.low[axis] - a.high[axis]) < NEIGHBOURHOOD);

export function boundsOf(footprint: Footprint): Bounds {
  const points = footprint.rings.flat();
  const extreme = (pick: (a: number, b: number) => number) => [0, 1].map((axis) => points.map((point) => point[axis]).reduce((a, b) => pick(a, b)));
  return { low: extreme(Math.min), high: extreme(Math.max) };
}

export class Session {
  design: Design;
  savedSettings: string;
  savedRevision: string;
  /** Shown in place of the footprints. */
  facade: Facade | undefined;
  selected: string | null = null;
  appliesToSelected = false;
  /** Null for automatic. */
  lod: number | null = null;
  showsGround = true;
  dragging = false;
  /** The ray that picked a part, and the step of its path that is explained. */
  pick: { ray: number[]; step?: number } | null = null;
  readonly facts = new Map<string, Facts>();
  /** By the part of the page that met them. */
  readonly problems = new Map<string, Problem[]>();
  message = "";
  /** How many parts wait for the server. */
  busy = 0;

  private listeners: (() => void)[] = [];
  private bounds = new Map<string, Bounds>();

  constructor(
    public state: State,
    public outline: Outline,
  ) {
    this.design = new Design(outline.briefs);
    this.savedSettings = this.design.settingsText();
    this.savedRevision = outline.revision;
    this.facade = outline.facade;
    this.take(outline);
  }

  private take(outline: Outline): void {
    this.outline = outline;
    this.bounds = new Map(outline.footprints.map((footprint) => [footprint.id, boundsOf(footprint)]));
    this.select(this.selected);
  }

  follow(listener: () => void): void {
    this.listeners.push(listener);
  }

  changed(): void {
    this.listeners.forEach((listener) => listener());
  }

  get footprints(): Footprint[] {
    return this.facade ? [{ id: "facade", ground: 0, rings: [[this.facade.start, this.facade.end]] }] : this.outline.footprints;
  }

  get selectedFootprint(): Footprint | undefined {
    return this.footprints.find((footprint) => footprint.id === this.selected);
  }

  get target(): Target {
    return this.appliesToSelected ? this.selected : null;
  }

  /** A building that stands alone is always selected. */
  select(id: string | null): void {
    const footprints = this.footprints;
    const chosen = footprints.length === 1 ? footprints[0].id : footprints.find((footprint) => footprint.id === id)?.id ?? null;
    this.pick = chosen === this.selected ? this.pick : null;
    this.selected = chosen;
    this.appliesToSelected &&= chosen !== null && footprints.length > 1;
  }

  showFacade(facade: Facade | undefined): void {
    this.facade = facade;
    this.select(null);
  }

  get facadeText(): string | undefined {
    return this.facade && [...this.facade.start, ...this.facade.end, this.facade.height].join();
  }

  /** Leaves out the settings of far buildings, so that equal orders mean equal models. */
  order(ids: string[], lod: number | undefined): Order {
    const settings = this.design.settingsText((other) => ids.some((id) => areNear(this.bounds.get(id), this.bounds.get(other))));
    return { settings, arguments: { id: ids, lod, facade: this.facadeText } };
  }

  /** The same for cells of the ground, which lie within `bounds`. */
  groundOrder(cells: string[], bounds: Bounds, lod: number): Order {
    return { settings: this.design.settingsText((id) => areNear(bounds, this.bounds.get(id))), arguments: { cell: cells, lod } };
  }

  selectedOrder(): Order | undefined {
    return this.selected === null ? undefined : this.order([this.selected], this.lod ?? FINEST_LOD);
  }

  /** Without repeats, errors first. */
  get allProblems(): Problem[] {
    const all = [this.state.problems, ...this.problems.values()].flat();
    const distinct = [...new Map(all.map((problem) => [JSON.stringify(problem), problem])).values()];
    return distinct.sort((a, b) => Number(b.severity === "error") - Number(a.severity === "error"));
  }

  /** Notes what goes wrong under a name, until the next attempt of that name. */
  async attempt(name: string, work: () => Promise<Problem[] | void>): Promise<void> {
    this.busy++;
    try {
      this.problems.set(name, (await work()) ?? []);
    } catch (error) {
      this.problems.set(name, problemsOf(error));
    }
    this.busy--;
    this.changed();
  }

  /** Takes in what has happened to the files. */
  async refresh(): Promise<void> {
    const state = await server.state();
    if (state.latest !== this.state.latest) {
      if (state.good !== this.state.good) {
        this.take(await server.outline());
      }
      this.state = state;
      this.changed();
    }
  }
}

/** Keeps one answer of the server's up to date, with one request under way at most. */
export class Follower {
  private key = "";
  private running = false;

  constructor(
    private session: Session,
    private name: string,
  ) {}

  /** Does the work unless it was last done for an equal question and the same rules. */
  want(question: unknown, work: () => Promise<Problem[] | void>): void {
    const key = JSON.stringify([question, this.session.state.good]);
    if (key !== this.key && !this.running) {
      this.key = key;
      this.running = true;
      void this.session.attempt(this.name, () => Promise.resolve().then(work).finally(() => (this.running = false)));
    }
  }
}
