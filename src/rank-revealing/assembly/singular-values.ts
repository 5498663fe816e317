// ../householder.ts, the product of ../singular-values.ts and ../jacobi.ts, for scales that are plain doubles. Each
// table has `rank` vectors of an even length. A function gives up where theirs would throw.
import { addMultiple, at, dot, swap, turn } from "./vectors";

function normOf(x: usize, length: i32): f64 {
  return sqrt(dot(x, x, length));
}

/** Reflects entries k, k + 1, … of x in the plane normal to w, where ‖w‖² = 2·w[k]. */
function reflect(x: usize, w: usize, k: i32, m: i32): void {
  addMultiple(at(x, k), -dot(at(w, k), at(x, k), m - k) / load<f64>(at(w, k)), at(w, k), m - k);
}

/** QR with column pivoting, in place. The scales and the rows of the right factor are swapped with the columns. */
export function triangularize(
  columns: usize,
  m: i32,
  rows: usize,
  n: i32,
  scales: usize,
  rank: i32,
  normals: usize,
  leastNorm: f64,
): bool {
  for (let k = 0; k < rank; k++) {
    let longest = k;
    let most: f64 = 0;
    for (let j = k; j < rank; j++) {
      const norm = normOf(at(columns, j * m + k), m - k);
      if (!(norm >= leastNorm)) return false;
      const length = norm * load<f64>(at(scales, j));
      if (length > most) longest = j;
      most = max(most, length);
    }
    const column = at(columns, k * m);
    swap(column, at(columns, longest * m), m, 1);
    swap(at(rows, k * n), at(rows, longest * n), n, 1);
    swap(at(scales, k), at(scales, longest), 1, 1);
    const signedNorm = copysign(normOf(at(column, k), m - k), load<f64>(at(column, k)));
    const w = at(normals, k * m);
    for (let i = k; i < m; i++)
      store<f64>(at(w, i), load<f64>(at(column, i)) / signedNorm + (i === k ? 1 : 0));
    for (let j = k + 1; j < rank; j++) reflect(at(columns, j * m), w, k, m);
    store<f64>(at(column, k), -signedNorm);
  }
  return true;
}

/** Overwrites the rows of the right factor with those of R times it. Each takes a diagonal entry of R as its scale. */
export function multiplyRows(columns: usize, m: i32, rows: usize, n: i32, scales: usize, rank: i32): void {
  for (let k = 0; k < rank; k++) {
    const scale = load<f64>(at(scales, k)) * load<f64>(at(columns, k * m + k));
    for (let j = k + 1; j < rank; j++) {
      const factor = (load<f64>(at(scales, j)) / scale) * load<f64>(at(columns, j * m + k));
      addMultiple(at(rows, k * n), factor, at(rows, j * n), n);
    }
    store<f64>(at(scales, k), scale);
  }
}

/** The first columns of Q, over whatever `basis` held. */
export function formBasis(normals: usize, m: i32, rank: i32, basis: usize): void {
  memory.fill(basis, 0, at(0, rank * m));
  for (let j = 0; j < rank; j++) {
    store<f64>(at(basis, j * m + j), 1);
    for (let k = j; k >= 0; k--) reflect(at(basis, j * m), at(normals, k * m), k, m);
  }
}

/** Makes the rows x and y orthogonal, where x is the longer, their cosine is c and their norms a and b. Returns the tangent. */
function rotate(x: usize, y: usize, n: i32, a: f64, b: f64, c: f64, scaleRatio: f64): f64 {
  const rho = (scaleRatio * b) / a;
  const g = max(0, (1 - rho) * (1 + rho));
  const tau = (2 * c) / (g + sqrt(g * g + 4 * c * c * rho * rho));
  const tangent = rho * tau;
  turn(x, y, n, tangent, tangent * scaleRatio, (tau * b) / a);
  return tangent;
}

/**
 * One sweep of one-sided Jacobi. The scales have either sign, and `norms` follows the rows. The companions, of length m,
 * take the same rotations; m may be 0. Returns the number of rotations, or −1 if a row has cancelled.
 */
export function sweep(
  rows: usize,
  n: i32,
  companions: usize,
  m: i32,
  scales: usize,
  norms: usize,
  rank: i32,
  tolerance: f64,
  leastNorm: f64,
): i32 {
  for (let p = 0; p < rank; p++) store<f64>(at(norms, p), normOf(at(rows, p * n), n));
  let rotations = 0;
  for (let p = 0; p < rank; p++) {
    const x = at(rows, p * n);
    for (let q = p + 1; q < rank; q++) {
      const y = at(rows, q * n);
      if (
        abs(load<f64>(at(scales, p)) * load<f64>(at(norms, p))) <
        abs(load<f64>(at(scales, q)) * load<f64>(at(norms, q)))
      ) {
        swap(x, y, n, 1);
        swap(at(companions, p * m), at(companions, q * m), m, 1);
        swap(at(scales, p), at(scales, q), 1, 1);
        swap(at(norms, p), at(norms, q), 1, 1);
      }
      const a = load<f64>(at(norms, p));
      const b = load<f64>(at(norms, q));
      if (!(min(a, b) >= leastNorm)) return -1;
      const product = dot(x, y, n);
      if (abs(product) <= tolerance * a * b) continue;
      const tangent = rotate(
        x,
        y,
        n,
        a,
        b,
        product / (a * b),
        load<f64>(at(scales, q)) / load<f64>(at(scales, p)),
      );
      turn(at(companions, p * m), at(companions, q * m), m, tangent, tangent, tangent);
      store<f64>(at(norms, p), normOf(x, n));
      store<f64>(at(norms, q), normOf(y, n));
      rotations++;
    }
  }
  return rotations;
}
