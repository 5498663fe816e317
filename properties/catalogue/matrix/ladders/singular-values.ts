/** The ladders of singular values, alone or with their vectors. */

import { singularValues, singularVectors } from "../../../../oracle/complex/index.js";
import { once } from "../../../../oracle/numbers/lazy.js";
import { Rational, type Real } from "../../../../oracle/numbers/real.js";
import { isComplexGrid } from "../../answers/exact.js";
import { adjoint, times, vectorIn } from "../../answers/grids.js";
import { Mismatch, OtherConvention } from "../../answers/measure.js";
import { orthogonality, residual } from "./factors.js";
import { FORMS, svdIn } from "./forms.js";
import { singularVectorPair } from "./inverse-iteration.js";
import { type Ladder, type Ratio, type Specimen, STABLE_LIMIT } from "./ladder.js";
import {
  byIndex,
  type Pair,
  scaledColumns,
  UNASKED_ORDER,
  type UpperRungs,
  upperRungs,
  valueError,
} from "./spectra.js";

function singularValueRungs(found: readonly Rational[], truth: () => Real[], specimen: Specimen): UpperRungs {
  const values = once(truth);
  const pair: Pair = isComplexGrid(specimen.a)
    ? (index) => singularVectorPair(specimen, values(), index)
    : byIndex((indices) => {
        const { left, right } = singularVectors(specimen.matrix, { indices });
        return left.map((vector, k) => [vector, right[k]]);
      });
  return upperRungs(found, values, pair, specimen, true);
}

export const singularValuesLadder: Ladder = {
  unaskedOrder: UNASKED_ORDER / 2,
  measure: (result, specimen) => {
    const [found, truth] = [vectorIn(result, specimen.k), specimen.truth() as Real[]];
    return {
      ratios: [valueError(found, truth, specimen)],
      ...singularValueRungs(found, () => truth, specimen),
    };
  },
};

function svdResidual({ u, s, v }: ReturnType<typeof svdIn>, specimen: Specimen): Ratio {
  return residual(times(scaledColumns(u, s), adjoint(v).slice(0, s.length)), specimen);
}

/** V in the place of Vᵀ is not accepted, since a forgotten transpose looks the same. It is named. */
function refuseUnturned(result: unknown, specimen: Specimen): void {
  if (!Array.isArray(result) || result.length !== 3) return;
  const [u, s, v] = result;
  try {
    if (svdResidual(svdIn({ u, s, v }, specimen), specimen).value > STABLE_LIMIT * specimen.unit) return;
  } catch (thrown) {
    if (thrown instanceof Mismatch) return;
    throw thrown;
  }
  throw new OtherConvention(
    [2],
    specimen.isComplex
      ? "is V, where a list must hold Vᴴ; take its conjugate transpose, or return an object with u, s and v"
      : "is V, where a list must hold Vᵀ; transpose it, or return an object with u, s and v",
  );
}

export const svdLadder: Ladder = {
  unaskedOrder: UNASKED_ORDER / 2,
  forms: FORMS.svd,
  needsNoTruth: true,
  measure: (result, specimen) => {
    let factors: ReturnType<typeof svdIn>;
    try {
      factors = svdIn(result, specimen);
    } catch (thrown) {
      if (thrown instanceof Mismatch) refuseUnturned(result, specimen);
      throw thrown;
    }
    const { u, s, v } = factors;
    if (s.some((x, i) => x.compare(s[i + 1] ?? Rational.ZERO) < 0))
      throw new Mismatch([], "has singular values that are negative or do not descend");
    const gap = svdResidual(factors, specimen);
    if (gap.value > STABLE_LIMIT * specimen.unit) refuseUnturned(result, specimen);
    return {
      ratios: [gap, orthogonality("U", u), orthogonality("V", v)],
      ...singularValueRungs(s, () => singularValues(specimen.matrix), specimen),
    };
  },
};
