import { MAX_ORDER } from "../../arguments.js";
import { isNormal, MIN_NORMAL, raiseRangeFlag } from "../../arithmetic/range.js";
import { isZero, type Wide } from "../../arithmetic/wide.js";
import type { ChaseSteps } from "./layout.js";
import type { Bulge } from "./workspace.js";

/** Read once by each inner loop into a register, where V8 would build a plain constant anew at every step. */
const UNDERFLOW = Float64Array.of(MIN_NORMAL);

/**
 * The bulges of the chase that is under way, by column. V8 builds the address and length of a module's constant array
 * into a loop, but reloads those of any other at each access, which costs as much as the arithmetic.
 */
const x = new Float64Array(MAX_ORDER + 2);
const y = new Float64Array(MAX_ORDER + 2);
const w = new Float64Array(MAX_ORDER + 2);

/** A value that should be positive, once it is known to have kept all its digits. */
export function checked(value: number): number {
  return isNormal(value) ? value : raiseRangeFlag();
}

export function narrow(value: Wide | number): number {
  if (isZero(value)) return 0;
  return checked(typeof value === "number" ? value : value.nearestDouble());
}

/*
 * The bulk of the two O(n³) loops: the steps of `PlainChase` two at a time, up to the first pair that meets a zero or
 * leaves the range. Each returns the column at which it stopped. V8 keeps a loop tight only if it has no rare branch
 * and its indices are marked as 32-bit, and it checks the array `b` once for a pair.
 */

function upperPairs(b: Float64Array, base: number, from: number, to: number): number {
  const least = UNDERFLOW[0];
  const start = base | 0;
  const end = (to - 1) | 0;
  let k = from | 0;
  let left = y[k - 1];
  let y0 = y[k];
  for (; k < end; k = (k + 2) | 0) {
    const i = (start + k) | 0;
    const y1 = y[(k + 1) | 0];
    const y2 = y[(k + 2) | 0];
    const u0 = b[i] * y1;
    const u1 = b[(i + 1) | 0] * y2;
    const z0 = y0 + x[k] * u0;
    const z1 = y1 + x[(k + 1) | 0] * u1;
    const entry0 = (u0 * left) / (y0 * z0);
    const entry1 = (u1 * z0) / (y1 * z1);
    if (!(entry0 >= least && entry1 >= least)) break;
    b[i] = entry0;
    b[(i + 1) | 0] = entry1;
    y[k] = z0;
    y[(k + 1) | 0] = z1;
    left = z1;
    y0 = y2;
  }
  return k;
}

/** The entry before the next step as it was before its own: an argument and a result of `lowerPairs`. */
const previous = new Float64Array(1);

function lowerPairs(b: Float64Array, base: number, from: number, to: number): number {
  const least = UNDERFLOW[0];
  const start = base | 0;
  const end = (to - 1) | 0;
  let k = from | 0;
  let v0 = previous[0];
  let w0 = w[k];
  let s0 = v0 + w0;
  for (; k < end; k = (k + 2) | 0) {
    const i = (start + k) | 0;
    const w1 = w[(k + 1) | 0];
    const w2 = w[(k + 2) | 0];
    const v1 = b[i];
    const v2 = b[(i + 1) | 0];
    const s1 = v1 + w1;
    const s2 = v2 + w2;
    const f0 = s1 / s0;
    const f1 = s2 / s1;
    const entry0 = v0 * f0;
    const entry1 = v1 * f1;
    const rest0 = w0 * f0;
    const rest1 = w1 * f1;
    if (!(f0 >= least && entry0 >= least && rest0 >= least)) break;
    if (!(f1 >= least && entry1 >= least && rest1 >= least)) break;
    b[i] = entry0;
    b[(i + 1) | 0] = entry1;
    w[k] = rest0;
    w[(k + 1) | 0] = rest1;
    v0 = v2;
    w0 = w2;
    s0 = s2;
  }
  previous[0] = v0;
  return k;
}

/**
 * Bulges on their way through a decomposition in doubles. The inner loops test only for underflow and NaN.
 * An overflow leaves an infinity, which becomes one of those at its next use, or is found when it is read.
 */
export class PlainChase implements ChaseSteps {
  private readonly b: Float64Array;

  constructor(b: Float64Array) {
    this.b = b;
  }

  start(bulges: readonly Bulge[], columns: number): void {
    x.fill(0, 0, columns + 1);
    y.fill(1, 0, columns + 1);
    w.fill(0, 0, columns + 1);
    for (const bulge of bulges) {
      x[bulge.k] = narrow(bulge.x);
      y[bulge.k] = narrow(bulge.y);
      // With every y ≥ 1, only a quotient can underflow, and the loops need not test their products.
      if (y[bulge.k] < 1) raiseRangeFlag();
    }
  }

  passUpper(base: number, from: number, to: number): void {
    const { b } = this;
    const least = UNDERFLOW[0];
    for (let k = upperPairs(b, base, from, to); k < to; k++) {
      const u = b[base + k] * y[k + 1];
      const z = y[k] + x[k] * u;
      const entry = (u * y[k - 1]) / (y[k] * z);
      if (!(entry >= least) && u !== 0) raiseRangeFlag();
      b[base + k] = entry;
      y[k] = z;
    }
  }

  passPivots(base: number, from: number, to: number): void {
    const { b } = this;
    let left = 1;
    for (let k = from; k < to; k++) {
      const pivot = b[base + k] * y[k + 1];
      if (x[k] > 0) w[k] = checked(x[k] * checked(pivot / left));
      b[base + k] = checked(pivot / y[k]);
      left = pivot;
    }
  }

  mergeLower(base: number, from: number, to: number): boolean {
    const { b } = this;
    const least = UNDERFLOW[0];
    previous[0] = b[base + from];
    b[base + from] += w[from + 1];
    let k = lowerPairs(b, base, from + 1, to);
    let moving = k > from + 1;
    for (let v = previous[0]; k < to; k++) {
      const nextV = b[base + k];
      const nextS = nextV + w[k + 1];
      if (w[k] > 0 && nextS > 0) {
        const f = nextS / (v + w[k]);
        const entry = v * f;
        const rest = w[k] * f;
        if (!(f >= least && rest >= least && (entry >= least || (v === 0 && entry === 0)))) raiseRangeFlag();
        b[base + k] = entry;
        w[k] = rest;
        moving = true;
      } else {
        b[base + k] = nextS;
        w[k] = 0;
      }
      v = nextV;
    }
    return moving;
  }
}
