/**
 * @typedef {{positions: Float32Array, normals: Float32Array, edges: Float32Array}} Shape
 * Three numbers for each corner of each triangle, and for each end of each sharp edge.
 */

/** Facets whose normals agree this well are shaded as one smooth surface. */
const SMOOTH = Math.cos(0.6);

/**
 * For each corner, the next corner at the same point. They form rings.
 * @param {Float32Array} positions
 * @returns {{next: Int32Array, vertex: Int32Array}} `vertex` is the first corner at that point.
 */
function weld(positions) {
  const [bits, count] = [new Int32Array(positions.buffer), positions.length / 3];
  const mask = 2 ** Math.ceil(Math.log2(count + 2)) - 1;
  const [table, next, vertex] = [new Int32Array(mask + 1).fill(-1), new Int32Array(count), new Int32Array(count)];
  for (let corner = 0; corner < count; corner++) {
    const [x, y, z] = [bits[3 * corner], bits[3 * corner + 1], bits[3 * corner + 2]];
    const hash = Math.imul(x, 73856093) ^ Math.imul(y, 19349663) ^ Math.imul(z, 83492791);
    let slot = (hash ^ (hash >>> 15)) & mask;
    while (table[slot] >= 0 && (bits[3 * table[slot]] !== x || bits[3 * table[slot] + 1] !== y || bits[3 * table[slot] + 2] !== z)) {
      slot = (slot + 1) & mask;
    }
    if (table[slot] < 0) table[slot] = next[corner] = corner;
    vertex[corner] = table[slot];
    [next[corner], next[vertex[corner]]] = [next[vertex[corner]], corner];
  }
  return { next, vertex };
}

/**
 * Reads binary STL, and finds its smooth normals and its sharp edges.
 * @param {DataView} stl
 * @returns {Shape}
 */
export function readShape(stl) {
  const count = stl.byteLength > 0 ? stl.getUint32(80, true) : 0;
  const [facets, positions, normals] = [3, 9, 9].map((size) => new Float32Array(size * count));
  for (let facet = 0; facet < count; facet++) {
    for (let i = 0; i < 3; i++) facets[3 * facet + i] = stl.getFloat32(84 + 50 * facet + 4 * i, true);
    for (let i = 0; i < 9; i++) positions[9 * facet + i] = stl.getFloat32(96 + 50 * facet + 4 * i, true);
  }
  const { next, vertex } = weld(positions);
  const edges = [];
  for (let corner = 0; corner < 3 * count; corner++) {
    const own = corner - (corner % 3);
    const following = own + ((corner + 1) % 3);
    let other = corner;
    // The middle of a fan has hundreds of neighbours, and a few are as good as all.
    for (let seen = 0; seen === 0 || (other !== corner && seen < 24); seen++, other = next[other]) {
      const facet = other - (other % 3);
      if (facets[own] * facets[facet] + facets[own + 1] * facets[facet + 1] + facets[own + 2] * facets[facet + 2] > SMOOTH) {
        for (let i = 0; i < 3; i++) normals[3 * corner + i] += facets[facet + i];
      } else if (own < facet && vertex[facet + ((other + 2) % 3)] === vertex[following]) {
        for (const end of [corner, following]) edges.push(positions[3 * end], positions[3 * end + 1], positions[3 * end + 2]);
      }
    }
  }
  return { positions, normals, edges: new Float32Array(edges) };
}
