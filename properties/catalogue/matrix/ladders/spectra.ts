/** The ladders of singular values and eigenvalues, alone or with their vectors. */

import type { Rows } from "../../../../core/answer.js";
import { errorRecord } from "../../../../core/error.js";
import { range, transposed } from "../../../../core/lists.js";
import {
  eigenvalues,
  eigenvectors,
  singularValues,
  singularVectors,
} from "../../../../oracle/complex/index.js";
import type { Value } from "../../../../oracle/complex/value.js";
import { once } from "../../../../oracle/numbers/lazy.js";
import { Rational, type Real } from "../../../../oracle/numbers/real.js";
import {
  type Exact,
  eachPart,
  exactParts,
  isComplexGrid,
  multiply,
  subtract,
  total,
} from "../../answers/exact.js";
import {
  adjoint,
  column,
  embedded,
  type Grid,
  minus,
  times,
  valuesIn,
  vectorIn,
} from "../../answers/grids.js";
import { Mismatch, OtherConvention } from "../../answers/measure.js";
import { largest } from "../../answers/truth.js";
import { balancingBinades } from "./balancing.js";
import { orthogonality, residual } from "./factors.js";
import { asList, eigenpairsIn, FORMS, svdIn } from "./forms.js";
import { eigenvectorPair, singularVectorPair } from "./inverse-iteration.js";
import {
  ENTRYWISE_LIMIT,
  type Ladder,
  type Measures,
  type Ratio,
  type Specimen,
  STABLE_LIMIT,
} from "./ladder.js";
import { leastSingularValue, shiftedByParts, toComplexHessenberg, toHessenberg } from "./rotations.js";
import { frobenius, greatest, inUnitRange, length, near, quotient } from "./sizes.js";
import { powerTraces } from "./traces.js";

type UpperRungs = Omit<Measures, "ratios">;
const { ZERO } = Rational;

/** To a double's digits, which keeps the products of a bound short. */
const modulus = (x: Exact): Rational => length([x]);
const distance = (x: Exact, y: Exact): Rational => modulus(subtract(x, y));
const dot = (x: readonly Exact[], y: readonly Exact[]): Exact =>
  total(x.map((entry, k) => multiply(entry, y[k])));

/** For each true value its distance from the value found for it. Real ones pair in order, others the closest first. */
function gapsBetween(found: readonly Exact[], truth: readonly Exact[]): Rational[] {
  const gaps: Rational[] = [];
  if (!isComplexGrid([found, truth])) {
    const [given, wanted] = ([found, truth] as Grid).map((list) =>
      range(0, list.length).sort((i, j) => list[i].compare(list[j])),
    );
    for (const [place, i] of wanted.entries()) gaps[i] = distance(found[given[place]], truth[i]);
    return gaps;
  }
  const pairs = truth.flatMap((x, i) => found.map((y, j) => ({ i, j, gap: distance(x, y) })));
  const used = new Set<number>();
  for (const { i, j, gap } of pairs.sort((p, q) => p.gap.compare(q.gap))) {
    if (i in gaps || used.has(j)) continue;
    gaps[i] = gap;
    used.add(j);
  }
  return gaps;
}

/** The left and right vectors of a simple value. For any other it gives none, or throws. */
type Pair = (index: number) => Rows<Value> | undefined;

/** |u|ᵀE|v|, over |uᵀv| for an eigenvalue. A repeated value has no single pair, and gets the normwise bound, if any. */
function sensitivity(pair: Pair, index: number, specimen: Specimen, isNormal: boolean): Rational | undefined {
  const normwise = isNormal ? frobenius(specimen.entryBounds()) : undefined;
  try {
    const [u, v] = pair(index)?.map((vector) => vector.map(near)) ?? [];
    if (!u) return normwise;
    const [[bound]] = times([u.map(modulus)], times(specimen.entryBounds(), column(v.map(modulus))));
    if (isNormal) return bound;
    const overlap = modulus(dot(u, v));
    return overlap.isZero ? undefined : bound.over(overlap);
  } catch (thrown) {
    if (!["outside-domain", "undecided"].includes(errorRecord(thrown).code)) throw thrown;
    return normwise;
  }
}

/** `isNormal`: no value moves by more than the change of the matrix. */
function upperRungs(
  found: readonly Exact[],
  trueValues: () => readonly Value[],
  pair: Pair,
  specimen: Specimen,
  isNormal: boolean,
): UpperRungs {
  const errors = (): { gap: Rational; size: Rational; index: number }[] => {
    const truth = trueValues().map(near);
    return gapsBetween(found, truth).map((gap, index) => ({ gap, size: modulus(truth[index]), index }));
  };
  const componentwise = (): number => {
    const limit = ENTRYWISE_LIMIT * specimen.unit;
    // Vectors are dear, and |u|ᵀE|v| is at least the least entry of E.
    const floor = specimen
      .entryBounds()
      .flat()
      .reduce((x, y) => (x.compare(y) < 0 ? x : y));
    let worst = 0;
    for (const { gap, size, index } of errors().sort((x, y) => x.size.compare(y.size))) {
      const atMost = quotient(gap, largest([size, floor]));
      const bound = atMost > limit ? sensitivity(pair, index, specimen, isNormal) : floor;
      if (bound) worst = Math.max(worst, quotient(gap, largest([size, bound])));
      if (worst > limit) break;
    }
    return worst;
  };
  return { componentwise, relative: () => greatest(errors().map(({ gap, size }) => quotient(gap, size))) };
}

/** Past this order, certified vectors cost many times the verdict. Singular vectors are those of a matrix twice as large. */
const UNASKED_ORDER = 40;

/**
 * The vector at each index. Those of one call share their values and polynomials, and each is proved only when it is read.
 * A repeated value refuses that call, and then each index has its own.
 */
function byIndex<T>(vectorsAt: (indices?: number[]) => T[]): (index: number) => T {
  const all = once(() => {
    try {
      return vectorsAt();
    } catch (thrown) {
      if (errorRecord(thrown).code !== "outside-domain") throw thrown;
      return undefined;
    }
  });
  return (index) => all()?.[index] ?? vectorsAt([index])[0];
}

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

/** By Weyl's theorem this is the backward error of singular values, and of a symmetric matrix's eigenvalues. */
function valueError(found: readonly Exact[], truth: readonly Value[], { norm }: Specimen): Ratio {
  return {
    name: "error of the values",
    value: quotient(largest(gapsBetween(found, truth.map(near))), norm),
  };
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

const scaledColumns = (v: Grid<Exact>, factors: readonly Exact[]): Grid<Exact> =>
  v.map((row) => factors.map((x, j) => multiply(row[j], x)));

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
    if (s.some((x, i) => x.compare(s[i + 1] ?? ZERO) < 0))
      throw new Mismatch([], "has singular values that are negative or do not descend");
    const gap = svdResidual(factors, specimen);
    if (gap.value > STABLE_LIMIT * specimen.unit) refuseUnturned(result, specimen);
    return {
      ratios: [gap, orthogonality("U", u), orthogonality("V", v)],
      ...singularValueRungs(s, () => singularValues(specimen.matrix), specimen),
    };
  },
};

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
