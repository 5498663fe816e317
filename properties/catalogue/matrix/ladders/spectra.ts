/** The ladders of singular values and eigenvalues, alone or with their vectors. */
import type { Complex } from "../../../../core/answer.js";
import { errorRecord } from "../../../../core/error.js";
import { range, transposed } from "../../../../core/lists.js";
import { sum } from "../../../../oracle/numbers/arithmetic.js";
import { once } from "../../../../oracle/numbers/lazy.js";
import { Rational, type Real } from "../../../../oracle/numbers/real.js";
import { partsOf } from "../../../../oracle/spectra/eigenvalues.js";
import {
  type Eigenvalue,
  eigenvalues,
  eigenvectors,
  singularValues,
  singularVectors,
} from "../../../../oracle/spectra/index.js";
import {
  column,
  complexVectorIn,
  dot,
  type Grid,
  minus,
  plus,
  times,
  vectorIn,
} from "../../answers/grids.js";
import { Mismatch, OtherConvention, type Path } from "../../answers/measure.js";
import { largest } from "../../answers/truth.js";
import { balancingBinades } from "./balancing.js";
import { orthogonality, residual } from "./factors.js";
import { asList, eigenpairsIn, FORMS, svdIn } from "./forms.js";
import {
  ENTRYWISE_LIMIT,
  type Ladder,
  type Measures,
  type Ratio,
  type Specimen,
  STABLE_LIMIT,
} from "./ladder.js";
import { leastSingularValue, toHessenberg } from "./rotations.js";
import { frobenius, greatest, inUnitRange, length, near, quotient } from "./sizes.js";

type Point = Complex<Rational>;
type UpperRungs = Omit<Measures, "ratios">;
const { ZERO } = Rational;

const realPoint = (re: Rational): Point => ({ re, im: ZERO });
const modulus = ({ re, im }: Point): Rational => length([re, im]);
const distance = (x: Point, y: Point): Rational => length([x.re.minus(y.re), x.im.minus(y.im)]);
const product = (x: Point, y: Point): Point => ({
  re: x.re.times(y.re).minus(x.im.times(y.im)),
  im: x.re.times(y.im).plus(x.im.times(y.re)),
});
const total = (terms: readonly Point[]): Point => ({
  re: sum(terms.map(({ re }) => re)),
  im: sum(terms.map(({ im }) => im)),
});

function pointOf(value: Eigenvalue): Point {
  const { re, im } = partsOf(value);
  return { re: near(re), im: near(im) };
}

function pointsIn(found: unknown, count: number, at: Path = []): Point[] {
  const [re, im] = complexVectorIn(found, count, at);
  return re.map((x, i) => ({ re: x, im: im[i] }));
}

/** For each true value its distance from the value found for it. Real ones pair in order, others the closest first. */
function gapsBetween(found: readonly Point[], truth: readonly Point[]): Rational[] {
  const gaps: Rational[] = [];
  if ([...found, ...truth].every(({ im }) => im.isZero)) {
    const [given, wanted] = [found, truth].map((list) =>
      range(0, list.length).sort((i, j) => list[i].re.compare(list[j].re)),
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

/** The left and right vectors of a simple value. */
type Pair = (index: number) => readonly [readonly Eigenvalue[], readonly Eigenvalue[]];

/** |u|ᵀE|v|, over |uᵀv| for an eigenvalue. A repeated value has no single pair, and gets the normwise bound, if any. */
function sensitivity(pair: Pair, index: number, specimen: Specimen, isNormal: boolean): Rational | undefined {
  try {
    const [u, v] = pair(index).map((vector) => vector.map(pointOf));
    const [[bound]] = times([u.map(modulus)], times(specimen.entryBounds(), column(v.map(modulus))));
    if (isNormal) return bound;
    const overlap = modulus(total(u.map((x, i) => product(x, v[i]))));
    return overlap.isZero ? undefined : bound.over(overlap);
  } catch (thrown) {
    if (!["outside-domain", "undecided"].includes(errorRecord(thrown).code)) throw thrown;
    return isNormal ? frobenius(specimen.entryBounds()) : undefined;
  }
}

/** `isNormal`: no value moves by more than the change of the matrix. */
function upperRungs(
  found: readonly Point[],
  trueValues: () => readonly Eigenvalue[],
  pair: Pair,
  specimen: Specimen,
  isNormal: boolean,
): UpperRungs {
  const errors = (): { gap: Rational; size: Rational; index: number }[] => {
    const truth = trueValues().map(pointOf);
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

function singularValueRungs(found: readonly Rational[], truth: () => Real[], specimen: Specimen): UpperRungs {
  const pair: Pair = (index) => {
    const { left, right } = singularVectors(specimen.matrix, { indices: [index] });
    return [left[0], right[0]];
  };
  return upperRungs(found.map(realPoint), once(truth), pair, specimen, true);
}

function eigenvalueRungs(found: readonly Point[], truth: () => Eigenvalue[], specimen: Specimen): UpperRungs {
  const { matrix, isSymmetric } = specimen;
  const pair: Pair = (index) => {
    const [right] = eigenvectors(matrix, { indices: [index] });
    return [isSymmetric ? right : eigenvectors(matrix.transposed(), { indices: [index] })[0], right];
  };
  return upperRungs(found, truth, pair, specimen, isSymmetric);
}

/** By Weyl's theorem this is the backward error of singular values, and of a symmetric matrix's eigenvalues. */
function valueError(found: readonly Point[], truth: readonly Eigenvalue[], { norm }: Specimen): Ratio {
  return {
    name: "error of the values",
    value: quotient(largest(gapsBetween(found, truth.map(pointOf))), norm),
  };
}

export const singularValuesLadder: Ladder = {
  measure: (result, specimen) => {
    const [found, truth] = [vectorIn(result, specimen.k), specimen.truth() as Real[]];
    return {
      ratios: [valueError(found.map(realPoint), truth, specimen)],
      ...singularValueRungs(found, () => truth, specimen),
    };
  },
};

const scaledColumns = (v: Grid, factors: readonly Rational[]): Grid =>
  v.map((row) => factors.map((x, j) => row[j].times(x)));

function svdResidual({ u, s, v }: ReturnType<typeof svdIn>, specimen: Specimen): Ratio {
  return residual(times(scaledColumns(u, s), transposed(v).slice(0, s.length)), specimen);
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
    "is V, where a list must hold Vᵀ; transpose it, or return an object with u, s and v",
  );
}

export const svdLadder: Ladder = {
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
function traceError(found: readonly Point[], { a, norm }: Specimen): Ratio {
  const [turned, square] = [transposed(a), times(a, a)];
  const traces = [
    a.map((row, i) => row[i]),
    ...[a, square].map((power) => power.map((row, i) => dot(row, turned[i]))),
  ];
  let powers = found;
  const errors = traces.map((terms, p) => {
    if (p > 0) powers = powers.map((x, i) => product(x, found[i]));
    return quotient(distance(total(powers), realPoint(sum(terms))), norm.pow(p + 1).times(p + 1));
  });
  return { name: "error of the traces", value: greatest(errors) };
}

/** σmin(A − λI) is the least change of A that makes λ an eigenvalue. It is the same for the conjugate. */
function eigenvalueBackwardError(found: readonly Point[], { a, n, norm }: Specimen): Ratio {
  const distinct = new Map(found.map((value) => [`${value.re} ${value.im.abs()}`, value]));
  const { entries, binade } = inUnitRange([...a, ...[...distinct.values()].map(({ re, im }) => [re, im])]);
  const h = toHessenberg(entries.slice(0, n));
  const errors = entries.slice(n).map(([x, y]) => {
    const shifted = h.map((row, i) => row.with(i, row[i] - x));
    if (y === 0) return leastSingularValue(shifted);
    // Each complex entry becomes a real 2×2 block, which keeps the zeros under the band.
    const embedded = range(0, 2 * n).map((i) => {
      const row = new Array<number>(2 * n).fill(0);
      for (const [j, entry] of shifted[i >> 1].entries()) row[2 * j + (i % 2)] = entry;
      row[i ^ 1] = i % 2 ? -y : y;
      return row;
    });
    return leastSingularValue(embedded);
  });
  return { name: "backward error", value: quotient(Rational.of(greatest(errors)).scaled(binade), norm) };
}

export const eigenvaluesLadder: Ladder = {
  needsNoTruth: true,
  measure: (result, specimen) => {
    const found = pointsIn(asList(result), specimen.n);
    const truth = (): Eigenvalue[] => specimen.truth() as Eigenvalue[];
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

/** The largest ‖Bw − λw‖/(‖B‖‖w‖), for B = D⁻¹AD and w = D⁻¹v. Imaginary parts lie under the real ones. */
function pairResidual(gaps: Grid, vectors: Grid, { a, n }: Specimen, binades: readonly number[]): number {
  const lengths = (parts: Grid): Rational[] =>
    transposed(parts.map((row, i) => row.map((x) => x.scaled(-binades[i % n])))).map(length);
  const norm = frobenius(a.map((row, i) => row.map((x, j) => x.scaled(binades[j] - binades[i]))));
  const sizes = lengths(vectors);
  return greatest(lengths(gaps).map((gap, j) => quotient(gap, norm.times(sizes[j]))));
}

/** Libraries balance in ways of their own, whose D may be this many binades wider than ours. */
const OTHER_BALANCING = 4;

type PairMeasures = Pick<Measures, "ratios" | "unmeasured">;

function pairMeasures(values: readonly Point[], re: Grid, im: Grid, specimen: Specimen): PairMeasures {
  const { a, norm } = specimen;
  const [x, y] = [values.map((value) => value.re), values.map((value) => value.im)];
  const isReal = [y, ...im].every((row) => row.every((entry) => entry.isZero));
  if (specimen.isSymmetric && !isReal) throw new Mismatch([], "is not real, though the matrix is symmetric");
  const gaps = minus(times(a, re), scaledColumns(re, x));
  if (specimen.isSymmetric) {
    const ratios = [
      { name: "residual", value: quotient(frobenius(gaps), norm) },
      { ...orthogonality("V", re), limit: EIGENVECTOR_ORTHOGONALITY },
    ];
    return { ratios };
  }
  const sizes = transposed([...re, ...im]).map(length);
  if (sizes.some((size) => size.isZero)) throw new Mismatch([], "has an eigenvector that is zero");
  const parts = isReal
    ? gaps
    : [
        ...plus(gaps, scaledColumns(im, y)),
        ...minus(times(a, im), plus(scaledColumns(im, x), scaledColumns(re, y))),
      ];
  const residualUnder = (binades: readonly number[]): number =>
    pairResidual(parts, [...re, ...im], specimen, binades);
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
  forms: FORMS.eigendecomposition,
  needsNoTruth: true,
  measure: (result, specimen) => {
    const { values, re, im } = eigenpairsIn(result, specimen.n);
    return {
      ...pairMeasures(values, re, im, specimen),
      ...eigenvalueRungs(
        values,
        once(() => eigenvalues(specimen.matrix)),
        specimen,
      ),
    };
  },
};
