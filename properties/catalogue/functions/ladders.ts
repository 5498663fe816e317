/** How far rounding may move a matrix function, or the solution of a Riccati equation. */
import { inverse } from "../../../oracle/complex/algebra.js";
import { matrixOf } from "../../../oracle/complex/matrix.js";
import { eigenvalues, singularValues } from "../../../oracle/complex/spectra.js";
import { partsOf } from "../../../oracle/complex/value.js";
import { matrixExponential } from "../../../oracle/functions/exponential.js";
import { matrixLogarithm } from "../../../oracle/functions/logarithm.js";
import { riccati } from "../../../oracle/functions/riccati.js";
import { matrixSquareRoot } from "../../../oracle/functions/square-root.js";
import { Rational } from "../../../oracle/numbers/real.js";
import { type Exact, eachPart, exactParts, multiply } from "../answers/exact.js";
import { adjoint, diagonal, entriesNear, minus, plus, times } from "../answers/grids.js";
import { frobenius, length, near, quotient } from "../matrix/ladders/sizes.js";
import { type ExactGrid, type Forward, forwardLadder, roughly, type Site } from "./forward.js";

const { ONE } = Rational;

/** Steps of the power method, which then is within a small factor of the norm. */
const POWER_STEPS = 6;

export const scaledBy = (a: ExactGrid, factor: Exact): ExactGrid =>
  a.map((row) => row.map((x) => multiply(x, factor)));

const singularValue = (a: ExactGrid, index: number): Rational =>
  singularValues(matrixOf(a), { indices: [index] })[0].enclose(8).lower;

/** Of about this norm, and with short entries. */
function resized(direction: ExactGrid, norm: Rational): ExactGrid {
  const size = frobenius(direction);
  const units = (x: Rational): Rational => Rational.of(x.sign * Math.round(4096 * quotient(x, size)));
  return direction.map((row) => row.map((x) => eachPart(x, (part) => units(part).scaled(norm.binade - 12))));
}

/**
 * ‖A‖·‖L(E)‖/‖E‖ for the Fréchet derivative L, by the power method: its adjoint is G ↦ L(Gᴴ)ᴴ. A real A is moved along
 * real directions, so that a negative eigenvalue stays on the cut.
 */
function* alongWorstDirections(site: Site): Generator<Rational> {
  const [a] = site.inputs;
  const norm = frobenius(a);
  const asReal = (x: Exact): Exact => exactParts(x).re.plus(exactParts(x).im);
  // Any start will do that no structure is orthogonal to.
  let direction: ExactGrid = a.map((row, i) =>
    row.map((_, j) => Rational.of(((1 + i * a.length + j) ** 2 * 0.618) % 1).minus(0.5)),
  );
  for (let k = 0; k < POWER_STEPS && !frobenius(direction).times(norm).isZero; k++) {
    const e = resized(direction, norm.times(site.step));
    const change = site.change(0, e);
    yield frobenius(change).times(quotient(norm, frobenius(e)));
    direction = site.specimen.isComplex ? adjoint(change) : adjoint(change).map((row) => row.map(asReal));
  }
}

/**
 * Whether a rounding can take an eigenvalue across the negative axis. In a real matrix two must first meet there, which
 * they would do about halfway.
 */
function isNearTheCut({ inputs: [a], step, specimen }: Site): boolean {
  const reach = frobenius(a).times(step);
  const res = eigenvalues(matrixOf(a)).map((value) => near(partsOf(value).re));
  const crossings = specimen.isComplex ? res : res.slice(1).map((x, k) => x.plus(res[k]).scaled(-1));
  return crossings
    .filter((x) => x.sign < 0)
    .some((x) => singularValue(minus(a, diagonal(a.length, x)), a.length - 1).compare(reach) <= 0);
}

const withCut: Omit<Forward, "answer"> = {
  limit: 16,
  inputs: ({ a }) => [a],
  sensitivities: alongWorstDirections,
  jumps: isNearTheCut,
};

export const squareRootLadder = forwardLadder({ ...withCut, answer: ([a]) => matrixSquareRoot(matrixOf(a)) });

export const logarithmLadder = forwardLadder({ ...withCut, answer: ([a]) => matrixLogarithm(matrixOf(a)) });

/** ‖e^(A/2)‖₂²/‖e^A‖₂, which is 1 for a normal matrix, and pays for the last squaring. */
export function humpOf(a: ExactGrid, exponential: ExactGrid): Rational {
  const half = roughly(matrixExponential(matrixOf(a), ONE.scaled(-1)));
  return singularValue(half, 0).pow(2).over(singularValue(exponential, 0));
}

export const exponentialLadder = forwardLadder({
  // SciPy 1.18 loses 2300ε on [[4, 0.001], [0.001, 4]].
  limit: 1024,
  inputs: ({ a, fields }) => [scaledBy(a, (fields as { t?: Exact }).t ?? ONE)],
  answer: ([a]) => matrixExponential(matrixOf(a)),
  *sensitivities(site) {
    const hump = humpOf(site.inputs[0], site.x);
    for (const bound of alongWorstDirections(site)) yield bound.times(hump);
  },
});

export const hermitianPart = (a: ExactGrid): ExactGrid => scaledBy(plus(a, adjoint(a)), ONE.scaled(-1));

export const riccatiLadder = forwardLadder({
  limit: 16,
  inputs: ({ a, fields }) => {
    const { b, q, r = diagonal(b[0].length, ONE) } = fields as Record<string, ExactGrid>;
    return [a, b, q, r];
  },
  answer: ([a, b, q, r]) =>
    riccati(matrixOf(a), matrixOf(b), matrixOf(hermitianPart(q)), matrixOf(hermitianPart(r))),
  // ‖Ω⁻¹‖·‖H‖·(1 + ‖X‖₂)², for the Lyapunov operator Ω of the closed loop. Ω⁻¹ is a positive map, so I attains its norm.
  *sensitivities(site) {
    const [a, b, q, r] = site.inputs;
    const g = times(times(b, entriesNear(inverse(matrixOf(r)))), adjoint(b));
    const hamiltonian = length([a, a, g, q].map(frobenius));
    const shift = ONE.scaled(hamiltonian.times(site.step).binade);
    const inverseNorm = frobenius(site.change(2, diagonal(a.length, shift))).over(shift);
    yield inverseNorm.times(hamiltonian).times(singularValue(site.x, 0).plus(1).pow(2));
  },
});
