/** The problems and methods about control points, for one space or a product of several. */

import fc from "fast-check";
import * as v from "valibot";
import type { Net, Rows } from "../../../core/answer.js";
import * as exact from "../../../oracle/chebyshev/control-points.js";
import { combinedPoints, pointsOf } from "../../../oracle/chebyshev/net.js";
import type { Space } from "../../../oracle/chebyshev/space.js";
import { Rational } from "../../../oracle/numbers/real.js";
import { type ChebyshevSpace, controlPoints, rationalControlPoints } from "../../../src/index.js";
import { largest, largestMagnitude, magnitude, realsIn, type Truth } from "../answers/truth.js";
import { type Allowance, type Claim, type Evidence, linearClaim } from "../declarations/claim.js";
import type { Methods, Problem, Problems } from "../declarations/family.js";
import { ofKind } from "../declarations/kind.js";
import type { Scalar } from "../declarations/scalar.js";
import { listOf, reals } from "../declarations/schema.js";
import { amplified } from "../matrix/cancellation.js";
import { coefficientsFor } from "./shapes.js";

/** The most parameters of a product. */
export const MAX_FACTORS = 4;

/** A space in doubles, with the error that its transformation is allowed. */
export interface Axis extends Allowance {
  readonly space: ChebyshevSpace;
}

type Coefficients<Leaf> = { coefficients: Net<Leaf> };

function netSchema(levels: number): v.GenericSchema<unknown, Net<Scalar>> {
  const isNested = (input: unknown): boolean => levels > 0 && Array.isArray(input) && Array.isArray(input[0]);
  return v.lazy((input) => (isNested(input) ? listOf(netSchema(levels - 1), "lists") : reals));
}

const coefficients = ofKind(netSchema(MAX_FACTORS), {
  element: "real",
  depth: 2,
  words: "rows of coordinates, with one more level for each further factor",
});

export function controlPointProblems<Params>(
  spacesOf: (params: Params) => Space[],
  dimensionsOf: (given: never) => number[],
): Problems<Params> {
  const inputs =
    (least: number): Problem<never>["inputs"] =>
    (_, params) =>
      fc
        .integer({ min: least, max: least + 1 })
        .chain((coordinates) => coefficientsFor(dimensionsOf(params), coordinates))
        .map((net) => ({ coefficients: net }));
  return {
    "control-points": {
      summary: "the control points of the sum of the coefficients times the ordinary basis",
      fields: { coefficients },
      inputs: inputs(1),
      truth: (params, fields: Coefficients<Rational>) =>
        exact.controlPoints(spacesOf(params), fields.coefficients),
    },
    "rational-control-points": {
      summary: "points and weights, where the last coordinate is the denominator",
      fields: { coefficients },
      inputs: inputs(2),
      partial: true,
      truth: (params, fields: Coefficients<Rational>) =>
        exact.rationalControlPoints(spacesOf(params), fields.coefficients),
    },
  };
}

/** What the error in each row of the transformation is relative to, as a matrix of one column. */
function rowSizes({ space, measure }: Axis): number[][] {
  const sizes = space.transformation().map((row) => Math.max(...row.map(Math.abs)));
  return sizes.map((size) => [measure === "relative" ? size : Math.max(...sizes)]);
}

/** For each coordinate, Σ|coefficient| times the sizes of its rows. */
function termSizes(axes: readonly Axis[], net: Net<number>): Rational[] {
  const sizes = (rows: Rows<number>): Rational[][] =>
    rows.map((row) => row.map((x) => Rational.of(Math.abs(x))));
  const lengths = axes.map(({ space }) => space.dimension);
  return combinedPoints(
    sizes(pointsOf("coefficients", net, lengths)),
    axes.map(rowSizes).map(sizes),
  )[0] as Rational[];
}

/** An error in a coordinate or in its weight is divided by that weight. */
function quotientSize(sizes: readonly Rational[], truth: Truth): Rational {
  const { points, weights } = truth as Record<string, Truth>;
  const ofWeight = sizes[sizes.length - 1];
  const ofPoint = largest(sizes.slice(0, -1)).plus(ofWeight.times(largestMagnitude(points)));
  return largest([ofWeight, ...realsIn(weights).map((weight) => ofPoint.over(magnitude(weight)))]);
}

export function controlPointMethods<Params>(axesOf: (params: Params) => Axis[]): Methods<Params> {
  const claim = (statement: string, size: (sizes: Rational[], truth: Truth) => Rational): Claim => ({
    statement,
    basis: "observed",
    caveat: "not HRA: normwise, times the cancellation in the answer",
    allowance: (evidence: Evidence<Params, Coefficients<number>>): Allowance => {
      const axes = axesOf(evidence.params);
      const epsilons = axes.reduce((total, axis) => total + axis.epsilons + axis.space.dimension, 0);
      const terms = size(termSizes(axes, evidence.fields.coefficients), evidence.truth);
      return amplified(linearClaim(0, epsilons, "observed"), evidence as Evidence, terms);
    },
  });
  const spacesOf = (params: Params): ChebyshevSpace[] => axesOf(params).map(({ space }) => space);
  return {
    "control-points": {
      direct: {
        compute: (params, fields: Coefficients<number>) =>
          controlPoints(spacesOf(params), fields.coefficients),
        claim: claim("that of each matrix plus nε, applied to |coefficients|", largest),
      },
    },
    "rational-control-points": {
      direct: {
        compute: (params, fields: Coefficients<number>) =>
          rationalControlPoints(spacesOf(params), fields.coefficients),
        claim: claim("that of control-points, over the least weight", quotientSize),
      },
    },
  };
}
