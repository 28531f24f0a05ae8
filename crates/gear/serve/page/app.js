// Ties the form, the address and the results together.

import * as api from "./api.js";
import { byId, element, label, setOptions } from "./dom.js";
import * as form from "./form.js";
import * as viewer from "./viewer.js";

const [kindList, partList, formatList, viewList] = ["kind", "part", "format", "view"].map((id) => byId(id, HTMLSelectElement));
const [problem, command, drawingPanel] = ["problem", "command", "drawing"].map((id) => byId(id, HTMLElement));
const [image, fileInput] = [byId("drawing-image", HTMLImageElement), byId("file", HTMLInputElement)];
const tabs = [...byId("tabs", HTMLElement).querySelectorAll("button")];
const { kinds, formats, design: given } = await api.form();

/** @type {api.Fields | null} The design of the gears on the screen. */
let shown = null;
/** @type {api.Fields} The fields as last asked for. */
let asked = {};

/**
 * Makes a task that never runs twice at once. Calls during a run lead to one more run, so no answer is ever late.
 * @param {() => Promise<void>} task
 * @returns {() => Promise<void>}
 */
function oneAtATime(task) {
  let [running, again] = [false, false];
  return async () => {
    again = true;
    if (running) return;
    for (running = true; again; ) {
      again = false;
      await task().catch(report);
    }
    running = false;
  };
}

/**
 * Shows what went wrong, at its field if it has one. Without an error, clears that.
 * @param {unknown} [error]
 * @returns {void}
 */
function report(error) {
  const message = error instanceof Error ? error.message : "";
  const atField = form.explain(error instanceof api.Refused ? error.input : "", message);
  problem.hidden = !error;
  problem.textContent = atField ? `Not changed: ${message}` : message;
}

/** @returns {{view: string, part: string}} What the list of views has chosen. */
function chosenView() {
  const [view, part = ""] = viewList.value.split(" ");
  return { view, part };
}

const draw = oneAtATime(async () => {
  if (drawingPanel.hidden || !shown) return;
  const { view, part } = chosenView();
  const picture = await api.file(shown, { format: "svg", view, part });
  URL.revokeObjectURL(image.src);
  Object.assign(image, { src: URL.createObjectURL(picture), className: view });
});

/**
 * @param {api.Built} built
 * @returns {void}
 */
function present(built) {
  const names = built.report.parts.length > 1 ? built.report.parts.map((part) => part.name) : [];
  const warnings = built.report.warnings.map(({ part, message }) => element("li", {}, element("b", {}, `${part}: `), message));
  if (built.stls.some((stl) => stl.byteLength === 0)) warnings.push(element("li", {}, "A part has too many facets to show; use a coarser tolerance."));
  viewer.show(built);
  form.showDefaults(built.defaults);
  byId("sheet-text", HTMLElement).textContent = built.sheet;
  byId("warnings", HTMLElement).replaceChildren(...warnings);
  command.textContent = built.command;
  /** @type {(value: string, text: string) => [string, string]} */
  const option = (value, text) => [value, text];
  setOptions(partList, [option("", names.length > 0 ? "All parts" : "The part"), ...names.map((name) => option(name, label(name)))]);
  setOptions(viewList, [...built.views.map((view) => option(view, label(view))), ...names.map((name) => option(`sheet ${name}`, `Sheet of the ${name}`))]);
}

const rebuild = oneAtATime(async () => {
  const fields = asked;
  const built = await api.build(fields).catch((error) => {
    if (fields === asked) throw error;
  });
  if (!built || fields !== asked) return;
  shown = fields;
  report();
  present(built);
  void draw();
});

/** @returns {void} */
function changed() {
  asked = { kind: kindList.value, ...form.read() };
  history.replaceState(null, "", `#${new URLSearchParams(asked)}`);
  void rebuild();
}

/**
 * @param {api.Fields} fields
 * @returns {void}
 */
function load(fields) {
  const kind = kinds.find(({ name }) => name === fields.kind) ?? kinds[0];
  kindList.value = kind.name;
  form.show(kind, kind.name === fields.kind && Object.keys(fields).length > 1 ? fields : kind.example);
  changed();
}

/** @returns {api.Fields} */
function fromAddress() {
  return Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
}

/**
 * Downloads a file of the gears on the screen.
 * @param {string} format
 * @param {string} part
 * @returns {Promise<void>}
 */
async function download(format, part) {
  if (!shown) return;
  const view = format === "svg" && (!part || ["outline", "forces"].includes(chosenView().view)) ? chosenView().view : "";
  const href = URL.createObjectURL(await api.file(shown, { format, part, view }));
  element("a", { href, download: `${[shown.kind, part].filter(Boolean).join("-")}.${format}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * @param {HTMLButtonElement} chosen
 * @returns {void}
 */
function showTab(chosen) {
  for (const tab of tabs) {
    tab.setAttribute("aria-selected", String(tab === chosen));
    tab.tabIndex = tab === chosen ? 0 : -1;
    byId(tab.getAttribute("aria-controls") ?? "", HTMLElement).hidden = tab !== chosen;
  }
  void draw();
}

/**
 * @param {string} id
 * @param {(button: HTMLButtonElement) => Promise<void>} action
 * @returns {void}
 */
function onClick(id, action) {
  const button = byId(id, HTMLButtonElement);
  button.addEventListener("click", () => action(button).catch(report));
}

tabs.forEach((tab, index) => {
  tab.addEventListener("click", () => showTab(tab));
  tab.addEventListener("keydown", ({ key }) => {
    if (key !== "ArrowLeft" && key !== "ArrowRight") return;
    const next = tabs[(index + (key === "ArrowLeft" ? tabs.length - 1 : 1)) % tabs.length];
    next.focus();
    showTab(next);
  });
});
onClick("download", () => download(formatList.value, partList.value));
onClick("save", () => download("toml", ""));
onClick("open", async () => fileInput.click());
onClick("copy", async (button) => {
  await navigator.clipboard.writeText(command.textContent ?? "");
  button.textContent = "Copied";
  setTimeout(() => (button.textContent = "Copy"), 1200);
});
fileInput.addEventListener("change", async () => {
  for (const file of fileInput.files ?? []) {
    await api.open(file).then(load, (error) => report(new Error(`${file.name}${error.line ? `, line ${error.line}` : ""}: ${error.message}`)));
  }
  fileInput.value = "";
});
byId("fields", HTMLElement).addEventListener("input", changed);
byId("form", HTMLFormElement).addEventListener("submit", (event) => event.preventDefault());
kindList.addEventListener("change", () => load({ kind: kindList.value }));
viewList.addEventListener("change", draw);
addEventListener("hashchange", () => load(fromAddress()));

setOptions(kindList, kinds.map(({ name }) => [name, label(name)]));
setOptions(formatList, formats.map((format) => [format, format.toUpperCase()]));
showTab(tabs[0]);
load(location.hash ? fromAddress() : (given ?? {}));
