// The panel with the style, the seeds and the goals.
import type { Outline } from "./api";
import type { Brief } from "./design";
import { button, element, fill, option, row } from "./dom";
import { goalControl } from "./goal_control";
import type { Session } from "./session";

export class DesignPanel {
  private builtFor = "";
  /** Each brings one control up to date. */
  private refreshers: (() => void)[] = [];
  private locked: Set<string>;

  constructor(
    private session: Session,
    private host: HTMLElement,
    private saving: HTMLElement,
  ) {
    this.locked = new Set([...this.brief.seeds.keys()].filter(Boolean));
  }

  private get brief(): Brief {
    return this.session.design.briefOf(this.session.target);
  }

  private changing<Given extends unknown[]>(change: (...given: Given) => unknown): (...given: Given) => void {
    return (...given) => {
      change(...given);
      this.session.message = "";
      this.session.changed();
    };
  }

  private targetControls(): HTMLElement {
    const { session } = this;
    const all = button("All buildings", this.changing(() => (session.appliesToSelected = false)));
    const one = button("", this.changing(() => (session.appliesToSelected = true)), { className: "wide", id: "apply-selected" });
    const reset = button("Reset", this.changing(() => {
      session.design.clear(session.target);
      if (session.footprints.length === 1) {
        session.design.clear(session.selected);
      }
    }), { title: "Forget the style, goals, seeds and moved corners" });
    this.refreshers.push(() => {
      all.ariaPressed = String(!session.appliesToSelected);
      one.ariaPressed = String(session.appliesToSelected);
      one.disabled = session.selected === null || session.footprints.length === 1;
      one.textContent = one.disabled ? "Selected" : `Only ${session.selected}`;
    });
    return row(all, one, reset);
  }

  private styleControls({ styles }: Outline): HTMLElement[] {
    const unnamed = option("", "");
    const menu = element("select", { className: "wide", ariaLabel: "Style" }, unnamed, ...styles.map(({ name }) => option(name, name)));
    const doc = element("p", { className: "faint" });
    menu.onchange = this.changing(() => (this.brief.style = menu.value || null));
    this.refreshers.push(() => {
      const present = this.session.facts.get(this.session.selected ?? "")?.style;
      unnamed.textContent = this.session.target === null ? "best match" : "as for all";
      menu.value = this.brief.style ?? "";
      const style = styles.find(({ name }) => name === (this.brief.style ?? present));
      doc.textContent = style ? `${style.name}${style.doc ? `: ${style.doc}` : ""}` : "";
    });
    return [row(menu), doc];
  }

  private aspectControls(aspect: string): HTMLElement {
    const { session } = this;
    const lock = element("input", { type: "checkbox", ariaLabel: `lock ${aspect}`, checked: this.locked.has(aspect) });
    lock.onchange = () => (lock.checked ? this.locked.add(aspect) : this.locked.delete(aspect));
    const reroll = this.changing(() => this.brief.seeds.set(aspect, session.design.nextSeed(session.target, aspect)));
    return row(
      element("label", { className: "wide", title: `Lock: Reroll keeps the ${aspect}` }, lock, aspect),
      button("↻", reroll, { ariaLabel: `reroll ${aspect}`, title: `Reroll only the ${aspect}` }),
    );
  }

  private seedControls({ aspects }: Outline): HTMLElement[] {
    const { session } = this;
    const reseed = this.changing((seed: string) => session.design.reseed(session.target, seed, this.locked));
    const seed = element("input", { type: "text", ariaLabel: "Seed", pattern: "[0-9]{1,19}", required: true });
    seed.onchange = () => seed.reportValidity() && reseed(seed.value);
    this.refreshers.push(() => {
      seed.value = document.activeElement === seed ? seed.value : session.design.seedOf(session.target, "");
    });
    return [
      row(seed, button("Reroll", () => reseed(session.design.nextSeed(session.target, "")), { className: "wide" })),
      element("p", { className: "faint" }, "Ticked aspects are locked."),
      element("div", { className: "aspects" }, ...aspects.map((aspect) => this.aspectControls(aspect))),
    ];
  }

  private goalControls({ attributes, aspects }: Outline): HTMLElement[] {
    const { session } = this;
    const search = element("input", { type: "search", className: "wide", placeholder: "Find a goal", ariaLabel: "Find a goal" });
    const groups = [...aspects, ""].flatMap((aspect) => {
      const members = attributes.filter((attribute) => attribute.aspect === aspect).map((attribute) => {
        const { name, doc } = attribute;
        const control = goalControl(attribute, this.changing((range) => (range === undefined ? this.brief.goals.delete(name) : this.brief.goals.set(name, range))));
        this.refreshers.push(() => control.show(this.brief.goals.get(name), session.facts.get(session.selected ?? "")?.attributes[name]));
        return { node: control.node, words: `${name} ${doc}`.toLowerCase() };
      });
      const node = element("details", {}, element("summary", {}, aspect || "general"), ...members.map((member) => member.node));
      return members.length ? [{ node, members }] : [];
    });
    search.oninput = () =>
      groups.forEach(({ node, members }) => {
        members.forEach((member) => (member.node.hidden = !member.words.includes(search.value.toLowerCase())));
        node.hidden = members.every((member) => member.node.hidden);
        node.open = !!search.value;
      });
    const largest = [...groups].sort((a, b) => b.members.length - a.members.length).slice(0, 1);
    largest.forEach(({ node }) => (node.open = true));
    return [row(search), ...groups.map(({ node }) => node)];
  }

  /** Goals whose attributes the rules no longer have would stop every model. */
  private strayGoals(): HTMLElement {
    const list = element("div");
    this.refreshers.push(() => {
      const strays = [...this.brief.goals.keys()].filter((name) => !this.session.outline.attributes.some((known) => known.name === name));
      fill(list, ...strays.map((name) => row(button(`Unset ${name}`, this.changing(() => this.brief.goals.delete(name))))));
    });
    return list;
  }

  update(): void {
    const { outline } = this.session;
    const key = JSON.stringify([outline.attributes, outline.aspects, outline.styles.map(({ name, doc }) => [name, doc])]);
    if (key !== this.builtFor) {
      const heading = (text: string) => element("h2", {}, text);
      this.builtFor = key;
      this.refreshers = [];
      fill(
        this.host,
        heading("Apply to"),
        this.targetControls(),
        heading("Style"),
        ...this.styleControls(outline),
        heading("Seed"),
        ...this.seedControls(outline),
        heading("Save"),
        this.saving,
        heading("Goals"),
        this.strayGoals(),
        ...this.goalControls(outline),
      );
    }
    this.refreshers.forEach((refresh) => refresh());
  }
}
