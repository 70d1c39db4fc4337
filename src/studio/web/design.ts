// What the user asks of all buildings and of single ones: a settings file, in memory.
import type { Footprint, Move, Outline, Point } from "./api";
import { rounded } from "./dom";

export interface Brief {
  style: string | null;
  goals: Map<string, string>;
  /** By aspect; the empty name is for all. */
  seeds: Map<string, string>;
  moves: Move[];
}

/** A building's id, or null for all buildings. */
export type Target = string | null;

const quoted = (text: string) => `"${text.replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`)}"`;
const goalLines = (goals: Map<string, string>) => [...goals].map(([name, range]) => `<set attr=${quoted(name)} is=${quoted(range)}/>`);
const indented = (lines: string[]) => lines.map((line) => `  ${line}`);
const styleWords = (name: string, style: string | null) => (style === null ? "" : ` ${name}=${quoted(style)}`);

function linesOf(brief: Brief): string[] {
  return [
    ...goalLines(brief.goals),
    ...[...brief.seeds].map(([aspect, seed]) => `<seed${aspect && ` aspect=${quoted(aspect)}`} is=${quoted(seed)}/>`),
    ...brief.moves.map(({ at, by }) => `<corner at="${at.join(" ")}" by="${by.join(" ")}"/>`),
  ];
}

/** A corner as settings name it: from the south-west corner of the footprint's bounds. */
export function cornerName(footprint: Footprint): (corner: Point) => Point {
  const least = [0, 1].map((axis) => footprint.rings.flat().reduce((low, point) => Math.min(low, point[axis]), Infinity));
  return (corner) => [rounded(corner[0] - least[0]), rounded(corner[1] - least[1])];
}

const isSame = (a: Point, b: Point) => Math.hypot(a[0] - b[0], a[1] - b[1]) < 0.05;

export class Design {
  private briefs = new Map<Target, Brief>();

  constructor(saved: Outline["briefs"]) {
    this.briefOf(null);
    for (const { id, style, goals, seeds, moves } of saved) {
      const brief = this.briefOf(id);
      brief.style = style ?? brief.style;
      brief.goals = new Map([...brief.goals, ...goals]);
      brief.seeds = new Map(seeds.some(([aspect]) => !aspect) ? seeds : [...brief.seeds, ...seeds]);
      brief.moves.push(...moves);
    }
  }

  briefOf(target: Target): Brief {
    if (!this.briefs.has(target)) {
      this.briefs.set(target, { style: null, goals: new Map(), seeds: new Map(), moves: [] });
    }
    return this.briefs.get(target) as Brief;
  }

  clear(target: Target): void {
    this.briefs.delete(target);
  }

  /** The buildings that have settings of their own. */
  exceptions(): string[] {
    return [...this.briefs].flatMap(([id, brief]) => (id !== null && (brief.style !== null || linesOf(brief).length) ? [id] : []));
  }

  seedOf(target: Target, aspect: string): string {
    const own = this.briefOf(target).seeds;
    return own.get(aspect) ?? own.get("") ?? (target === null ? "0" : this.seedOf(null, aspect));
  }

  /** The locked aspects keep the seeds that they have. */
  reseed(target: Target, seed: string, locked: Iterable<string>): void {
    const kept = [...locked].map((aspect): [string, string] => [aspect, this.seedOf(target, aspect)]);
    this.briefOf(target).seeds = new Map([["", seed], ...kept]);
  }

  nextSeed(target: Target, aspect: string): string {
    return String(BigInt.asUintN(64, BigInt(this.seedOf(target, aspect)) + 1n));
  }

  /** `corner` is where it lies in the footprint as read. */
  moveCorner(footprint: Footprint, corner: Point, to: Point): void {
    const brief = this.briefOf(footprint.id);
    const at = cornerName(footprint)(corner);
    const by: Point = [rounded(to[0] - corner[0]), rounded(to[1] - corner[1])];
    brief.moves = [...brief.moves.filter((move) => !isSame(move.at, at)), { at, by }];
  }

  movedRings(footprint: Footprint): Point[][] {
    const moves = this.briefs.get(footprint.id)?.moves ?? [];
    const nameOf = cornerName(footprint);
    const moved = (corner: Point): Point => {
      const by = moves.find((move) => isSame(move.at, nameOf(corner)))?.by ?? [0, 0];
      return [corner[0] + by[0], corner[1] + by[1]];
    };
    return footprint.rings.map((ring) => ring.map(moved));
  }

  /** With the settings for all, and those of the buildings that `keeps` accepts. */
  settingsText(keeps: (id: string) => boolean = () => true): string {
    const all = this.briefOf(null);
    const buildings = this.exceptions()
      .filter(keeps)
      .flatMap((id) => {
        const brief = this.briefOf(id);
        return [`<building id=${quoted(id)}${styleWords("style", brief.style)}>`, ...indented(linesOf(brief)), "</building>"];
      });
    return [`<settings version="1"${styleWords("style", all.style)}>`, ...indented([...linesOf(all), ...buildings]), "</settings>\n"].join("\n");
  }

  /** Its weight keeps it from being picked for buildings that do not name it. */
  styleText(target: Target, name: string, parent: string | null): string {
    const goals = new Map([...this.briefOf(null).goals, ...this.briefOf(target).goals]);
    const style = [`<style name=${quoted(name)}${styleWords("extends", parent)} weight="0">`, ...indented(goalLines(goals)), "</style>"];
    return ['<mullion version="1">', ...indented(style), "</mullion>\n"].join("\n");
  }
}
