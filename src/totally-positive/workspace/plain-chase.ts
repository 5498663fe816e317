import { MAX_ORDER } from "../../arguments.js";
import { isNormal, MIN_NORMAL, raiseRangeFlag } from "../../arithmetic/range.js";
import { isZero, type Wide } from "../../arithmetic/wide.js";
import { type ChaseSteps, crossDiagonals, type DiagonalLayout } from "./layout.js";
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

/** The entries of a decomposition in doubles, diagonal by diagonal, and the means to chase bulges through them. */
export interface PlainStorage {
  readonly b: Float64Array;
  chase(layout: DiagonalLayout, bulges: readonly Bulge[], firstRow: number): void;
}

/** Writes the x and y of each column's bulge, which is the identity where there is none. */
export function spread(bulges: readonly Bulge[], columns: number, xs: Float64Array, ys: Float64Array): void {
  xs.fill(0, 0, columns + 1);
  ys.fill(1, 0, columns + 1);
  for (const bulge of bulges) {
    xs[bulge.k] = narrow(bulge.x);
    ys[bulge.k] = narrow(bulge.y);
    // With every y ≥ 1, only a quotient can underflow, and the loops need not test their products.
    if (ys[bulge.k] < 1) raiseRangeFlag();
  }
}

/**
 * Bulges on their way through a decomposition in doubles. The inner loops test only for underflow and NaN.
 * An overflow leaves an infinity, which becomes one of those at its next use, or is found when it is read.
 */
export class PlainChase implements PlainStorage, ChaseSteps {
  readonly b: Float64Array;

  constructor(rows: number, columns: number) {
    this.b = new Float64Array(rows * columns);
  }

  chase(layout: DiagonalLayout, bulges: readonly Bulge[], firstRow: number): void {
    spread(bulges, layout.columns, x, y);
    w.fill(0, 0, layout.columns + 1);
    crossDiagonals(layout, this, bulges[bulges.length - 1].k, bulges[0].k, firstRow);
  }

  passUpper(base: number, from: number, to: number): void {
    const { b } = this;
    const least = UNDERFLOW[0];
    for (let k = from; k < to; k++) {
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
    let v = b[base + from];
    b[base + from] += w[from + 1];
    let moving = false;
    for (let k = from + 1; k < to; k++) {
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
