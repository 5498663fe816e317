/** The two figures that are cheap only in doubles. Rotations are backward stable, so each is off by a few ε of ‖A‖. */

/** Turns two rows, from column `from` on, so that the second has a zero there. It returns the cosine and the sine. */
function annihilate(top: number[], row: number[], from: number): [number, number] {
  const radius = Math.hypot(top[from], row[from]);
  const [c, s] = [top[from] / radius, row[from] / radius];
  for (let k = from; k < top.length; k++) {
    const x = top[k];
    top[k] = c * x + s * row[k];
    row[k] = c * row[k] - s * x;
  }
  row[from] = 0;
  return [c, s];
}

/** Brings the first `columns` columns to upper triangular form, in place. Zeros cost nothing. */
function triangulate(rows: number[][], columns: number): void {
  for (let j = 0; j < columns; j++)
    for (let i = j + 1; i < rows.length; i++) if (rows[i][j] !== 0) annihilate(rows[j], rows[i], j);
}

/** An orthogonal similarity to Hessenberg form, in place. Each shift of it is then triangulated in n² steps. */
export function toHessenberg(rows: number[][]): number[][] {
  for (let j = 0; j < rows.length; j++) {
    for (let i = j + 2; i < rows.length; i++) {
      if (rows[i][j] === 0) continue;
      const [c, s] = annihilate(rows[j + 1], rows[i], j);
      for (const row of rows)
        [row[j + 1], row[i]] = [c * row[j + 1] + s * row[i], c * row[i] - s * row[j + 1]];
    }
  }
  return rows;
}

/** G·A·Gᵀ for the rotation G of lines p and q that takes (x, y) to the first axis, in place. */
function rotate(rows: number[][], p: number, q: number, x: number, y: number): void {
  if (y === 0) return;
  const [c, s] = [x / Math.hypot(x, y), y / Math.hypot(x, y)];
  const [top, bottom] = [rows[p], rows[q]];
  rows[p] = top.map((entry, k) => c * entry + s * bottom[k]);
  rows[q] = top.map((entry, k) => c * bottom[k] - s * entry);
  for (const row of rows) [row[p], row[q]] = [c * row[p] + s * row[q], c * row[q] - s * row[p]];
}

/** The same for φ(A), by unitary steps on A: one makes an entry real, and the next turns both parts of two lines. */
export function toComplexHessenberg(rows: number[][]): number[][] {
  for (let j = 0; j < rows.length; j += 2) {
    for (let i = j + 2; i < rows.length; i += 2) {
      rotate(rows, i, i + 1, rows[i][j], rows[i + 1][j]);
      if (i === j + 2) continue;
      const [x, y] = [rows[j + 2][j], rows[i][j]];
      for (const part of [0, 1]) rotate(rows, j + 2 + part, i + part, x, y);
      for (const part of [0, 1]) rows[i + part].fill(0, j, j + 2);
    }
  }
  return rows;
}

/** φ(A − (x + iy)·I), from φ(A). */
export function shiftedByParts(rows: readonly number[][], x: number, y: number): number[][] {
  return rows.map((row, i) => row.with(i, row[i] - x).with(i ^ 1, row[i ^ 1] + (i % 2 ? -y : y)));
}

const norm = (x: readonly number[]): number => Math.hypot(...x);

/** ‖Q₁ᵀs‖, where Q₁ is the rows that belong to A in the thin QR of [A; μI]. */
export function dampedProjection(a: readonly number[][], mu: number, s: readonly number[]): number {
  const n = a[0].length;
  const damping = a[0].map((_, i) => Array.from({ length: n + 1 }, (_, j) => (i === j ? mu : 0)));
  const rows = [...damping, ...a.map((row, i) => [...row, s[i]])];
  triangulate(rows, n);
  return norm(rows.slice(0, n).map((row) => row[n]));
}

const INVERSE_ITERATIONS = 3;

/** Far under ε, and far from overflow when it divides. */
const NEGLIGIBLE = 2 ** -100;

/** An upper bound on σmin of a square matrix with entries of at most about 1, which is close where σmin is small. */
export function leastSingularValue(rows: number[][]): number {
  const n = rows.length;
  triangulate(rows, n);
  let bound = Math.min(...rows.map((row, i) => Math.abs(row[i])));
  let x = rows.map((_, i) => Math.sin(i + 1));
  for (let step = 0; step < 2 * INVERSE_ITERATIONS && bound > NEGLIGIBLE; step++) {
    const size = norm(x);
    x = x.map((entry) => entry / size);
    // Rᵀ and R take turns. For a unit x, σmin ≤ 1/‖R⁻¹x‖.
    for (let t = 0; t < n; t++) {
      const i = step % 2 ? n - 1 - t : t;
      if (step % 2) for (let k = i + 1; k < n; k++) x[i] -= rows[i][k] * x[k];
      else for (let k = 0; k < i; k++) x[i] -= rows[k][i] * x[k];
      x[i] /= rows[i][i];
      if (Math.abs(x[i]) > 1 / NEGLIGIBLE) return NEGLIGIBLE;
    }
    bound = Math.min(bound, 1 / norm(x));
  }
  return bound;
}
