import type { Net } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { transposed } from "../../core/lists.js";
import { mapPoints, transformed } from "../../src/chebyshev/net.js";
import type { Patch } from "./patches.js";

export type Point = readonly number[];

/** Lines and faces are lists of indices into the points. */
export interface Mesh {
  readonly points: readonly Point[];
  readonly lines: readonly number[][];
  readonly faces: readonly number[][];
}

export interface Drawing {
  readonly shape: Mesh;
  readonly net: Mesh;
}

/** The steps along each parameter of a lone patch: of a curve, a surface and a volume. */
const STEPS = [128, 24, 12];

/** Every run of indices along one axis of a grid that is stored row after row. */
function gridLines(lengths: readonly number[]): number[][] {
  const count = lengths.reduce((a, b) => a * b);
  return lengths.flatMap((length, axis) => {
    const stride = lengths.slice(axis + 1).reduce((a, b) => a * b, 1);
    const starts = [...new Array(count).keys()].filter((index) => Math.floor(index / stride) % length === 0);
    return starts.map((start) => Array.from({ length }, (_, k) => start + k * stride));
  });
}

/** The cells of a sheet of side × side points, whose two axes have these strides. */
function sheet(side: number, corner: number, along: number, across: number): number[][] {
  const steps = [...new Array(side - 1).keys()];
  return steps.flatMap((i) =>
    steps.map((j) =>
      [0, along, along + across, across].map((step) => corner + i * along + j * across + step),
    ),
  );
}

/** A surface is one sheet, and a volume is shown by the six that bound it. */
function facesOf(side: number, axes: number): number[][] {
  if (axes === 2) return sheet(side, 0, side, 1);
  const strides = [side * side, side, 1];
  return strides.flatMap((stride, k) => {
    const [along, across] = [strides[(k + 1) % 3], strides[(k + 2) % 3]];
    return [...sheet(side, 0, across, along), ...sheet(side, (side - 1) * stride, along, across)];
  });
}

function projected(homogeneous: Net<number>, axes: number): Point[] {
  const points = mapPoints(homogeneous, (point) =>
    point.slice(0, -1).map((x) => x / point[point.length - 1]),
  );
  const list = (points as readonly unknown[]).flat(axes - 1) as Point[];
  if (list.every((point) => point.every(Number.isFinite))) return list;
  throw new LastbitError(
    "out-of-range",
    "a point of the shape is at infinity, or outside the range of doubles",
  );
}

/** The shape is evaluated from its control points and the B-basis, not from its formulas. */
function drawingOf({ spaces, homogeneous }: Patch, steps: number): Drawing {
  const axes = spaces.length;
  const values = spaces.map((space) => {
    const [alpha, beta] = space.interval;
    const at = (k: number): number =>
      k === steps ? beta : Math.min(alpha + (k / steps) * (beta - alpha), beta);
    return transposed(space.basisValues(Array.from({ length: steps + 1 }, (_, k) => at(k))));
  });
  const dot = (xs: readonly number[], weights: readonly number[]): number =>
    xs.reduce((sum, x, j) => sum + x * weights[j], 0);
  return {
    shape: {
      points: projected(transformed(homogeneous, values, dot), axes),
      lines: axes === 1 ? gridLines([steps + 1]) : [],
      faces: axes === 1 ? [] : facesOf(steps + 1, axes),
    },
    net: {
      points: projected(homogeneous, axes),
      lines: gridLines(spaces.map(({ dimension }) => dimension)),
      faces: [],
    },
  };
}

/** Patches share the steps among them, down to a quarter each. */
export function drawingsOf(patches: readonly Patch[]): Drawing[] {
  const axes = patches[0].spaces.length;
  const steps = Math.ceil(STEPS[axes - 1] / Math.min(4, Math.sqrt(patches.length) ** (1 / axes)));
  return patches.map((patch) => drawingOf(patch, steps));
}
