import { sum } from "../numbers/arithmetic.js";
import type { Rational } from "../numbers/real.js";
import type { LongBand } from "./inertia/band.js";
import { requireCountable } from "./inertia/spectrum.js";

export interface TauParams {
  readonly n: number;
  readonly coefficients: readonly Rational[];
  readonly corners: readonly number[];
}

/**
 * v₀·I + Σ v_k·C_k, with C₀ = 2I, C₁ = H and C_{k+1} = H·C_k − C_{k−1}. H has ones beside its diagonal and the corners
 * added at its ends. Those reach only m rows into C_m, so order 2m + 3 is a model of all larger ones.
 */
export function tauBand({ n, coefficients, corners }: TauParams): LongBand<Rational> {
  const m = coefficients.length - 1;
  requireCountable(n, m);
  const size = Math.min(n, 2 * m + 3);
  const range = Array.from({ length: size }, (_, i) => i);
  const timesH = (c: number[][], i: number, k: number): number =>
    (c[i - 1]?.[k] ?? corners[0] * c[i][k]) + (c[i + 1]?.[k] ?? corners[1] * c[i][k]);
  // With I in place of C₀ = 2I, the list also holds the factor of v₀.
  const powers: number[][][] = [range.map((i) => range.map((k) => Number(i === k)))];
  for (let p = 1; p <= m; p++) {
    const before = (i: number, k: number): number => (p === 1 ? 0 : (p === 2 ? 2 : 1) * powers[p - 2][i][k]);
    powers.push(range.map((i) => range.map((k) => timesH(powers[p - 1], i, k) - before(i, k))));
  }
  const entry = (i: number, k: number): Rational =>
    sum(coefficients.flatMap((v, p) => (powers[p][i][k] ? v.times(powers[p][i][k]) : [])));
  const length = Math.max(Math.min(m + 1, n), 2);
  return { order: n, rows: range.map((i) => Array.from({ length }, (_, d) => entry(i, i - d))) };
}
