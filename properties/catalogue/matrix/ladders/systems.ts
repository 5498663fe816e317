/** The ladders of linear systems, inverses, determinants and ranks. */

import type { Rows } from "../../../../core/answer.js";
import { range, transposed } from "../../../../core/lists.js";
import type { Value } from "../../../../oracle/complex/value.js";
import { sum } from "../../../../oracle/numbers/arithmetic.js";
import { Rational } from "../../../../oracle/numbers/real.js";
import { type Exact, isComplexGrid, isZero, multiply, subtract } from "../../answers/exact.js";
import {
  adjoint,
  column,
  diagonal,
  embedded,
  type Grid,
  minus,
  plus,
  times,
  valueGridIn,
  valueIn,
  valuesIn,
} from "../../answers/grids.js";
import { Mismatch, WrongShape } from "../../answers/measure.js";
import { likeInDoubles } from "../../declarations/claim.js";
import { quoted } from "../../declarations/names.js";
import { solutionIn } from "./forms.js";
import { type Ladder, type Measures, NOISE, type Ratio, type Specimen, STABLE_LIMIT } from "./ladder.js";
import { dampedProjection } from "./rotations.js";
import {
  entrywise,
  frobenius,
  inUnitRange,
  length,
  logarithm,
  moduli,
  modulus,
  near,
  quotient,
} from "./sizes.js";

const { ONE } = Rational;

/** |F₁|·|F₂|⋯, from the right, so that a last factor that is a column keeps the work small. */
const productOfModuli = (...factors: Grid<Exact>[]): Grid<Exact> =>
  factors.map(moduli).reduceRight((right, left) => moduli(times(left, right)));

const trueColumn = ({ truth }: Specimen): Grid<Exact> => column((truth() as Value[]).map(near));

/** I − P, for a projector P of that rank. At full rank it is exactly zero, which the rounded A⁺ would miss. */
function complement(projector: () => Grid<Exact>, order: number, rank: number): Grid<Exact> {
  return rank === order ? diagonal(order, Rational.ZERO) : minus(diagonal(order, ONE), projector());
}

/** |A⁺|(E|x| + |b|) + |A⁺A⁺ᴴ|·Eᵀ|b − Ax| + |I − A⁺A|·Eᵀ|A⁺ᴴx|, for the true x. */
function solutionBound(specimen: Specimen): Grid<Exact> {
  const { a, m, n } = specimen;
  const [x, b, e, inverse] = [
    trueColumn(specimen),
    column(specimen.b),
    specimen.entryBounds(),
    specimen.pseudoinverse(),
  ];
  const terms = [productOfModuli(inverse, plus(productOfModuli(e, x), moduli(b)))];
  if (specimen.rank() < m)
    terms.push(productOfModuli(times(inverse, adjoint(inverse)), adjoint(e), minus(b, times(a, x))));
  if (specimen.rank() < n) {
    const onNullSpace = complement(() => times(inverse, a), n, specimen.rank());
    terms.push(productOfModuli(onNullSpace, adjoint(e), times(adjoint(inverse), x)));
  }
  return terms.reduce(plus);
}

function againstTruth(
  found: Grid<Exact>,
  truth: Grid<Exact>,
  bound: () => Grid<Exact>,
): Omit<Measures, "ratios"> {
  const relative = (): number => entrywise(minus(found, truth), truth);
  return { relative, componentwise: () => entrywise(minus(found, truth), bound()) };
}

const normwiseError = (found: Grid<Exact>, truth: Grid<Exact>): number =>
  quotient(frobenius(minus(found, truth)), frobenius(truth));

export const solveLadder: Ladder = {
  mayGiveUp: true,
  measure: (result, specimen) => {
    const { a, b, n, norm } = specimen;
    const [x, truth] = [column(valuesIn(result, n)), trueColumn(specimen)];
    const value = quotient(
      frobenius(minus(column(b), times(a, x))),
      norm.times(frobenius(x)).plus(length(b)),
    );
    return {
      ratios: [{ name: "backward error", value, error: normwiseError(x, truth) }],
      ...againstTruth(x, truth, () => solutionBound(specimen)),
    };
  },
};

/** t of Karlson and Waldén's estimate, which lets b move as well as A: t² = ‖x‖² + ‖b‖²/‖A‖². */
const reach = (x: Grid<Exact>, b: Grid<Exact>, norm: Rational): Rational =>
  length([frobenius(x), frobenius(b).over(norm)]);

/**
 * The least relative change of A and b that makes x a solution, by Karlson and Waldén's estimate:
 * ν² = gᵀ(t²AᵀA + ‖s‖²I)⁻¹g/‖A‖², with s = b − Ax and g = Aᵀs.
 */
function realBackwardError(a: Grid, b: Grid, x: Grid): number {
  const norm = frobenius(a);
  if (norm.isZero) return quotient(frobenius(x), norm);
  const s = minus(b, times(a, x));
  const mu = quotient(frobenius(s), reach(x, b, norm).times(norm));
  // ν ≤ μ, and so small a μ needs no refining.
  if (mu < 2 ** -100) return mu;
  const [{ entries, binade }, [residual]] = [inUnitRange(a), inUnitRange(transposed(s)).entries];
  const damping = mu * quotient(norm, ONE.scaled(binade));
  return (mu * dampedProjection(entries, damping, residual)) / Math.hypot(...residual);
}

/** A complex problem is the real one of φ(A), on the first columns of φ(b) and φ(x). */
export function leastSquaresBackwardError(a: Grid<Exact>, b: Grid<Exact>, x: Grid<Exact>): number {
  if (![a, b, x].some(isComplexGrid)) return realBackwardError(a as Grid, b as Grid, x as Grid);
  const parts = (vector: Grid<Exact>): Grid => embedded(vector).map(([first]) => [first]);
  return realBackwardError(embedded(a), parts(b), parts(x));
}

/** Whether an answer is far longer than the truth, and as long as 1/σ of a zero σ that was computed as noise. */
function isAmplifiedNoise(
  found: Grid<Exact>,
  truth: Grid<Exact>,
  usual: Rational,
  binades: number,
  specimen: Specimen,
): boolean {
  return (
    specimen.rank() < specimen.k &&
    !usual.isZero &&
    quotient(frobenius(found).times(specimen.norm), usual) >= likeInDoubles(binades, specimen.precision) &&
    quotient(frobenius(found), frobenius(truth)) > 2
  );
}

/**
 * Noise adds v·(uᴴb)/σ to x, which is of an ordinary size if b is nearly orthogonal to that left null vector u. Where
 * there is only one u, b is then nearly in the range of A. A basic solution has no more than r entries that are not zero.
 */
function mayHoldNoise(x: Grid<Exact>, specimen: Specimen): boolean {
  const { a, b, m, norm, unit } = specimen;
  const isBasic = x.filter(([entry]) => !isZero(entry)).length <= specimen.rank();
  if (!specimen.isDeficient() || isBasic || length(b).isZero) return false;
  const misfit = quotient(frobenius(minus(column(b), times(a, x))), norm.times(reach(x, column(b), norm)));
  return specimen.rank() < m - 1 || misfit <= STABLE_LIMIT * unit;
}

export const leastSquaresLadder: Ladder = {
  forms: "x, or (x, residuals, rank, s)",
  answerIn: solutionIn,
  measure: (result, specimen) => {
    const { a, n, norm } = specimen;
    const [x, b, truth] = [column(valuesIn(result, n)), column(specimen.b), trueColumn(specimen)];
    const keepsNoise = isAmplifiedNoise(x, truth, frobenius(b), 36, specimen);
    const ratios: Ratio[] = [{ name: "backward error", value: leastSquaresBackwardError(a, b, x) }];
    if (specimen.rank() < n && !norm.isZero && !keepsNoise && !specimen.isNearlySingular()) {
      const inverse = specimen.pseudoinverse();
      const excess = frobenius(minus(x, times(inverse, times(a, x))));
      const t = reach(x, b, norm);
      const value = quotient(excess, t.times(norm).times(frobenius(inverse)));
      const isInDoubt = value > STABLE_LIMIT * specimen.unit && mayHoldNoise(x, specimen);
      const drift = isInDoubt ? quotient(excess.times(norm), frobenius(b)) : undefined;
      ratios.push({ name: "distance from the shortest solution", value, error: quotient(excess, t), drift });
    }
    return { ratios, keepsNoise, ...againstTruth(x, truth, () => solutionBound(specimen)) };
  },
};

/** |A⁺|E|A⁺| + |A⁺A⁺ᴴ|·Eᵀ|I − AA⁺| + |I − A⁺A|·Eᵀ|A⁺ᴴA⁺|. */
function inverseBound(inverse: Grid<Exact>, specimen: Specimen): Grid<Exact> {
  const { a, m, n } = specimen;
  const [e, rank, turned] = [specimen.entryBounds(), specimen.rank(), adjoint(inverse)];
  return [
    productOfModuli(inverse, e, inverse),
    productOfModuli(
      times(inverse, turned),
      adjoint(e),
      complement(() => times(a, inverse), m, rank),
    ),
    productOfModuli(
      complement(() => times(inverse, a), n, rank),
      adjoint(e),
      times(turned, inverse),
    ),
  ].reduce(plus);
}

/**
 * The pseudoinverse of a neighbour exceeds A⁺ by terms v·uᵀ/σ, whose u and v are null vectors of A to within rounding.
 * One that is solved for column by column has its u only to within κ roundings.
 */
function noiseRatios(excess: Grid<Exact>, specimen: Specimen): Ratio[] {
  const { a, norm } = specimen;
  const [right, left] = [times(a, excess), times(excess, a)].map((product) =>
    quotient(frobenius(product), norm.times(frobenius(excess))),
  );
  return [
    { name: "residual of A(X − A⁺)", value: right },
    {
      name: "residual of (X − A⁺)A over the condition number",
      value: left / specimen.condition(),
      error: left,
    },
  ];
}

/** For the pseudoinverse too. The forward error separates sound from unstable better than any residual. */
export const inverseLadder: Ladder = {
  mayGiveUp: true,
  measure: (result, specimen) => {
    const x = valueGridIn(result, specimen.n, specimen.m);
    const truth = (specimen.truth() as Rows<Value>).map((row) => row.map(near));
    const keepsNoise = isAmplifiedNoise(x, truth, ONE, 40, specimen);
    const error = normwiseError(x, truth);
    const value = error / Math.max(1, quotient(specimen.norm.times(frobenius(truth)), ONE));
    return {
      ratios: keepsNoise
        ? noiseRatios(minus(x, truth), specimen)
        : [{ name: "error over the condition number", value, error }],
      keepsNoise,
      ...againstTruth(x, truth, () => inverseBound(truth, specimen)),
    };
  },
};

/** The size of the n − r singular values that would give a singular matrix this determinant, over ‖A‖. */
function impliedSingularValue(found: Rational, specimen: Specimen): number {
  const rank = specimen.rank();
  if (found.isZero || rank === 0) return quotient(found, Rational.ZERO);
  const known = specimen.singularValues(range(0, rank)).reduce((total, value) => total + logarithm(value), 0);
  return Math.exp((logarithm(found) - known) / (specimen.n - rank) - logarithm(specimen.norm));
}

/** The determinant of a singular matrix is computed as noise, which has the n-th power of the matrix's scale. */
function noiseMayOverflow(specimen: Specimen): boolean {
  const { unit, precision } = specimen;
  const beyond = ONE.scaled(precision === "single" ? 128 : 1024);
  return specimen.isDeficient() && impliedSingularValue(beyond, specimen) <= STABLE_LIMIT * unit;
}

export const determinantLadder: Ladder = {
  mayGiveUp: true,
  mayOverflow: noiseMayOverflow,
  measure: (result, specimen) => {
    const [found, truth] = [valueIn(result), near(specimen.truth() as Value)];
    const error = quotient(subtract(found, truth), truth);
    if (isZero(truth)) {
      const ratios = [
        { name: "distance from a singular matrix", value: impliedSingularValue(modulus(found), specimen) },
      ];
      return { ratios, relative: () => error, componentwise: () => 0 };
    }
    // ‖A‖‖A⁻¹‖ comes cheaper from the singular values than from the inverse.
    const reciprocals = specimen.singularValues(range(0, specimen.n)).map((value) => value.reciprocal());
    // A determinant that is taken as exp(Σ ln) loses |ln|d||·ε.
    const condition =
      quotient(specimen.norm.times(length(reciprocals)), ONE) + Math.abs(logarithm(modulus(truth)));
    const componentwise = (): number => {
      const inverse = moduli(specimen.pseudoinverse());
      const terms = specimen.entryBounds().flatMap((row, i) => row.map((e, j) => e.times(inverse[j][i])));
      return quotient(subtract(found, truth), multiply<Exact>(truth, sum(terms)));
    };
    return {
      ratios: [{ name: "error over the condition number", value: error && error / condition, error }],
      relative: () => error,
      componentwise,
    };
  },
};

export const rankLadder: Ladder = {
  measure: (result, specimen) => {
    const [found, rank] = [result as number, specimen.rank()];
    if (!Number.isInteger(found) || found < 0 || found > specimen.k)
      throw new (Array.isArray(result) ? WrongShape : Mismatch)(
        [],
        `is ${quoted(result)}, but must be an integer from 0 to ${specimen.k}`,
      );
    const value = found < rank ? quotient(specimen.singularValues([found])[0], specimen.norm) : 0;
    const keepsNoise = rank > 0 && found > rank;
    const exactness = (): number => (found === rank ? 0 : Number.POSITIVE_INFINITY);
    return {
      // Rounding makes no noise out of a matrix of zeros.
      ratios: [{ name: "largest singular value dropped", value: rank === 0 ? exactness() : value }],
      keepsNoise,
      unmeasured: keepsNoise ? NOISE : undefined,
      relative: exactness,
      componentwise: exactness,
    };
  },
};
