import type { Net, Rows } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { type Numbers, plain, type TypedArray } from "../../core/typed-arrays.js";
import { invalid, requireVector } from "../arguments.js";
import { Wide } from "../arithmetic/wide.js";
import { tabulate } from "../tabulate.js";
import { mapPoints, requireNet, transformed } from "./net.js";
import type { ChebyshevSpace } from "./space.js";

/** One space for a curve; for a surface or a volume, one for each parameter. */
export type Spaces = ChebyshevSpace | readonly ChebyshevSpace[];

/** The weights have one level fewer than the points. */
export type WeightedNet = { readonly points: Net<number>; readonly weights: Net<number> };

/** A denominator that comes close to zero would call for ever higher orders. */
const MAX_ELEVATED_DIMENSION = 65;

/** A weight under this share of its terms may be a rounded zero. */
const NOISE = 2 ** -40;

function axesOf(spaces: Spaces): readonly ChebyshevSpace[] {
  const axes = [spaces].flat();
  if (axes.length > 0 && axes.every((axis) => typeof axis?.transformation === "function")) return axes;
  throw invalid("spaces", "a space or a list of spaces", spaces);
}

function checked(
  axes: readonly ChebyshevSpace[],
  coefficients: Net<number | TypedArray>,
  leastCoordinates: number,
): Net<Wide> {
  const lengths = axes.map(({ dimension }) => dimension);
  const coordinates = requireNet("coefficients", coefficients, lengths);
  if (coordinates < leastCoordinates) {
    throw invalid("the number of coordinates, with the denominator,", "at least 2", coordinates);
  }
  return mapPoints(coefficients, (given, place) => {
    const point = plain(given as Numbers);
    requireVector(`coefficients${place}`, point, coordinates);
    return point.map(Wide.of);
  });
}

function dot(leaves: readonly Wide[], weights: readonly number[]): Wide {
  return leaves.reduce((sum, leaf, i) => sum.plus(leaf.times(weights[i])), Wide.ZERO);
}

const matricesOf = (axes: readonly ChebyshevSpace[]): Rows<number>[] =>
  axes.map((axis) => axis.transformation());
const weightOf = (point: readonly Wide[]): Wide => point[point.length - 1];

/**
 * The control points of Σ coefficients[i]·φ_i(u), where each coefficient is a list of coordinates. For a surface the
 * sum is over coefficients[i₁][i₂]·φ_{i₁}(u)·φ_{i₂}(v), and so on. The result has the shape of the coefficients. The
 * sums have mixed signs, so the error is that of the transformation, relative to Σ|coefficients[i]|·|T[i]|.
 */
export function controlPoints(spaces: Spaces, coefficients: Net<number | TypedArray>): Net<number> {
  const axes = axesOf(spaces);
  return mapPoints(transformed(checked(axes, coefficients, 1), matricesOf(axes), dot), (point, place) =>
    point.map((x) => x.toNumber(`a coordinate of point ${place}`)),
  );
}

function projected(preimage: Net<Wide>): WeightedNet {
  return {
    points: mapPoints(preimage, (point, place) => {
      const weight = weightOf(point);
      if (weight.sign === 0) {
        throw new LastbitError(
          "outside-domain",
          `weights${place} is zero, so its control point is at infinity`,
        );
      }
      return point.slice(0, -1).map((x) => x.over(weight).toNumber(`a coordinate of point ${place}`));
    }),
    weights: mapPoints(preimage, (point, place) => weightOf(point).toNumber(`weights${place}`)),
  };
}

/**
 * The same for a quotient, whose denominator is the last coordinate. A negative weight is returned: the description is
 * still exact, but the shape may leave the convex hull of its control points.
 */
export function rationalControlPoints(spaces: Spaces, coefficients: Net<number | TypedArray>): WeightedNet {
  const axes = axesOf(spaces);
  return projected(transformed(checked(axes, coefficients, 2), matricesOf(axes), dot));
}

function dotOfSizes(leaves: readonly Wide[], weights: readonly number[]): Wide {
  return leaves.reduce((sum, leaf, i) => sum.plus(leaf.times(weights[i]).abs()), Wide.ZERO);
}

/** The transformed denominator alone, as one list. */
function denominatorSums(
  coefficients: Net<Wide>,
  matrices: readonly Rows<number>[],
  sum: typeof dot,
): Wide[] {
  const denominator = mapPoints(coefficients, (point) => [weightOf(point)]);
  return (transformed(denominator, matrices, sum) as readonly unknown[]).flat(matrices.length) as Wide[];
}

function hasPositiveWeights(coefficients: Net<Wide>, matrices: readonly Rows<number>[]): boolean {
  const [weights, terms] = [dot, dotOfSizes].map((sum) => denominatorSums(coefficients, matrices, sum));
  return weights.every((weight, k) => weight.compare(terms[k].times(NOISE)) > 0);
}

/** Whether the denominator has a term that is not constant along one axis. */
function variesAlong(axis: number, axes: readonly ChebyshevSpace[], coefficients: Net<Wide>): boolean {
  const selectors = axes.map(({ dimension }, k) => tabulate(dimension, (i) => [Number(k !== axis || i > 0)]));
  return denominatorSums(coefficients, selectors, dotOfSizes)[0].sign > 0;
}

/**
 * `rationalControlPoints` in spaces large enough to make every weight positive. Step by step it raises the order of each
 * polynomial, trigonometric and hyperbolic space along which the denominator varies. That ends if the denominator is
 * positive, and stops at dimension 65.
 */
export function elevatedControlPoints(
  spaces: Spaces,
  coefficients: Net<number | TypedArray>,
): WeightedNet & { readonly spaces: readonly ChebyshevSpace[] } {
  const given = axesOf(spaces);
  const wide = checked(given, coefficients, 2);
  const varies = given.map((_, k) => variesAlong(k, given, wide));
  for (let axes = given; ; ) {
    // The new functions have the coefficient zero, so their rows are not needed.
    const matrices = matricesOf(axes).map((rows, k) => rows.slice(0, given[k].dimension));
    if (hasPositiveWeights(wide, matrices))
      return { ...projected(transformed(wide, matrices, dot)), spaces: axes };
    const raised = axes.map(
      (axis, k) => (varies[k] && axis.dimension < MAX_ELEVATED_DIMENSION && axis.elevated?.()) || axis,
    );
    if (raised.every((axis, k) => axis === axes[k])) {
      const reached = axes.map(({ dimension }) => dimension).join(" × ");
      const message = `order elevation stops at dimension ${reached} with a weight that is not positive`;
      throw new LastbitError(
        "outside-domain",
        `${message}. It needs a denominator that stays well above zero`,
      );
    }
    axes = raised;
  }
}
