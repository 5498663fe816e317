// ../householder.ts, the product of ../singular-values.ts and ../jacobi.ts, for scales that are plain doubles. Each
// table has `rank` vectors of an even length. A function gives up where theirs would throw.
import { addMultiple, at, dot, swap, swapVectors, turn } from "./vectors";

/** Below this a sum of squares of entries up to 1 is formed afresh, as subtraction has left it few digits. */
const LEAST_UPDATED: f64 = 1e-6;

/** Its square is under a thousandth of ε, so the cosine is 1. Most rotations of a graded matrix are such. */
const SMALL_TANGENT: f64 = 4e-10;

function normOf(x: usize, length: i32): f64 {
  return sqrt(dot(x, x, length));
}

/** Reflects entries k, k + 1, … of x in the plane normal to w, where ‖w‖² = 2·w[k]. */
function reflect(x: usize, w: usize, k: i32, m: i32): void {
  addMultiple(at(x, k), -dot(at(w, k), at(x, k), m - k) / load<f64>(at(w, k)), at(w, k), m - k);
}

/** Of entries k, k + 1, … of x, well enough to choose a pivot. `squares` holds their sum from k − 1 on, and is brought up to date. */
function remainingNorm(x: usize, k: i32, m: i32, squares: usize): f64 {
  const lost = k > 0 ? load<f64>(at(x, k - 1)) : 0;
  const rest = load<f64>(squares) - lost * lost;
  store<f64>(squares, rest > LEAST_UPDATED ? rest : dot(at(x, k), at(x, k), m - k));
  return sqrt(load<f64>(squares));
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
  squares: usize,
  leastNorm: f64,
): bool {
  for (let k = 0; k < rank; k++) {
    let longest = k;
    let most: f64 = 0;
    for (let j = k; j < rank; j++) {
      const norm = remainingNorm(at(columns, j * m), k, m, at(squares, j));
      if (!(norm >= leastNorm)) return false;
      const length = norm * load<f64>(at(scales, j));
      if (length > most) longest = j;
      most = max(most, length);
    }
    const column = at(columns, k * m);
    swapVectors(column, at(columns, longest * m), m);
    swapVectors(at(rows, k * n), at(rows, longest * n), n);
    swap(at(scales, k), at(scales, longest), 1, 1);
    swap(at(squares, k), at(squares, longest), 1, 1);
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

/** Of x, whose norm was `norm` before a rotation multiplied its square by `factor`. */
function rotatedNorm(x: usize, n: i32, norm: f64, factor: f64): f64 {
  return factor > 0.5 ? norm * sqrt(factor) : normOf(x, n);
}

export function measure(rows: usize, n: i32, norms: usize, rank: i32): void {
  for (let p = 0; p < rank; p++) store<f64>(at(norms, p), normOf(at(rows, p * n), n));
}

/**
 * One sweep of one-sided Jacobi. The scales have either sign, and `norms` follows the rows. The companions, of length m,
 * take the same rotations; m may be 0. Returns how far they can have moved the cosine of a pair after its visit,
 * or −1 if a row has cancelled.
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
): f64 {
  let hasSwapped = false;
  let largestCosine: f64 = 0;
  let largestShare: f64 = 0;
  for (let p = 0; p < rank; p++) {
    const x = at(rows, p * n);
    for (let q = p + 1; q < rank; q++) {
      const y = at(rows, q * n);
      if (
        abs(load<f64>(at(scales, p)) * load<f64>(at(norms, p))) <
        abs(load<f64>(at(scales, q)) * load<f64>(at(norms, q)))
      ) {
        swapVectors(x, y, n);
        swapVectors(at(companions, p * m), at(companions, q * m), m);
        swap(at(scales, p), at(scales, q), 1, 1);
        swap(at(norms, p), at(norms, q), 1, 1);
        hasSwapped = true;
      }
      const a = load<f64>(at(norms, p));
      const b = load<f64>(at(norms, q));
      if (!(min(a, b) >= leastNorm)) return -1;
      const product = dot(x, y, n);
      if (abs(product) <= tolerance * a * b) continue;
      const c = product / (a * b);
      const scaleRatio = load<f64>(at(scales, q)) / load<f64>(at(scales, p));
      const rho = (scaleRatio * b) / a;
      const g = max(0, (1 - rho) * (1 + rho));
      const tau = (2 * c) / (g + sqrt(g * g + 4 * c * c * rho * rho));
      const tangent = rho * tau;
      if (abs(tangent) > SMALL_TANGENT) turn(x, y, n, tangent, tangent * scaleRatio, (tau * b) / a);
      else {
        addMultiple(y, (-tau * b) / a, x, n);
        if (abs(tangent * rho) > SMALL_TANGENT * SMALL_TANGENT) addMultiple(x, tangent * scaleRatio, y, n);
      }
      if (m > 0) turn(at(companions, p * m), at(companions, q * m), m, tangent, tangent, tangent);
      store<f64>(at(norms, p), rotatedNorm(x, n, a, 1 + tangent * rho * c));
      store<f64>(at(norms, q), rotatedNorm(y, n, b, 1 - tau * c));
      largestCosine = max(largestCosine, abs(c));
      largestShare = max(largestShare, abs(tau));
    }
  }
  // A sweep with a swap may pass over a pair.
  return hasSwapped ? 1 : 2 * (rank as f64) * largestCosine * largestShare;
}
