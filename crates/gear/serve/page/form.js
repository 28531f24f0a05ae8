// The form is made from the server's table of inputs, so it has no list of its own.

import { byId, element, label } from "./dom.js";

/** @import {Fields, Input, Kind} from "./api.js" */

const container = byId("fields", HTMLDivElement);
/** @type {Map<string, {control: HTMLInputElement | HTMLSelectElement, error: HTMLElement}>} */
const fields = new Map();

/**
 * @param {Input} input
 * @param {string} value
 * @returns {HTMLInputElement | HTMLSelectElement}
 */
function makeControl(input, value) {
  if (input.switch) return element("input", { type: "checkbox", checked: value === "true" });
  if (input.choices.length === 0 || input.list) return element("input", { type: "text", value, spellcheck: false });
  const options = ["", ...input.choices].map((choice) => new Option(choice || "default", choice, false, choice === value));
  return element("select", {}, ...options);
}

/**
 * @param {Input} input
 * @param {string} value
 * @returns {HTMLElement}
 */
function makeField(input, value) {
  const id = `input-${input.name}`;
  const control = Object.assign(makeControl(input, value), { id, name: input.name });
  const error = element("small", { id: `${id}-error`, className: "error", role: "alert", hidden: true });
  const choices = input.list && input.choices.length > 0 ? `. One of ${input.choices.join(", ")}` : "";
  const help = element("small", { id: `${id}-help` }, input.help + choices);
  control.setAttribute("aria-describedby", `${error.id} ${help.id}`);
  fields.set(input.name, { control, error });
  const unit = element("span", { className: "unit" }, input.unit);
  return element("div", { className: "field" }, element("label", { htmlFor: id }, label(input.name)), control, unit, error, help);
}

/**
 * Shows a kind's main inputs, and the rest under their groups.
 * @param {Kind} kind
 * @param {Fields} values
 * @returns {void}
 */
export function show(kind, values) {
  fields.clear();
  const make = (/** @type {Input} */ input) => makeField(input, values[input.name] ?? "");
  const rest = kind.inputs.filter((input) => !input.main);
  const groups = [...new Set(rest.map((input) => input.group))].map((group) => {
    const inputs = rest.filter((input) => input.group === group);
    const open = inputs.some((input) => input.name in values);
    return element("details", { open }, element("summary", {}, group), ...inputs.map(make));
  });
  container.replaceChildren(...kind.inputs.filter((input) => input.main).map(make), ...groups);
}

/** @returns {Fields} The fields that are filled in. */
export function read() {
  const texts = [...fields].map(([name, { control }]) => {
    const isSwitch = control instanceof HTMLInputElement && control.type === "checkbox";
    return [name, isSwitch ? (control.checked ? "true" : "") : control.value.trim()];
  });
  return Object.fromEntries(texts.filter(([, text]) => text));
}

/**
 * Shows in each empty field the value that was used.
 * @param {Fields} defaults
 * @returns {void}
 */
export function showDefaults(defaults) {
  for (const [name, { control }] of fields) {
    if (control instanceof HTMLInputElement) control.placeholder = defaults[name] ?? "";
    else if (control.value === "") control.options[0].text = name in defaults ? `(${defaults[name]})` : "default";
  }
}

/**
 * Explains a refusal at one field, and clears all others.
 * @param {string} faulty
 * @param {string} message
 * @returns {boolean} Whether there is such a field.
 */
export function explain(faulty, message) {
  for (const [name, { control, error }] of fields) {
    error.hidden = name !== faulty;
    error.textContent = error.hidden ? "" : message;
    control.setAttribute("aria-invalid", String(!error.hidden));
    if (!error.hidden) control.closest("details")?.setAttribute("open", "");
  }
  return fields.has(faulty);
}
