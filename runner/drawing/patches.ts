/** A curve, a surface or a volume from its formulas, as patches with exact control points. */

import type { Net } from "../../core/answer.js";
import type { Case } from "../../core/case.js";
import { LastbitError, located } from "../../core/error.js";
import { SPACE_KINDS } from "../../properties/catalogue/chebyshev/families/product-space.js";
import { axisOf } from "../../properties/catalogue/chebyshev/space-family.js";
import { mapPoints } from "../../src/chebyshev/net.js";
import {
  type ChebyshevSpace,
  controlPoints,
  elevatedControlPoints,
  rationalControlPoints,
} from "../../src/index.js";
import { type ExponentialSum, multipliedOut } from "../../symbolic/chebyshev/exponential-sums.js";
import {
  type FoundSpace,
  ordinaryCoefficients,
  spaceHolding,
} from "../../symbolic/chebyshev/ordinary-coefficients.js";
import { evaluateInDoubles, parseFormula } from "../../symbolic/index.js";

export interface Shape {
  readonly coordinates: readonly string[];
  readonly denominator?: string;
  /** For each variable its two ends, as formulas with a comma between them. */
  readonly ranges: Readonly<Record<string, string>>;
  /** How many equal parts each interval is cut into. By default, only one that is too long is cut. */
  readonly pieces?: number;
  readonly elevates: boolean;
}

export interface Patch {
  /** The question that the patch answers, with its result. */
  readonly record: Case;
  readonly spaces: readonly ChebyshevSpace[];
  /** The control points times their weights, with the weight as a last coordinate. */
  readonly homogeneous: Net<number>;
}

const MAX_PATCHES = 1000;
const MAX_CONTROL_POINTS = 20_000;

/** A length times a space's rate may be this large. An interval that is cut gets parts of at most the second figure. */
const LONGEST_WHOLE = 3;
const LONGEST_PART = 2;

function intervalOf(range: string): number[] {
  const ends = range.split(",").map((end) => evaluateInDoubles(parseFormula(end, []), {}));
  if (ends.length === 2 && ends[0] < ends[1]) return ends;
  throw new LastbitError("invalid-input", "an interval is two increasing numbers, such as 0,pi/2");
}

function pieceCount([alpha, beta]: readonly number[], { rate }: FoundSpace): number {
  const reach = (beta - alpha) * rate;
  return reach > LONGEST_WHOLE ? Math.ceil(reach / LONGEST_PART) : 1;
}

function partsOf([alpha, beta]: readonly number[], count: number): number[][] {
  const cut = (k: number): number => alpha * (1 - k / count) + beta * (k / count);
  return Array.from({ length: count }, (_, k) => [cut(k), cut(k + 1)]);
}

const dimensionsOf = (spaces: readonly ChebyshevSpace[]): number[] =>
  spaces.map(({ dimension }) => dimension);
const productOf = (counts: readonly number[]): number => counts.reduce((a, b) => a * b, 1);

function requireAtMost(what: string, count: number, limit: number): void {
  if (count > limit) throw new LastbitError("too-large", `${count} ${what} are past the limit of ${limit}`);
}

function patchOf(
  shape: Shape,
  sums: readonly ExponentialSum[],
  found: readonly FoundSpace[],
  box: number[][],
): Patch {
  const isRational = shape.denominator !== undefined;
  const paramsOf = (axis: number): object => ({ ...found[axis].params, interval: box[axis] });
  const least = found.map(({ family }, axis) =>
    located(family, () => axisOf(SPACE_KINDS[family], paramsOf(axis) as never).space),
  );
  requireAtMost("control points in a patch", productOf(dimensionsOf(least)), MAX_CONTROL_POINTS);
  const spaces =
    isRational && shape.elevates
      ? elevatedControlPoints(least, ordinaryCoefficients(sums, found, dimensionsOf(least))).spaces
      : least;
  const coefficients = ordinaryCoefficients(sums, found, dimensionsOf(spaces));
  const factors = found.map(({ family, params }, axis) => ({
    family,
    params: { ...paramsOf(axis), ...("n" in params && { n: spaces[axis].dimension }) },
  }));
  const points = controlPoints(spaces, coefficients);
  const record = {
    ...(factors.length === 1 ? factors[0] : { family: "product-space", params: { factors } }),
    problem: isRational ? "rational-control-points" : "control-points",
    coefficients,
    result: isRational ? rationalControlPoints(spaces, coefficients) : points,
  };
  return { record, spaces, homogeneous: isRational ? points : mapPoints(points, (point) => [...point, 1]) };
}

export function patchesOf(shape: Shape): Patch[] {
  const variables = Object.keys(shape.ranges);
  const intervals = variables.map((name) => located(`--${name}`, () => intervalOf(shape.ranges[name])));
  const sumOf = (name: string, text: string): ExponentialSum =>
    located(name, () => multipliedOut(parseFormula(text, variables), variables));
  const sums = shape.coordinates.map((text, k) => sumOf(`coordinate ${k + 1}`, text));
  if (shape.denominator !== undefined) sums.push(sumOf("--denominator", shape.denominator));

  const found = variables.map((_, axis) => spaceHolding(sums, axis));
  const counts = intervals.map((interval, axis) => shape.pieces ?? pieceCount(interval, found[axis]));
  requireAtMost("patches", productOf(counts), MAX_PATCHES);
  const boxes = intervals.reduce<number[][][]>(
    (starts, interval, axis) =>
      starts.flatMap((start) => partsOf(interval, counts[axis]).map((part) => [...start, part])),
    [[]],
  );
  return boxes.map((box) => patchOf(shape, sums, found, box));
}
