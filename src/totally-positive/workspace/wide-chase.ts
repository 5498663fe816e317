import { MAX_ORDER } from "../../arguments.js";
import { alignedSum, storeParts, Wide } from "../../arithmetic/wide.js";
import { WideArray } from "../../arithmetic/wide-array.js";
import type { ChaseSteps } from "./layout.js";
import type { Bulge } from "./workspace.js";

/** Constants of the module, for the same reason as in the plain chase. */
const x = new WideArray(MAX_ORDER + 2);
const y = new WideArray(MAX_ORDER + 2);
const w = new WideArray(MAX_ORDER + 2);
const { significands: xS, exponents: xE } = x;
const { significands: yS, exponents: yE } = y;
const { significands: wS, exponents: wE } = w;

function greater(a: number, b: number): number {
  // biome-ignore lint/complexity/useMathMinMax: its care for NaN and −0 makes the loops below 15% slower.
  return a < b ? b : a;
}

/**
 * The steps of the plain chase, with the same roundings, on wide numbers. The two O(n³) loops keep each
 * number v apart as a significand vS and an exponent vE, and normalize only what they store.
 */
export class WideChase implements ChaseSteps {
  private readonly b: WideArray;

  constructor(b: WideArray, columns: number, bulges: readonly Bulge[]) {
    this.b = b;
    x.fill(Wide.ZERO, columns + 1);
    y.fill(Wide.ONE, columns + 1);
    w.fill(Wide.ZERO, columns + 1);
    for (const bulge of bulges) {
      x.set(bulge.k, Wide.of(bulge.x));
      y.set(bulge.k, Wide.of(bulge.y));
    }
  }

  passUpper(base: number, from: number, to: number): void {
    const { significands: bS, exponents: bE } = this.b;
    for (let k = from | 0; k < to; k++) {
      const i = (base + k) | 0;
      // u = b·y_{k+1}
      const uS = bS[i] * yS[k + 1];
      const uE = bE[i] + yE[k + 1];
      if (uS === 0) continue;
      // z = y_k + x_k·u
      const ownS = yS[k];
      const ownE = yE[k];
      const termE = xE[k] + uE;
      storeParts(yS, yE, k, alignedSum(ownS, ownE, xS[k] * uS, termE), greater(ownE, termE));
      // b = u·y_{k−1}/(y_k·z)
      storeParts(bS, bE, i, (uS * yS[k - 1]) / (ownS * yS[k]), uE + yE[k - 1] - ownE - yE[k]);
    }
  }

  passPivots(base: number, from: number, to: number): void {
    const { b } = this;
    let left = Wide.ONE;
    for (let k = from; k < to; k++) {
      const pivot = b.at(base + k).times(y.at(k + 1));
      w.set(k, x.at(k).times(pivot.over(left)));
      b.set(base + k, pivot.over(y.at(k)));
      left = pivot;
    }
  }

  mergeLower(base: number, from: number, to: number): boolean {
    const { significands: bS, exponents: bE } = this.b;
    let moving = false;
    let vS = 0;
    let vE = 0;
    let sS = 0;
    let sE = 0;
    for (let k = from | 0; k < to; k++) {
      const i = (base + k) | 0;
      // s′ = v′ + w_{k+1}
      const nextVS = bS[i];
      const nextVE = bE[i];
      const rightE = wE[k + 1];
      const nextSS = alignedSum(nextVS, nextVE, wS[k + 1], rightE);
      const nextSE = greater(nextVE, rightE);
      if (wS[k] > 0) {
        // f = s′/s, b = v·f, w_k = w_k·f
        const fS = nextSS / sS;
        const fE = nextSE - sE;
        storeParts(bS, bE, i, vS * fS, vE + fE);
        storeParts(wS, wE, k, wS[k] * fS, wE[k] + fE);
        moving = true;
      } else if (nextSS > 0) {
        storeParts(bS, bE, i, nextSS, nextSE);
      }
      vS = nextVS;
      vE = nextVE;
      sS = nextSS;
      sE = nextSE;
    }
    return moving;
  }
}
