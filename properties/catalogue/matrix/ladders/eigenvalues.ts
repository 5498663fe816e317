/** The ladders of eigenvalues, alone or with their vectors. */

import { transposed } from "../../../../core/lists.js";
import { eigenvalues, eigenvectors } from "../../../../oracle/complex/index.js";
import type { Value } from "../../../../oracle/complex/value.js";
import { once } from "../../../../oracle/numbers/lazy.js";
import { Rational } from "../../../../oracle/numbers/real.js";
import { type Exact, eachPart, exactParts, isComplexGrid, multiply, total } from "../../answers/exact.js";
import { embedded, type Grid, minus, times, valuesIn } from "../../answers/grids.js";
import { Mismatch } from "../../answers/measure.js";
import { balancingBinades } from "./balancing.js";
import { orthogonality } from "./factors.js";
import { asList, eigenpairsIn, FORMS } from "./forms.js";
import { eigenvectorPair } from "./inverse-iteration.js";
import { type Ladder, type Measures, type Ratio, type Specimen, STABLE_LIMIT } from "./ladder.js";
import { leastSingularValue, shiftedByParts, toComplexHessenberg, toHessenberg } from "./rotations.js";
import { frobenius, greatest, inUnitRange, length, quotient } from "./sizes.js";
import {
  byIndex,
  distance,
  type Pair,
  scaledColumns,
  UNASKED_ORDER,
  type UpperRungs,
  upperRungs,
  valueError,
} from "./spectra.js";
import { powerTraces } from "./traces.js";

function eigenvalueRungs(found: readonly Exact[], truth: () => Value[], specimen: Specimen): UpperRungs {
  const { matrix, isSymmetric } = specimen;
  const pair: Pair = isComplexGrid(specimen.a)
    ? (index) => eigenvectorPair(specimen, truth(), index)
    : byIndex((indices) => {
        const right = eigenvectors(matrix, { indices });
        const left = isSymmetric ? right : eigenvectors(matrix.transposed(), { indices });
        return left.map((vector, k) => [vector, right[k]]);
      });
  return upperRungs(found, truth, pair, specimen, isSymmetric);
}

/** The traces of A, A² and A³ see a value that is missing or given twice, which no residual can. */
function traceError(found: readonly Exact[], { a, norm }: Specimen): Ratio {
  let powers = found;
  const errors = powerTraces(a).map((trace, p) => {
    if (p > 0) powers = powers.map((x, i) => multiply(x, found[i]));
    return quotient(distance(total(powers), trace), norm.pow(p + 1).times(p + 1));
  });
  return { name: "error of the traces", value: greatest(errors) };
}

/** σmin(A − λI) is the least change of A that makes λ an eigenvalue. For a real A it is the same for the conjugate. */
function eigenvalueBackwardError(found: readonly Exact[], { a, norm }: Specimen): Ratio {
  const isReal = !isComplexGrid(a);
  const distinct = new Map(
    found.map(exactParts).map(({ re, im }) => [`${re} ${isReal ? im.abs() : im}`, [re, im]]),
  );
  const rows = isReal ? (a as Grid) : embedded(a);
  const { entries, binade } = inUnitRange([...rows, ...distinct.values()]);
  const h = (isReal ? toHessenberg : toComplexHessenberg)(entries.slice(0, rows.length));
  // Each complex entry is a real 2×2 block, which keeps the zeros under the band.
  const inBlocks = once(() =>
    isReal ? h.flatMap((row) => [row.flatMap((x) => [x, 0]), row.flatMap((x) => [0, x])]) : h,
  );
  const errors = entries
    .slice(rows.length)
    .map(([x, y]) =>
      leastSingularValue(
        isReal && y === 0 ? h.map((row, i) => row.with(i, row[i] - x)) : shiftedByParts(inBlocks(), x, y),
      ),
    );
  return { name: "backward error", value: quotient(Rational.of(greatest(errors)).scaled(binade), norm) };
}

export const eigenvaluesLadder: Ladder = {
  unaskedOrder: UNASKED_ORDER,
  needsNoTruth: true,
  measure: (result, specimen) => {
    const found = valuesIn(asList(result), specimen.n);
    const truth = (): Value[] => specimen.truth() as Value[];
    const ratios = specimen.isSymmetric
      ? [valueError(found, truth(), specimen)]
      : [eigenvalueBackwardError(found, specimen), traceError(found, specimen)];
    return { ratios, ...eigenvalueRungs(found, truth, specimen) };
  },
};

/** LAPACK's MRRR reaches 208 N·ε. */
const EIGENVECTOR_ORTHOGONALITY = 4096;

/** Balancing such a matrix spoils the residual of LAPACK's eigenvectors, by design, and improves the values. */
function invitesBalancing({ a }: Specimen): boolean {
  return transposed(a).some((line, i) => {
    const [across, down] = [length(a[i]), length(line)];
    return !across.isZero && !down.isZero && Math.max(quotient(across, down), quotient(down, across)) > 16;
  });
}

/** The largest ‖Bw − λw‖/(‖B‖‖w‖), for B = D⁻¹AD and w = D⁻¹v. */
function pairResidual(
  gaps: Grid<Exact>,
  vectors: Grid<Exact>,
  { a }: Specimen,
  binades: readonly number[],
): number {
  const scaled = (x: Exact, places: number): Exact => eachPart(x, (part) => part.scaled(places));
  const lengths = (columns: Grid<Exact>): Rational[] =>
    transposed(columns.map((row, i) => row.map((x) => scaled(x, -binades[i])))).map(length);
  const norm = frobenius(a.map((row, i) => row.map((x, j) => scaled(x, binades[j] - binades[i]))));
  const sizes = lengths(vectors);
  return greatest(lengths(gaps).map((gap, j) => quotient(gap, norm.times(sizes[j]))));
}

/** Libraries balance in ways of their own, whose D may be this many binades wider than ours. */
const OTHER_BALANCING = 4;

type PairMeasures = Pick<Measures, "ratios" | "unmeasured">;

function pairMeasures(values: readonly Exact[], vectors: Grid<Exact>, specimen: Specimen): PairMeasures {
  const { a, norm } = specimen;
  if (specimen.isSymmetric && !specimen.isComplex && isComplexGrid([values, ...vectors]))
    throw new Mismatch([], "is not real, though the matrix is symmetric");
  const gaps = minus(times(a, vectors), scaledColumns(vectors, values));
  if (specimen.isSymmetric) {
    const ratios = [
      { name: "residual", value: quotient(frobenius(gaps), norm) },
      { ...orthogonality("V", vectors), limit: EIGENVECTOR_ORTHOGONALITY },
    ];
    return { ratios };
  }
  const sizes = transposed(vectors).map(length);
  if (sizes.some((size) => size.isZero)) throw new Mismatch([], "has an eigenvector that is zero");
  const residualUnder = (binades: readonly number[]): number =>
    pairResidual(gaps, vectors, specimen, binades);
  const [plain, limit] = [residualUnder(a.map(() => 0)), STABLE_LIMIT * specimen.unit];
  const traces = traceError(values, specimen);
  if (plain <= limit || !invitesBalancing(specimen))
    return { ratios: [{ name: "residual", value: plain }, traces] };

  const ofValues = [eigenvalueBackwardError(values, specimen), traces];
  const balancings = [true, false].map((countsDiagonal) => balancingBinades(a, countsDiagonal));
  const value = Math.min(plain, ...balancings.map(residualUnder));
  // Undoing a balancing multiplies the residual by up to the condition number of D.
  const spread = greatest(balancings.map((binades) => Math.max(...binades) - Math.min(...binades)));
  if (value <= limit || plain > limit * 2 ** (spread + OTHER_BALANCING))
    return { ratios: [{ name: "residual", value }, ...ofValues] };
  return {
    ratios: ofValues,
    unmeasured: "the residual of the vectors is large, but balancing could explain it",
  };
}

export const eigendecompositionLadder: Ladder = {
  unaskedOrder: UNASKED_ORDER,
  forms: FORMS.eigendecomposition,
  needsNoTruth: true,
  measure: (result, specimen) => {
    const { values, vectors } = eigenpairsIn(result, specimen.n);
    return {
      ...pairMeasures(values, vectors, specimen),
      ...eigenvalueRungs(
        values,
        once(() => eigenvalues(specimen.matrix)),
        specimen,
      ),
    };
  },
};
