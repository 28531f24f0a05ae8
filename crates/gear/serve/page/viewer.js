// The set in mesh. Where each part stands and how it turns comes from the report.

import { byId } from "./dom.js";
import { makePainter } from "./painters.js";
import { readShape } from "./shape.js";

/** @import {Built, Part} from "./api.js" */
/** @import {Shape} from "./shape.js" */

const COLORS = { first: [0.96, 0.69, 0.3], mate: [0.5, 0.69, 0.93], third: [0.74, 0.78, 0.83] };
const TEETH_A_SECOND = 1.2;
const HOME = { yaw: 28, tilt: 55, zoom: 1 };

const canvas = byId("canvas", HTMLCanvasElement);
const pause = byId("pause", HTMLButtonElement);
const painter = makePainter(canvas);

/** @type {{part: Part, shape: Shape, color: number[], placement: DOMMatrix}[]} */
let members = [];
let [center, radius, view] = [[0, 0, 0], 1, { ...HOME }];
let [teethPassed, lastTime, stale, paused] = [0, 0, true, false];

/**
 * Turns the assembly so that its last part lies flat, or a rack has its teeth upward.
 * @param {Part[]} parts
 * @returns {DOMMatrix[]} The placement of each part.
 */
function upright(parts) {
  const placements = parts.map(({ placement }) => new DOMMatrix([0, 1, 2, 3].flatMap((column) => placement.map((row) => row[column]))));
  const last = parts.length - 1;
  const level = new DOMMatrix().rotate(parts[last].travel === undefined ? 0 : 90, 0, 0).multiply(placements[last].inverse());
  const first = level.multiply(placements[0]).transformPoint();
  const toLeft = parts[last].travel === undefined ? 180 - (Math.atan2(first.y, first.x) * 180) / Math.PI : 0;
  return placements.map((placement) => new DOMMatrix().rotate(0, 0, toLeft).multiply(level).multiply(placement));
}

/** @returns {void} Finds a sphere that holds every part. */
function measure() {
  const points = members.flatMap(({ shape: { positions }, placement }) => {
    const stride = 3 * Math.ceil(positions.length / 900);
    return Array.from({ length: positions.length / stride }, (_, i) => {
      const { x, y, z } = placement.transformPoint(new DOMPoint(...positions.subarray(i * stride, i * stride + 3)));
      return [x, y, z];
    });
  });
  center = [0, 1, 2].map((axis) => (Math.min(...points.map((p) => p[axis])) + Math.max(...points.map((p) => p[axis]))) / 2);
  radius = Math.max(1e-6, ...points.map((point) => Math.hypot(...point.map((value, axis) => value - center[axis]))));
}

/**
 * @param {Built} built
 * @returns {void}
 */
export function show({ report: { parts }, stls }) {
  const placements = upright(parts);
  const color = (/** @type {Part} */ part, /** @type {number} */ index) => {
    if (index === 0) return COLORS.first;
    return index % 2 === 1 || part.name.startsWith("planet") ? (part.name === "ring" && index > 1 ? COLORS.third : COLORS.mate) : COLORS.third;
  };
  members = parts.map((part, index) => ({ part, shape: readShape(stls[index]), color: color(part, index), placement: placements[index] }));
  measure();
  stale = true;
}

/** @returns {void} */
function paint() {
  const ratio = Math.min(devicePixelRatio, painter.largestRatio);
  const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((size) => Math.round(size * ratio));
  if (width === 0 || height === 0 || members.length === 0) return;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const scale = (view.zoom * Math.min(width, 1.15 * height) * 0.92) / radius;
  const camera = new DOMMatrix().rotate(-view.tilt, 0, 0).rotate(0, 0, -view.yaw).translate(-center[0], -center[1], -center[2]);
  const lens = new DOMMatrix().scale(scale / width, scale / height, -0.4 / radius);
  // A rack would run out of mesh, so its pinion rocks.
  const rack = members.find(({ part }) => part.travel !== undefined)?.part;
  const swing = rack ? Math.max(rack.teeth / 2 - 2.5, 0.3) : 0;
  const turns = (rack ? swing * Math.sin(teethPassed / Math.max(swing, 1)) : teethPassed) / members[0].part.teeth;
  const items = members.map(({ part, shape, color, placement }) => {
    const turn = camera.multiply(placement).translate((part.travel ?? 0) * turns).rotate(0, 0, 360 * (part.turns ?? 0) * turns);
    return { shape, color, turn, clip: lens.multiply(turn) };
  });
  painter.paint(items);
  stale = false;
}

/**
 * @param {number} time
 * @returns {void}
 */
function frame(time) {
  if (!paused) teethPassed += (Math.min(time - lastTime, 100) / 1000) * TEETH_A_SECOND;
  lastTime = time;
  if (stale || !paused) paint();
  requestAnimationFrame(frame);
}

/**
 * @param {number} yaw Degrees.
 * @param {number} tilt Degrees.
 * @param {number} zoom A factor.
 * @returns {void}
 */
function move(yaw, tilt, zoom) {
  view = { yaw: view.yaw + yaw, tilt: Math.min(Math.max(view.tilt + tilt, 0), 180), zoom: Math.min(Math.max(view.zoom * zoom, 0.3), 40) };
  stale = true;
}

/**
 * @param {boolean} wanted
 * @returns {void}
 */
function setPaused(wanted) {
  paused = wanted;
  pause.textContent = paused ? "Play" : "Pause";
}

/** @type {Record<string, () => void>} */
const KEYS = {
  ArrowLeft: () => move(8, 0, 1),
  ArrowRight: () => move(-8, 0, 1),
  ArrowUp: () => move(0, 8, 1),
  ArrowDown: () => move(0, -8, 1),
  "+": () => move(0, 0, 1.2),
  "=": () => move(0, 0, 1.2),
  "-": () => move(0, 0, 1 / 1.2),
  " ": () => setPaused(!paused),
};

canvas.addEventListener("keydown", (event) => {
  if (!Object.hasOwn(KEYS, event.key) || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  KEYS[event.key]();
});
canvas.addEventListener("pointerdown", (event) => canvas.setPointerCapture(event.pointerId));
canvas.addEventListener("pointermove", (event) => {
  if (canvas.hasPointerCapture(event.pointerId)) move(-0.4 * event.movementX, -0.4 * event.movementY, 1);
});
canvas.addEventListener("wheel", (event) => {
  event.preventDefault();
  move(0, 0, Math.exp(-event.deltaY / 600));
});
pause.addEventListener("click", () => setPaused(!paused));
byId("reset", HTMLButtonElement).addEventListener("click", () => move(HOME.yaw - view.yaw, HOME.tilt - view.tilt, 1 / view.zoom));
new ResizeObserver(() => move(0, 0, 1)).observe(canvas);
setPaused(matchMedia("(prefers-reduced-motion: reduce)").matches);
requestAnimationFrame(frame);
