// The characteristic polynomial modulo a prime, by A·N = N·H. All three matrices are held by columns.
import { combine, invert, reduce, scale } from "./field";
import { at, clear, copy, exchange, get, set } from "./memory";

/** Substitution with N is sequential only inside a block of this many rows. */
const BLOCK = 8;

/**
 * det(xS − Z), from n rows that each hold those of Z and then the entry of the diagonal S. False if S is singular.
 * The rows are overwritten, and `scratch` has room for 3(n + 1)² entries.
 */
export function characteristicPolynomial(rows: usize, n: i32, scratch: usize, polynomial: usize): bool {
  let leading: f64 = 1;
  for (let i = 0; i < n; i++) {
    const denominator = get(rows, i * (n + 1) + n);
    if (denominator === 0) return false;
    leading = reduce(leading * denominator);
    scale(at(rows, i * (n + 1)), n, invert(denominator));
  }
  const size = (n + 1) * (n + 1);
  clear(scratch, 3 * size);
  // The transpose has the same polynomial, so the rows serve as columns.
  toHessenberg(rows, n, at(scratch, size), scratch);
  const terms = at(scratch, 2 * size);
  leadingPolynomials(scratch, n, terms, polynomial);
  copy(polynomial, at(terms, n * (n + 1)), n + 1);
  scale(polynomial, n + 1, leading);
  return true;
}

function toHessenberg(a: usize, n: i32, lower: usize, hessenberg: usize): void {
  for (let j = 0; j < n; j++) {
    const h = at(hessenberg, j * n);
    set(lower, j * n + j, 1);
    combine(h, n, 1, at(lower, j * n + j), n - j, at(a, j * (n + 1)), n + 1);
    solveLower(h, n, lower, j + 1);
    let pivot = j + 1;
    while (pivot < n && get(h, pivot) === 0) pivot++;
    if (pivot >= n) continue;
    if (pivot > j + 1) {
      exchange(at(h, j + 1), at(h, pivot), 1, 1);
      exchange(at(lower, j + 1), at(lower, pivot), j + 1, n);
      exchange(at(a, j + 1), at(a, pivot), n, n + 1);
      exchange(at(a, (j + 1) * (n + 1)), at(a, pivot * (n + 1)), n, 1);
    }
    const multipliers = at(lower, (j + 1) * n + j + 2);
    copy(multipliers, at(h, j + 2), n - j - 2);
    scale(multipliers, n - j - 2, invert(get(h, j + 1)));
  }
}

/** hᵢ −= Σ_{k<min(i, count)} N_ik·hₖ, from the top down. */
function solveLower(h: usize, n: i32, lower: usize, count: i32): void {
  for (let start = 0; start < count; start += BLOCK) {
    const end = min(start + BLOCK, count);
    combine(at(h, start), end - start, -1, h, start, at(lower, start), n);
    for (let i = start + 1; i < end; i++) {
      let rest = get(h, i);
      for (let k = start; k < i; k++) rest -= get(lower, k * n + i) * get(h, k);
      set(h, i, reduce(rest));
    }
  }
  combine(at(h, count), n - count, -1, h, count, at(lower, count), n);
}

/** Row k of `terms` gets the polynomial of H's leading block: p_{k+1} = x·p_k − Σ_{i≤k} H_ik·H_{i+1,i}···H_{k,k−1}·p_i. */
function leadingPolynomials(hessenberg: usize, n: i32, terms: usize, weights: usize): void {
  set(terms, 0, 1);
  for (let k = 0; k < n; k++) {
    let chain: f64 = 1;
    for (let i = k; i >= 0; i--) {
      if (i < k) chain = reduce(chain * get(hessenberg, i * n + i + 1));
      set(weights, i, reduce(get(hessenberg, k * n + i) * chain));
    }
    const next = at(terms, (k + 1) * (n + 1));
    copy(at(next, 1), at(terms, k * (n + 1)), k + 1);
    combine(next, k + 1, -1, weights, k + 1, terms, n + 1);
  }
}
