// The controls above the view.
import { button, element, fill, option } from "./dom";
import type { Handles } from "./handles";
import type { Overlay, ScopeView } from "./overlay";
import type { Session } from "./session";

const LODS = ["blocks", "roofs", "openings", "everything"];
const VIEWS: Record<ScopeView, string> = { model: "Model", outlines: "Model and scopes", scopes: "Scopes, level by level" };

export function mountToolbar(host: HTMLElement, session: Session, overlay: Overlay, handles: Handles, frame: () => void): void {
  const lod = element("select", { ariaLabel: "Detail" }, option("", "Detail: automatic"), ...LODS.map((name, level) => option(String(level), `Detail ${level}: ${name}`)));
  const view = element("select", { ariaLabel: "Show" }, ...Object.entries(VIEWS).map(([value, label]) => option(value, label)));
  const level = element("input", { type: "range", min: "0", value: "0", ariaLabel: "Level" });
  const levelText = element("span");
  const levelLabel = element("label", {}, level, levelText);
  const snaps = element("input", { type: "checkbox" });
  const snapText = element("span");
  const ground = element("input", { type: "checkbox", checked: session.showsGround });
  const groundLabel = element("label", {}, ground, "Ground");
  const footprints = button("Footprints", () => {
    session.showFacade(undefined);
    session.changed();
  });
  for (const control of [lod, view, level, snaps, ground]) {
    control.oninput = () => {
      session.lod = lod.value ? Number(lod.value) : null;
      session.showsGround = ground.checked;
      Object.assign(overlay, { view: view.value, level: level.valueAsNumber, showsSnaps: snaps.checked });
      session.changed();
    };
  }
  fill(
    host,
    button("Frame", frame, { title: "Look at the selected building, or at all" }),
    lod,
    view,
    levelLabel,
    element("label", {}, snaps, snapText),
    groundLabel,
    button("Draw a facade", () => handles.draw([])),
    footprints,
  );
  session.follow(() => {
    view.disabled = snaps.disabled = session.selected === null;
    levelLabel.hidden = overlay.view === "model";
    level.max = String(overlay.levels);
    levelText.textContent = `${overlay.level} of ${overlay.levels}`;
    snapText.textContent = overlay.showsSnaps ? `Snaps (${overlay.snapCount})` : "Snaps";
    groundLabel.hidden = !!session.facade || !session.outline.ground.cells.length;
    footprints.hidden = !session.facade || !session.outline.footprints.length;
  });
}
