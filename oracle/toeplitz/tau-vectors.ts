/** A member of a tau algebra is a polynomial in the tridiagonal H, so its simple eigenvalues have the vectors of H. */
import { UnprovableZero } from "../../core/error.js";
import { range } from "../../core/lists.js";
import { currentLimits, requireTime, requireValues } from "../limits.js";
import { minus, times } from "../numbers/arithmetic.js";
import { Ball } from "../numbers/ball.js";
import { cosPi } from "../numbers/elementary.js";
import { Rational, type Real } from "../numbers/real.js";
import { ballOf } from "../numbers/rising.js";
import { toDouble } from "../numbers/rounding.js";
import { greatestCeiling } from "../spectra/fixed-point.js";
import { eigenvectors, type Vector } from "../spectra/index.js";
import { bandMatrix } from "./inertia/multiplicity.js";
import { countedEigenvalues, countedIndices, countedMatrix } from "./inertia/spectrum.js";
import { unitSolution } from "./recurrence.js";
import { type TauParams, tauBand } from "./tau.js";

const { ZERO, ONE } = Rational;

/** Eigenvalue `place` of H is 2cos(πk/parts). This guides the search and names the zeros of a vector; counts prove the rest. */
function angleOf({ n, corners }: TauParams, place: number): { k: number; parts: number } {
  const k = 2 * (n - place) - corners.filter((corner) => corner === 1).length;
  return { k, parts: 2 * n + 2 - Math.abs(corners[0]) - Math.abs(corners[1]) };
}

/** v₀ + Σ v_k·C_k(h). */
function polynomialAt(coefficients: readonly Rational[], h: Ball, precision: number): Ball {
  let [before, chebyshev, value] = [Ball.integer(2), h, ballOf(coefficients[0], precision)];
  for (const v of coefficients.slice(1)) {
    value = value.plus(ballOf(v, precision).times(chebyshev, precision), precision);
    [before, chebyshev] = [chebyshev, h.times(chebyshev, precision).minus(before, precision)];
  }
  return value;
}

/** The places of the eigenvalues of H at which doubles cannot tell the polynomial from `value`. */
function candidates(params: TauParams, value: Rational): number[] {
  const [constant, ...rest] = params.coefficients;
  const top = greatestCeiling(rest);
  const [target, ...weights] = [value.minus(constant), ...rest].map((x) =>
    x.isZero ? 0 : toDouble(x.scaled(-top)),
  );
  return range(0, params.n).filter((place) => {
    const { k, parts } = angleOf(params, place);
    const near = weights.reduce((sum, v, p) => sum + 2 * v * Math.cos((Math.PI * (p + 1) * k) / parts), 0);
    return Math.abs(near - target) <= weights.length ** 2 * 2 ** -46;
  });
}

/** The eigenvalue of H that the polynomial takes strictly between the neighbours of eigenvalue `index`, and so to it. */
function generatorValue(params: TauParams, index: number): { h: Real; place: number } {
  const { n, coefficients } = params;
  const around = [index - 1, index, index + 1].filter((i) => i >= 0 && i < n);
  const values = countedEigenvalues(countedMatrix(tauBand(params)), around);
  const generator = countedMatrix(tauBand({ ...params, coefficients: [ZERO, ONE] }));
  for (let bits = 128; bits <= Math.max(currentLimits().zeroBits / 4, 128); bits *= 2) {
    const [below, own, above] = [-1, 0, 1].map((d) => values[around.indexOf(index + d)]?.enclose(bits));
    const isBetween = ({ lower, upper } = own): boolean =>
      (!below || below.upper.compare(lower) < 0) && (!above || upper.compare(above.lower) < 0);
    const fits = (h: Real): boolean =>
      isBetween(polynomialAt(coefficients, ballOf(h, 2 * bits), 2 * bits).enclosure());
    for (const place of isBetween() ? candidates(params, own.lower) : []) {
      requireTime();
      const { k, parts } = angleOf(params, place);
      if (!fits(times(2, cosPi(Rational.ratio(BigInt(k), BigInt(parts)))))) continue;
      const [h] = countedEigenvalues(generator, [place]);
      if (fits(h)) return { h, place };
    }
  }
  throw new UnprovableZero(
    `eigenvalue ${index} cannot be told from its neighbour within the zeroBits limit, and a multiple one has no single eigenvector`,
  );
}

/** Within the order limit the matrix is taken as it stands. */
export function tauEigenvectors(
  params: TauParams,
  indices: readonly number[] | undefined,
  digits: number,
): Vector[] {
  const { n, corners } = params;
  if (n <= currentLimits().order) return eigenvectors(bandMatrix(tauBand(params)), { indices, digits });
  const chosen = countedIndices(indices, n);
  requireValues(n * chosen.length, "the components of these eigenvectors");
  return chosen.map((index) => {
    const { h, place } = generatorValue(params, index);
    const { k, parts } = angleOf(params, place);
    // Component i is a multiple of sin(π·(phase + 2ki)/(2·parts)).
    const phase = [k, 2 * k, k + parts][corners[0] + 1];
    const isZero = (i: number): boolean => (phase + 2 * k * i) % (2 * parts) === 0;
    return unitSolution(n, { second: minus(h, corners[0]), p: h, q: ONE, isZero });
  });
}
