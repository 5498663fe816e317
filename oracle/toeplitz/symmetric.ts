import { inverse, product } from "../algebra/index.js";
import { Matrix } from "../matrix.js";
import { dotProduct, over, times } from "../numbers/arithmetic.js";
import { cos } from "../numbers/elementary.js";
import { Rational, type Real } from "../numbers/real.js";
import { mapBand } from "./inertia/band.js";
import type { BandPencil } from "./inertia/count.js";
import { bandMatrix } from "./inertia/multiplicity.js";
import { type CountedPencil, counted, requireDefinite } from "./inertia/spectrum.js";

/** T(preconditioner)⁻¹·T(coefficients), where T(v) has order n and entries v[|i − k|], zero beyond the list. */
export interface ToeplitzPencil {
  readonly n: number;
  readonly coefficients: readonly Rational[];
  readonly preconditioner?: readonly Rational[];
}

function bandOf({ n, coefficients, preconditioner = [Rational.ONE] }: ToeplitzPencil): BandPencil<Rational> {
  const [v, u] = [coefficients.slice(0, n), preconditioner.slice(0, n)];
  const entry = (_: unknown, d: number) => ({ a: v[d] ?? Rational.ZERO, b: u[d] ?? Rational.ZERO });
  return { order: n, rows: [Array.from({ length: Math.max(v.length, u.length, 2) }, entry)] };
}

export function toeplitzPencil(params: ToeplitzPencil): CountedPencil {
  if (params.preconditioner) requireDefinite("preconditioner", bandOf(params));
  return counted(bandOf(params));
}

/** B⁻¹·A. */
export function quotientMatrix(pencil: BandPencil<Rational>): Matrix {
  const [a, b] = [
    bandMatrix(mapBand(pencil, (entry) => entry.a)),
    bandMatrix(mapBand(pencil, (entry) => entry.b)),
  ];
  return Matrix.built(pencil.order, pencil.order, () => product(Matrix.fromRows(inverse(b)), a).toRows());
}

export function toeplitzMatrix(params: ToeplitzPencil): Matrix {
  const pencil = bandOf(params);
  return params.preconditioner ? quotientMatrix(pencil) : bandMatrix(mapBand(pencil, ({ a }) => a));
}

/** v₀ + 2Σ v_k·cos kθ. */
export function cosineSum(v: readonly Rational[], angle: Rational): Real {
  return dotProduct(
    v,
    v.map((_, k) => (k === 0 ? Rational.ONE : times(2, cos(angle.times(k))))),
  );
}

export function toeplitzSymbol({ coefficients, preconditioner }: ToeplitzPencil, angle: Rational): Real {
  return over(cosineSum(coefficients, angle), cosineSum(preconditioner ?? [Rational.ONE], angle));
}
