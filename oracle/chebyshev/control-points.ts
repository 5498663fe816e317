import type { Net } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { over, sign } from "../numbers/arithmetic.js";
import type { Real } from "../numbers/real.js";
import { combinedPoints, netOf, placeOf, pointsOf } from "./net.js";
import type { Space } from "./space.js";

const lengthsOf = (spaces: readonly Space[]): number[] => spaces.map(({ dimension }) => dimension);

function listedControlPoints(spaces: readonly Space[], coefficients: Net<Real>): Real[][] {
  return combinedPoints(
    pointsOf("coefficients", coefficients, lengthsOf(spaces)),
    spaces.map((space) => space.transformation()),
  );
}

/** One space for each parameter. The innermost lists of the coefficients are coordinates. */
export function controlPoints(spaces: readonly Space[], coefficients: Net<Real>): Net<Real> {
  return netOf<Real>(listedControlPoints(spaces, coefficients), lengthsOf(spaces));
}

/** The last coordinate is the denominator. Its control values are the weights. */
export function rationalControlPoints(
  spaces: readonly Space[],
  coefficients: Net<Real>,
): { points: Net<Real>; weights: Net<Real> } {
  const lengths = lengthsOf(spaces);
  const preimage = listedControlPoints(spaces, coefficients);
  if (preimage[0].length < 2) {
    throw new LastbitError(
      "invalid-input",
      "the number of coordinates, with the denominator, must be at least 2",
    );
  }
  const weights = preimage.map((point) => point[point.length - 1]);
  const zero = weights.findIndex((weight) => sign(weight) === 0);
  if (zero >= 0) {
    throw new LastbitError(
      "outside-domain",
      `weights${placeOf(zero, lengths)} is zero, so its control point is at infinity`,
    );
  }
  const points = preimage.map((point, k) => point.slice(0, -1).map((x) => over(x, weights[k])));
  return { points: netOf<Real>(points, lengths), weights: netOf(weights, lengths) };
}
