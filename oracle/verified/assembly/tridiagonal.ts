/** The implicit QL iteration on a symmetric tridiagonal matrix, with the diagonal d and the off-diagonal e. */
import { at, get, set } from "./vectors";

const MAX_SWEEPS = 60;

/** (x, y) ← (c·x − s·y, s·x + c·y). */
function rotate(x: usize, y: usize, c: f64, s: f64, length: i32): void {
  const cosines = f64x2.splat(c);
  const sines = f64x2.splat(s);
  let k = 0;
  for (; k + 2 <= length; k += 2) {
    const p = v128.load(at(x, k));
    const q = v128.load(at(y, k));
    v128.store(at(x, k), f64x2.sub(f64x2.mul(cosines, p), f64x2.mul(sines, q)));
    v128.store(at(y, k), f64x2.add(f64x2.mul(sines, p), f64x2.mul(cosines, q)));
  }
  if (k === length) return;
  const last = get(x, k);
  set(x, k, c * last - s * get(y, k));
  set(y, k, s * last + c * get(y, k));
}

/** Chases a bulge from `last` up to `first`, with Wilkinson's shift. */
function sweep(d: usize, e: usize, vectors: usize, n: i32, first: i32, last: i32): void {
  const ratio = (get(d, first + 1) - get(d, first)) / (2 * get(e, first));
  let lead =
    get(d, last) - get(d, first) + get(e, first) / (ratio + copysign(sqrt(ratio * ratio + 1), ratio));
  let s: f64 = 1;
  let c: f64 = 1;
  let moved: f64 = 0;
  for (let i = last - 1; i >= first; i--) {
    const bulge = s * get(e, i);
    const coupling = c * get(e, i);
    const norm = sqrt(bulge * bulge + lead * lead);
    set(e, i + 1, norm);
    s = norm === 0 ? 0 : bulge / norm;
    c = norm === 0 ? 1 : lead / norm;
    const lower = get(d, i + 1) - moved;
    const mixed = (get(d, i) - lower) * s + 2 * c * coupling;
    moved = s * mixed;
    set(d, i + 1, lower + moved);
    lead = c * mixed - coupling;
    rotate(at(vectors, i * n), at(vectors, (i + 1) * n), c, s, n);
  }
  set(d, first, get(d, first) - moved);
  set(e, first, lead);
  set(e, last, 0);
}

/** Makes d[first] an eigenvalue, given that those before it are. False if the iteration does not converge. */
export function settleEigenvalue(
  d: usize,
  e: usize,
  vectors: usize,
  n: i32,
  first: i32,
  negligible: f64,
): bool {
  for (let count = 0; count < MAX_SWEEPS; count++) {
    let last = first;
    while (last < n - 1 && abs(get(e, last)) > negligible) last++;
    if (last === first) return true;
    sweep(d, e, vectors, n, first, last);
  }
  return false;
}
