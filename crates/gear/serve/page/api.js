/**
 * @typedef {Record<string, string>} Fields A design as the texts of its fields, with its `kind`.
 * @typedef {{name: string, help: string, group: string, unit: string, main: boolean, list: boolean, switch: boolean,
 *   choices: string[]}} Input
 * @typedef {{name: string, description: string, inputs: Input[], example: Fields}} Kind
 * @typedef {{name: string, teeth: number, placement: number[][], turns?: number, travel?: number}} Part
 * @typedef {{kind: string, parts: Part[], warnings: {part: string, message: string}[]}} Report
 * @typedef {{report: Report, sheet: string, command: string, defaults: Fields, views: string[], stls: DataView[]}} Built
 */

/** The server's reason for not doing something, and the input at fault if there is one. */
export class Refused extends Error {
  /** @param {{error: string, input?: string | null, line?: number | null}} fault */
  constructor(fault) {
    super(fault.error);
    this.input = fault.input ?? "";
    this.line = fault.line ?? 0;
  }
}

/**
 * @param {string} path
 * @param {BodyInit} [body]
 * @returns {Promise<Response>}
 */
async function ask(path, body) {
  const response = await fetch(path, body === undefined ? {} : { method: "POST", body }).catch(() => {
    throw new Refused({ error: "The server has stopped. Run `gear serve` again; this address keeps your design." });
  });
  if (!response.ok) throw new Refused(await response.json());
  return response;
}

/** @returns {Promise<{kinds: Kind[], formats: string[], design: Fields | null}>} */
export async function form() {
  return (await ask("/api/form")).json();
}

/**
 * @param {Blob} file
 * @returns {Promise<Fields>}
 */
export async function open(file) {
  return (await ask("/api/open", file)).json();
}

/**
 * @param {Fields} fields
 * @returns {Promise<Built>}
 */
export async function build(fields) {
  const bytes = await (await ask("/api/build", JSON.stringify(fields))).arrayBuffer();
  let end = 4 + new DataView(bytes).getUint32(0, true);
  const header = JSON.parse(new TextDecoder().decode(bytes.slice(4, end)));
  const stls = header.meshes.map((/** @type {number} */ size) => new DataView(bytes, (end += size) - size, size));
  return { ...header, stls };
}

/**
 * @param {Fields} fields
 * @param {Record<string, string>} query `format`, and optionally `part` and `view`; empty ones are left out.
 * @returns {Promise<Blob>}
 */
export async function file(fields, query) {
  const given = new URLSearchParams(Object.entries(query).filter(([, value]) => value));
  return (await ask(`/api/file?${given}`, JSON.stringify(fields))).blob();
}
