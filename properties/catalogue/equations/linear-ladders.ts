/** The ladders of the log-determinant, and of Sylvester's and Lyapunov's equations. */
import type { Rows } from "../../../core/answer.js";
import { range } from "../../../core/lists.js";
import { type GeneralMatrix, matrixOf } from "../../../oracle/complex/matrix.js";
import type { Value } from "../../../oracle/complex/value.js";
import { discreteLyapunov, lyapunov, sylvester } from "../../../oracle/equations/linear.js";
import { sum } from "../../../oracle/numbers/arithmetic.js";
import { once } from "../../../oracle/numbers/lazy.js";
import { Rational, type Real } from "../../../oracle/numbers/real.js";
import { type Exact, subtract } from "../answers/exact.js";
import { adjoint, type Grid, minus, plus, times, valueGridIn } from "../answers/grids.js";
import { exactValue } from "../answers/measure.js";
import { LAX_ERROR, type Ladder, type Specimen, TIGHT_LIMIT } from "../matrix/ladders/ladder.js";
import { entrywise, frobenius, length, moduli, near, quotient } from "../matrix/ladders/sizes.js";

export const logDeterminantLadder: Ladder = {
  forms: "a number, or (sign, logarithm)",
  answerIn: (result) => (Array.isArray(result) && result.length === 2 ? result[1] : result),
  mayGiveUp: true,
  measure: (result, specimen) => {
    const truth = near(specimen.truth() as Real);
    const gap = exactValue(result, []).minus(truth);
    const reciprocals = specimen.singularValues(range(0, specimen.n)).map((value) => value.reciprocal());
    const value = quotient(gap, specimen.norm.times(length(reciprocals)).plus(truth.abs()));
    const componentwise = (): number => {
      const inverse = moduli(specimen.pseudoinverse());
      const terms = specimen.entryBounds().flatMap((row, i) => row.map((e, j) => e.times(inverse[j][i])));
      return quotient(gap, sum([...terms, truth.abs()]));
    };
    const error = quotient(gap, Rational.ONE);
    return {
      ratios: [{ name: "error over the condition number", value, error, limit: TIGHT_LIMIT }],
      componentwise,
      relative: () => quotient(gap, truth),
    };
  },
};

/** The terms in X of an equation, which add up to the right side. */
interface Operator {
  readonly terms: (x: Grid<Exact>) => Grid<Exact>;
  /** The same with the modulus of every factor. */
  readonly moduli: (x: Grid) => Grid;
  readonly norm: Rational;
  /** The oracle's X for another C. */
  readonly solve: (c: GeneralMatrix) => Value[][];
}

const negated = (x: Grid<Exact>): Grid<Exact> =>
  x.map((row) => row.map((entry) => subtract<Exact>(Rational.ZERO, entry)));
const nearGrid = (x: Rows<Value>): Grid<Exact> => x.map((row) => row.map(near));
const fieldsOf = ({ fields }: Specimen): Record<"b" | "c", Grid<Exact>> => fields as never;

const NEARLY_SINGULAR = "the equation is singular to working precision";

function equationLadder(operatorOf: (specimen: Specimen) => Operator): Ladder {
  /** The norm over the separation. One solve with an irregular C gives that to a modest factor. */
  const condition = (specimen: Specimen): number => {
    const { norm, solve } = operatorOf(specimen);
    const probe = fieldsOf(specimen).c.map((row, i) =>
      row.map((_, j) => Rational.of(Math.sin(1 + i * i + 3 * j * (i + j + 1)))),
    );
    return quotient(norm.times(frobenius(nearGrid(solve(matrixOf(probe))))), frobenius(probe));
  };
  const isNearlySingular = (specimen: Specimen): boolean => specimen.isNearlySingular(condition(specimen));
  return {
    needsNoTruth: true,
    normOfAnswer: (specimen) => {
      // The values are lazy, so this only refuses a singular equation. X is at least as large as what is returned.
      specimen.truth();
      return frobenius(fieldsOf(specimen).c).over(operatorOf(specimen).norm);
    },
    condition,
    mayOverflow: isNearlySingular,
    measure: (result, specimen) => {
      const [operator, { c }] = [operatorOf(specimen), fieldsOf(specimen)];
      const x = valueGridIn(result, c.length, c[0].length);
      const residual = minus(operator.terms(x), c);
      const value = quotient(frobenius(residual), operator.norm.times(frobenius(x)).plus(frobenius(c)));
      const truth = once(() => nearGrid(specimen.truth() as Rows<Value>));
      const relative = (): number => entrywise(minus(x, truth()), truth());
      // Any X that is large enough along a direction that the operator nearly annuls has a small ratio.
      const passesBySize = (): boolean =>
        quotient(frobenius(residual), frobenius(c)) >= LAX_ERROR &&
        quotient(frobenius(minus(x, truth())), frobenius(truth())) >= LAX_ERROR;
      // By Oettli and Prager, a residual that is small entry by entry bounds each error by its own condition number.
      const componentwise = (): number => entrywise(residual, plus(operator.moduli(moduli(x)), moduli(c)));
      if (value > TIGHT_LIMIT * specimen.unit ? isNearlySingular(specimen) : passesBySize())
        return { ratios: [], unmeasured: NEARLY_SINGULAR, relative, componentwise };
      return { ratios: [{ name: "residual", value, limit: TIGHT_LIMIT }], relative, componentwise };
    },
  };
}

/** X ↦ A·X + X·B. */
function sylvesterOperator(a: Grid<Exact>, b: Grid<Exact>): Omit<Operator, "solve"> {
  return {
    terms: (x) => plus(times(a, x), times(x, b)),
    moduli: (x) => plus(times(moduli(a), x), times(x, moduli(b))),
    norm: frobenius(a).plus(frobenius(b)),
  };
}

export const sylvesterLadder = equationLadder((specimen) => {
  const { b } = fieldsOf(specimen);
  return { ...sylvesterOperator(specimen.a, b), solve: (c) => sylvester(specimen.matrix, matrixOf(b), c) };
});

export const lyapunovLadder = equationLadder(({ a, matrix }) => ({
  ...sylvesterOperator(negated(a), negated(adjoint(a))),
  solve: (c) => lyapunov(matrix, c),
}));

export const discreteLyapunovLadder = equationLadder(({ a, matrix, norm }) => ({
  terms: (x) => minus(x, times(times(a, x), adjoint(a))),
  moduli: (x) => plus(x, times(times(moduli(a), x), moduli(adjoint(a)))),
  norm: norm.times(norm).plus(1),
  solve: (c) => discreteLyapunov(matrix, c),
}));
