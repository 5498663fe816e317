import { alone, constant, isZero, over, product, raised, times } from "../algebra/factored.js";
import type { Factor } from "../algebra/factors.js";
import type { SymbolicMatrix } from "../checker/matrix.js";
import { refuse } from "../checker/refusal.js";
import { crossRatio } from "../checker/routes/condensation.js";
import { type Affine, add, scale, variable } from "../checker/terms/affine.js";
import { shifted } from "../checker/terms/powers.js";
import type { Term } from "../checker/terms/terms.js";
import { I, J } from "./interior.js";

/** The pattern is read off from X at this k and the next two, where its factors no longer coincide. */
const FIRST = 4;
/** How far i and j of a factor may move as k grows by 1. */
const STEPS = [0, 1, 2, -1].flatMap((down, _, all) => all.map((right) => [down, right]));
const LEAST_SIZE_LIMIT = 24;

function moved(a: SymbolicMatrix, x: Term, down: Affine | number, right: Affine | number): Term {
  const { terms } = a.reader;
  return shifted(terms, shifted(terms, x, I, add(variable(I), down)), J, add(variable(J), right));
}

function sizeOf({ powers }: Term): number {
  return [...powers.keys()].reduce((size, { polynomial }) => size + polynomial.size, 0);
}

/** X_0, X_1, …, by condensation. Where they grow, the minors are no products. */
function firstCrossRatios(a: SymbolicMatrix, last: number): Term[] {
  const { terms } = a.reader;
  const X = [constant(1), terms.reduced(crossRatio(a, (i, j) => a.entry(i, j)))];
  if (terms.partsOf(X[1]).some(({ kind }) => kind === "product"))
    refuse("the cross ratio of the entries is not rational");
  for (let k = 1; k < last; k++) {
    const Y = terms.minus(constant(1), X[k]);
    if (isZero(Y)) refuse(`the minors of order ${k + 1} vanish`);
    if (sizeOf(Y) > Math.max(LEAST_SIZE_LIMIT, 3 * sizeOf(X[1]))) refuse("the minors are no products");
    const ofY = over(times(moved(a, Y, 1, 0), moved(a, Y, 0, 1)), times(Y, moved(a, Y, 1, 1)));
    X.push(
      terms.reduced(
        terms.refined(over(product([X[k], moved(a, X[k], 1, 1), ofY]), moved(a, X[k - 1], 1, 1))),
      ),
    );
  }
  return X;
}

/** The step by which a factor of the first of these terms moves on into the others, if there is one. */
function stepOf(a: SymbolicMatrix, factor: Factor, series: readonly Term[]): number[] | undefined {
  const power = series[0].powers.get(factor);
  const isIn = (X: Term, image: Term): boolean =>
    [...image.powers.keys()].every(
      (each) => X.powers.get(each) === power || (factor.polynomial.size > 1 && each.polynomial.size === 1),
    );
  return STEPS.find(([down, right]) =>
    series.every((X, k) => isIn(X, moved(a, alone(factor), k * down, k * right))),
  );
}

/**
 * A conjecture for X_k(i, j), the cross ratio of the minors of order k, for the matrix of `interiorOf` or its
 * transpose. Each factor moves with k, and what is left is geometric in k. Nothing is fitted to numbers.
 */
export function conjecturedCrossRatio(a: SymbolicMatrix): Term {
  const { reader } = a;
  const { terms } = reader;
  const series = firstCrossRatios(a, FIRST + 2).slice(FIRST);
  const moving = [...series[0].powers].map(([factor, power]) => ({
    factor: raised(alone(factor), power),
    step: stepOf(a, factor, series) ?? [0, 0],
  }));
  const after = (count: Affine): Term =>
    product(moving.map(({ factor, step }) => moved(a, factor, scale(count, step[0]), scale(count, step[1]))));
  const [first, second, third] = series.map((X, k) => over(X, after([k])));
  const ratio = over(second, first);
  if (!terms.areEqual(times(second, ratio), third))
    refuse("the cross ratios of the minors follow no known pattern");
  const count = add(a.k, -FIRST);
  return product([after(count), first, reader.power(ratio, terms.fromAffine(count))]);
}
