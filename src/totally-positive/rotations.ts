import { Wide } from "../arithmetic/wide.js";
import type { Bulge, Workspace } from "./workspace/workspace.js";

/**
 * Zeroes B[r][k] for k ≥ first by rotating columns k−1 and k of A, from the last pair down. The rows of B
 * above r must be zero in the columns from first − 1 on, so that each B[r][k] in turn is the rightmost factor.
 * The bulges are returned: each has the sine of its rotation as x, and the secant as y.
 */
export function rotateRowAway(work: Workspace, r: number, first: number): Bulge[] {
  const bulges = work.rotationsOf(r, first);
  const last = bulges.at(-1);
  if (first - 1 > r && last?.k === first) work.set(r, first - 1, work.at(r, first - 1).times(last.y));
  work.chase(bulges, r + 1);
  return bulges;
}

/** Rotations of rows k−1 and k, for k descending, that clear one column. The others have cosine 1. */
export interface Sweep {
  readonly cosines: Float64Array;
  readonly sines: Float64Array;
}

export function sweepOf(bulges: readonly Bulge[], rows: number): Sweep {
  const sweep = { cosines: new Float64Array(rows).fill(1), sines: new Float64Array(rows) };
  for (const { k, x: sine, y: secant } of bulges) {
    sweep.cosines[k] = Wide.ONE.over(secant).nearestDouble();
    sweep.sines[k] = Wide.of(sine).nearestDouble();
  }
  return sweep;
}

/** Undoes a sweep on the rows of q, from k = first on. Its columns before `firstColumn` must be zero there. */
export function rotateRows(
  q: readonly Float64Array[],
  sweep: Sweep,
  first: number,
  firstColumn: number,
): void {
  for (let k = first; k < q.length; k++) {
    const [upper, lower, cosine, sine] = [q[k - 1], q[k], sweep.cosines[k], sweep.sines[k]];
    for (let j = firstColumn; j < upper.length; j++) {
      const u = upper[j];
      upper[j] = cosine * u - sine * lower[j];
      lower[j] = sine * u + cosine * lower[j];
    }
  }
}
