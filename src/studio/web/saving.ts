// Saving the design as settings or as a style, and downloading the model.
import { server } from "./api";
import { button, element, row } from "./dom";
import type { Session } from "./session";

async function saveSettings(session: Session, command: HTMLElement): Promise<void> {
  const text = session.design.settingsText();
  const saved = await server.saveSettings(text, session.savedRevision);
  if (!saved) {
    return;
  }
  const outline = await server.outline();
  session.savedSettings = text;
  session.savedRevision = saved.revision;
  session.message = `Saved ${saved.path}`;
  command.textContent = `${outline.command} ${session.facade ? `--facade=${session.facadeText}` : outline.input} -o model.glb`;
}

async function saveStyle(session: Session, name: string, command: HTMLElement): Promise<void> {
  const { design, target, outline } = session;
  const parent = design.briefOf(target).style ?? design.briefOf(null).style ?? session.facts.get(session.selected ?? "")?.style ?? null;
  if (name === parent || outline.styles.some((style) => style.name === name && style.file !== `${outline.folder}/${name}.xml`)) {
    throw new Error(`the style ${name} is in use; choose another name`);
  }
  const saved = await server.write(`${name}.xml`, design.styleText(target, name, parent));
  if (saved) {
    session.message = `Saved ${saved.path}`;
    command.textContent = `--add-rules ${outline.folder} --style ${name}`;
    await session.refresh();
  }
}

async function download(session: Session): Promise<void> {
  const order = { settings: session.design.settingsText(), arguments: { lod: session.lod ?? undefined, facade: session.facadeText } };
  const { glb } = await server.model(order);
  const href = URL.createObjectURL(new Blob([glb], { type: "model/gltf-binary" }));
  element("a", { href, download: "model.glb" }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

export function savingControls(session: Session): HTMLElement {
  const saving = (work: () => Promise<void>) => () => {
    void session.attempt("saving", work);
    session.changed();
  };
  const command = element("code", { id: "command" });
  const name = element("input", { type: "text", className: "wide", placeholder: "name", ariaLabel: "Style name", required: true, pattern: "[A-Za-z][\\w\\-]*" });
  name.title = "Letters, digits, - and _";
  const settings = button("", saving(() => saveSettings(session, command)), { className: "wide" });
  const isUnsaved = () => session.design.settingsText() !== session.savedSettings;
  session.follow(() => (settings.textContent = isUnsaved() ? "Save settings •" : "Save settings"));
  addEventListener("beforeunload", (event) => isUnsaved() && event.preventDefault());
  return element(
    "div",
    {},
    row(settings, button("Download GLB", saving(() => download(session)), { className: "wide" })),
    row(name, button("Save as style", () => name.reportValidity() && saving(() => saveStyle(session, name.value, command))())),
    command,
  );
}
