/** The ladders of a polynomial's roots and values. The specimen's one row is the coefficients. */
import { fromParts, type Value } from "../../../oracle/complex/value.js";
import { Ball } from "../../../oracle/numbers/ball.js";
import { Rational } from "../../../oracle/numbers/real.js";
import { ComplexBall } from "../../../oracle/polynomials/complex-ball.js";
import { type Exact, exactParts, isZero, subtract } from "../answers/exact.js";
import { valuesIn } from "../answers/grids.js";
import { JUDGING_BITS } from "../answers/truth.js";
import { matchedError } from "../equations/matching.js";
import { asList } from "../matrix/ladders/forms.js";
import {
  ENTRYWISE_LIMIT,
  LAX_ERROR,
  type Ladder,
  type Specimen,
  TIGHT_LIMIT,
} from "../matrix/ladders/ladder.js";
import { greatest, length, logarithm, near, quotient } from "../matrix/ladders/sizes.js";

/** Sizes are kept as logarithms, since they are powers of a root. */
function logOf(x: Exact): number {
  return isZero(x) ? Number.NEGATIVE_INFINITY : logarithm(length([x]));
}

function logOfSum(logs: readonly number[]): number {
  const top = Math.max(...logs);
  return Number.isFinite(top) ? top + Math.log(logs.reduce((sum, x) => sum + Math.exp(x - top), 0)) : top;
}

/** ln|z|ᵏ, with 0⁰ = 1. */
const logPower = (log: number, k: number): number => (k === 0 ? 0 : k * log);

/** ln Σ|cₖ||z|ᵏ. */
function logOfTerms(coefficients: readonly Exact[], z: Exact): number {
  const size = logOf(z);
  return logOfSum(coefficients.map((c, k) => logOf(c) + logPower(size, k)));
}

/** A gap over a size, from their logarithms. No gap is 0 whatever the size. */
const over = (gap: number, size: number): number =>
  gap === Number.NEGATIVE_INFINITY ? 0 : Math.exp(gap - size);

function withoutLeadingZeros({ a: [coefficients] }: Specimen): readonly Exact[] {
  return coefficients.slice(0, coefficients.findLastIndex((c) => !isZero(c)) + 1);
}

/** ln|p⁽ᵏ⁾(z)/k!| for k from 1 up. */
function taylorLogs(coefficients: readonly Exact[], z: Exact): number[] {
  const precision = 2 * JUDGING_BITS + coefficients.length;
  const ballOf = (x: Exact): ComplexBall => {
    const { re, im } = exactParts(x);
    return new ComplexBall(Ball.of(re, precision), Ball.of(im, precision));
  };
  const [terms, centre] = [coefficients.map(ballOf), ballOf(z)];
  for (let k = 0; k < terms.length; k++)
    for (let j = terms.length - 2; j >= k; j--)
      terms[j] = terms[j + 1].timesPlus(centre, terms[j], precision);
  return terms.slice(1).map(({ re, im }) => logOf(fromParts(re.midpoint, im.midpoint)));
}

/** The norm of the monic polynomial, and so of its companion matrix. */
function companionNorm(specimen: Specimen): number {
  return quotient(specimen.norm, withoutLeadingZeros(specimen).at(-1) ?? Rational.ZERO);
}

/** Whether each root is found to `LAX_ERROR` of its size. A root at 0 takes the size of the least other one. */
function findsEach(truth: readonly Exact[], gaps: readonly number[][]): boolean {
  const sizes = truth.map(logOf);
  const others = sizes.filter(Number.isFinite);
  const least = others.length > 0 ? Math.min(...others) : 0;
  return (
    matchedError(truth.length, (i, j) => over(gaps[i][j], Math.max(sizes[i], least)), LAX_ERROR) <= LAX_ERROR
  );
}

/** The change of p that a root's error stands for is max |ẑ − z|ᵏ·|p⁽ᵏ⁾(z)|/k!, whatever its multiplicity. */
export const rootsLadder: Ladder = {
  mayGiveUp: true,
  condition: companionNorm,
  measure: (result, specimen) => {
    const coefficients = withoutLeadingZeros(specimen);
    const truth = (specimen.truth() as Value[]).map(near);
    const found = valuesIn(asList(result), truth.length);
    const gaps = truth.map((z) => found.map((given) => logOf(subtract(given, z))));
    const changes = truth.map((z, i) => {
      const terms = taylorLogs(coefficients, z);
      return gaps[i].map((gap) => Math.max(...terms.map((term, k) => term + (k + 1) * gap)));
    });
    const worst = (errors: readonly number[][], sizes: readonly number[], limit: number): number =>
      matchedError(truth.length, (i, j) => over(errors[i][j], sizes[i]), limit * specimen.unit);
    // All that the eigenvalues of a companion matrix promise: ‖(1, z, …, zⁿ)‖·‖c‖²/|cₙ|.
    const scale = 2 * logOf(specimen.norm) - logOf(coefficients[truth.length]);
    const normwise = truth
      .map(logOf)
      .map((z) => scale + logOfSum(coefficients.map((_, k) => logPower(z, 2 * k))) / 2);
    return {
      ratios: [
        {
          name: "error over the condition number",
          value: worst(changes, normwise, TIGHT_LIMIT),
          limit: TIGHT_LIMIT,
        },
      ],
      unmeasured: findsEach(truth, gaps)
        ? undefined
        : "a few roundings of the companion matrix can lose a root",
      componentwise: () =>
        worst(
          changes,
          truth.map((z) => logOfTerms(coefficients, z)),
          ENTRYWISE_LIMIT,
        ),
      relative: () => worst(gaps, truth.map(logOf), ENTRYWISE_LIMIT),
    };
  },
};

/** Horner's rule is already componentwise, so the two lower rungs are one. */
export const valuesLadder: Ladder = {
  measure: (result, { a: [coefficients], fields, truth: trueValues }) => {
    const { points } = fields as { points: Exact[] };
    const truth = (trueValues() as Value[]).map(near);
    const gaps = valuesIn(asList(result), points.length).map((given, k) => subtract(given, truth[k]));
    const value = greatest(gaps.map((gap, k) => over(logOf(gap), logOfTerms(coefficients, points[k]))));
    return {
      ratios: [{ name: "error over the sum of the terms' sizes", value, limit: TIGHT_LIMIT }],
      componentwise: () => value,
      relative: () => greatest(gaps.map((gap, k) => quotient(gap, truth[k]))),
    };
  },
};
