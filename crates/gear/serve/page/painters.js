// Two ways to paint the same scene: WebGL, and a small rasteriser for browsers that have none.

/** @import {Shape} from "./shape.js" */
/**
 * @typedef {{shape: Shape, color: number[], turn: DOMMatrix, clip: DOMMatrix}} Item
 * `turn` takes normals to the viewer's frame, and `clip` takes points to the cube from -1 to 1.
 * @typedef {{paint: (items: Item[]) => void, largestRatio: number}} Painter
 */

const VERTEX = `attribute vec3 position, normal; uniform mat4 turn, clip; uniform float lift; varying vec3 facing;
  void main() { facing = (turn * vec4(normal, 0)).xyz; gl_Position = clip * vec4(position, 1) - vec4(0, 0, lift, 0); }`;
const FRAGMENT = `precision mediump float; uniform vec3 color; uniform float ink; varying vec3 facing;
  void main() {
    vec3 n = normalize(facing + vec3(0, 0, 1e-4));
    float light = 0.36 + 0.5 * max(dot(n, vec3(-0.37, 0.66, 0.65)), 0.0) + 0.2 * max(dot(n, vec3(0.7, -0.1, 0.7)), 0.0);
    float shine = 0.22 * pow(max(dot(n, vec3(-0.2, 0.36, 0.91)), 0.0), 30.0);
    gl_FragColor = vec4(mix(color * light + shine, color * 0.25, ink), 1);
  }`;

/**
 * @param {WebGLRenderingContext} gl
 * @returns {Painter}
 */
function accelerated(gl) {
  const program = gl.createProgram();
  for (const [type, source] of new Map([[Number(gl.VERTEX_SHADER), VERTEX], [gl.FRAGMENT_SHADER, FRAGMENT]])) {
    const shader = /** @type {WebGLShader} */ (gl.createShader(type));
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  ["position", "normal"].forEach((name, index) => gl.bindAttribLocation(program, index, name));
  gl.linkProgram(program);
  gl.useProgram(program);
  gl.enable(gl.DEPTH_TEST);
  gl.enable(gl.POLYGON_OFFSET_FILL);
  gl.polygonOffset(1, 1);
  const [turn, clip, color, ink, lift] = ["turn", "clip", "color", "ink", "lift"].map((name) => gl.getUniformLocation(program, name));
  /** @type {Map<Float32Array, WebGLBuffer>} */
  const buffers = new Map();

  const bind = (/** @type {number} */ index, /** @type {Float32Array} */ numbers) => {
    const known = buffers.has(numbers);
    if (!known) buffers.set(numbers, gl.createBuffer());
    gl.bindBuffer(gl.ARRAY_BUFFER, buffers.get(numbers) ?? null);
    if (!known) gl.bufferData(gl.ARRAY_BUFFER, numbers, gl.STATIC_DRAW);
    gl.enableVertexAttribArray(index);
    gl.vertexAttribPointer(index, 3, gl.FLOAT, false, 0, 0);
  };

  const paint = (/** @type {Item[]} */ items) => {
    for (const [numbers, buffer] of buffers) {
      if (items.some((item) => Object.values(item.shape).includes(numbers))) continue;
      gl.deleteBuffer(buffer);
      buffers.delete(numbers);
    }
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    for (const item of items) {
      gl.uniformMatrix4fv(turn, false, item.turn.toFloat32Array());
      gl.uniformMatrix4fv(clip, false, item.clip.toFloat32Array());
      gl.uniform3fv(color, item.color);
      for (const isEdge of [false, true]) {
        const points = isEdge ? item.shape.edges : item.shape.positions;
        bind(0, points);
        bind(1, isEdge ? points : item.shape.normals);
        gl.uniform1f(ink, Number(isEdge));
        gl.uniform1f(lift, isEdge ? 2e-4 : 0);
        gl.drawArrays(isEdge ? gl.LINES : gl.TRIANGLES, 0, points.length / 3);
      }
    }
  };
  return { paint, largestRatio: 2 };
}

/**
 * Fills the triangles of one item that face the viewer, nearest first by a depth buffer.
 * @param {Item} item
 * @param {ImageData} image
 * @param {Float32Array} depths
 * @returns {void}
 */
function rasterise({ shape: { positions, normals }, color, turn, clip }, { width, height, data }, depths) {
  const m = new DOMMatrix().translate(width / 2, height / 2).scale(width / 2, -height / 2).multiply(clip).toFloat64Array();
  const lamp = turn.inverse().transformPoint({ x: -0.2, y: 0.55, z: 0.81, w: 0 });
  const [x, y, z, light] = [0, 1, 2, 3].map(() => new Float64Array(3));
  for (let at = 0; at < positions.length; at += 9) {
    for (let i = 0, p = at; i < 3; i++, p += 3) {
      x[i] = m[0] * positions[p] + m[4] * positions[p + 1] + m[8] * positions[p + 2] + m[12];
      y[i] = m[1] * positions[p] + m[5] * positions[p + 1] + m[9] * positions[p + 2] + m[13];
      z[i] = m[2] * positions[p] + m[6] * positions[p + 1] + m[10] * positions[p + 2] + m[14];
      const size = Math.sqrt(normals[p] ** 2 + normals[p + 1] ** 2 + normals[p + 2] ** 2);
      light[i] = 255 * (0.36 + 0.68 * Math.max((lamp.x * normals[p] + lamp.y * normals[p + 1] + lamp.z * normals[p + 2]) / size, 0));
    }
    const area = (x[1] - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (y[1] - y[0]);
    if (!(area < 0)) continue;
    const [left, right] = [Math.max(Math.ceil(Math.min(x[0], x[1], x[2])), 0), Math.min(Math.max(x[0], x[1], x[2]), width - 1)];
    for (let row = Math.max(Math.ceil(Math.min(y[0], y[1], y[2])), 0); row <= Math.min(Math.max(y[0], y[1], y[2]), height - 1); row++) {
      for (let column = left; column <= right; column++) {
        const a = ((x[1] - column) * (y[2] - row) - (x[2] - column) * (y[1] - row)) / area;
        const b = ((x[2] - column) * (y[0] - row) - (x[0] - column) * (y[2] - row)) / area;
        const c = 1 - a - b;
        const pixel = row * width + column;
        if (a < 0 || b < 0 || c < 0 || a * z[0] + b * z[1] + c * z[2] >= depths[pixel]) continue;
        depths[pixel] = a * z[0] + b * z[1] + c * z[2];
        for (let i = 0; i < 3; i++) data[4 * pixel + i] = color[i] * (a * light[0] + b * light[1] + c * light[2]);
        data[4 * pixel + 3] = 255;
      }
    }
  }
}

/**
 * @param {HTMLCanvasElement} canvas
 * @returns {Painter}
 */
export function makePainter(canvas) {
  const gl = canvas.getContext("webgl", { antialias: true, preserveDrawingBuffer: true });
  if (gl) return accelerated(gl);
  const paint = (/** @type {Item[]} */ items) => {
    const image = new ImageData(canvas.width, canvas.height);
    const depths = new Float32Array(canvas.width * canvas.height).fill(Infinity);
    for (const item of items) rasterise(item, image, depths);
    canvas.getContext("2d")?.putImageData(image, 0, 0);
  };
  return { paint, largestRatio: 1 };
}
