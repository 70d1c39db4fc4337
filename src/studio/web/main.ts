// Puts the studio together.
import * as THREE from "three";
import { problemsOf, server } from "./api";
import type { Problem } from "./api";
import { DesignPanel } from "./design_panel";
import { button, byId, element, fill } from "./dom";
import { Editor } from "./editor";
import { Handles } from "./handles";
import { Inspector } from "./inspector";
import { Models } from "./models";
import { Overlay } from "./overlay";
import { savingControls } from "./saving";
import { Session } from "./session";
import { inSpace, Stage } from "./stage";
import { mountToolbar } from "./toolbar";

const POLL_MS = 300;
/** In metres, for framing a building that has not come yet. */
const GUESSED_HEIGHT = 18;

const session = new Session(await server.state(), await server.outline());
const stage = new Stage(byId("view"));
const models = new Models(session, stage);
const overlay = new Overlay(session, stage, models);
const handles = new Handles(session, stage, overlay);
const editor = new Editor(session, byId("editor"));
const inspector = new Inspector(session, byId("inspector"), overlay, editor);
const panel = new DesignPanel(session, byId("design"), savingControls(session));

function boundsInView(): THREE.Box3 {
  const box = new THREE.Box3();
  for (const footprint of session.selectedFootprint ? [session.selectedFootprint] : session.footprints) {
    const top = footprint.ground + (session.facts.get(footprint.id)?.height ?? GUESSED_HEIGHT);
    for (const point of session.design.movedRings(footprint).flat()) {
      box.expandByPoint(inSpace(point, footprint.ground)).expandByPoint(inSpace(point, top));
    }
  }
  return box;
}

function frame(): void {
  const [start, end] = session.selectedFootprint?.rings[0].map((point) => inSpace(point, 0)) ?? [];
  const outward = start ? end.sub(start).cross(THREE.Object3D.DEFAULT_UP).normalize() : new THREE.Vector3(0, 0, 1);
  stage.frame(boundsInView(), outward, session.footprints.length > 1 ? 0.7 : 0.25);
}

function problemItem({ severity, file, line, column, message }: Problem): HTMLElement {
  const isRuleFile = file !== null && session.state.files.some(({ path }) => path === file);
  const place = isRuleFile && button(`${file}:${line}:${column}`, () => editor.open(file, line), { className: "link" });
  return element("li", { className: severity }, place, `${place ? ": " : ""}${severity}: ${message}`);
}

let listed = "";
function showStatus(): void {
  const problems = session.allProblems;
  if (JSON.stringify(problems) !== listed) {
    listed = JSON.stringify(problems);
    fill(byId("problems"), ...problems.map(problemItem));
  }
  const facts = session.facts.get(session.selected ?? "");
  const subject = facts
    ? `${session.selected}: ${facts.style ?? "no style"}, ${facts.height.toFixed(1)} m, ${facts.triangles} triangles`
    : `${session.footprints.length} buildings; click one to select it`;
  const stale = session.state.latest !== session.state.good && "Showing the last rules without errors";
  byId("status").textContent = [subject, stale, session.message, session.busy && "Working…"].filter(Boolean).join(" · ");
  document.body.ariaBusy = String(session.busy > 0);
}

async function poll(): Promise<void> {
  const lost = await session.refresh().then(() => [], problemsOf);
  if (lost.length !== (session.problems.get("server")?.length ?? 0)) {
    session.problems.set("server", lost);
    session.changed();
  }
  setTimeout(poll, POLL_MS);
}

stage.onClick((event) => {
  if (handles.isDrawing) {
    handles.addPoint(event);
    return;
  }
  const raycaster = stage.raycasterAt(event);
  const id = models.buildingAt(raycaster);
  session.select(id);
  session.pick = id === null ? null : { ray: [...raycaster.ray.origin, ...raycaster.ray.direction] };
  session.changed();
});

mountToolbar(byId("tools"), session, overlay, handles, frame);
for (const part of [models, overlay, handles, inspector, editor, panel]) {
  session.follow(() => part.update());
}
session.follow(showStatus);

// The first view guesses at heights. It is put right once they are known, unless the user has moved.
let isViewGuessed = true;
stage.controls.addEventListener("start", () => (isViewGuessed = false));
session.follow(() => {
  if (isViewGuessed && session.facts.size && !session.busy) {
    isViewGuessed = false;
    frame();
  }
});

const bounds = boundsInView();
stage.layPlane(bounds.getCenter(new THREE.Vector3()).setY(bounds.min.y), session.outline.streets, session.outline.ground.cells.length > 0);
frame();
session.changed();
void poll();
