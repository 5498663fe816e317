/** The matrices b and c that go beside A. The name of A's shape chooses them, and they share its scale. */
import fc from "fast-check";
import type { Complex } from "../../../core/answer.js";
import { transposed } from "../../../core/lists.js";
import type { Size } from "../../../core/size.js";
import { gridOf } from "../../generators/numbers.js";
import type { Scope } from "../../generators/shapes.js";
import { asComplex } from "../answers/spectrum.js";
import { outer, sheared, shifted, skew, times, upper } from "../functions/shapes.js";
import {
  type Blueprint,
  centred,
  type Grid,
  grading,
  gridBy,
  mapGrid,
  upTo,
} from "../matrix/classes/blueprint.js";

type Entry = number | Complex<number>;
type Request = Scope & Size & { readonly shape?: string };

/** The real parts and the imaginary parts, which a real class leaves out. */
type Parts = readonly [Grid, Grid];

function written({ isComplex, scale = 0 }: Request, [re, im]: Parts, keepsReal = false): Entry[][] {
  const scaled = (x: number): number => x * 2 ** scale + 0;
  return re.map((row, i) =>
    row.map((x, j) => (isComplex && !keepsReal ? { re: scaled(x), im: scaled(im[i][j]) } : scaled(x))),
  );
}

function random({ shape }: Request, rows: number, columns = rows): fc.Arbitrary<Parts> {
  const grid = gridOf(rows, columns, shape === "integers" ? upTo(4) : centred);
  return fc.tuple(grid, grid);
}

const both = ([re, im]: Parts, change: (part: Grid) => Grid): Parts => [change(re), change(im)];
const real = (a: Grid): Parts => [a, times(a, 0)];
const sum = (a: Grid, b: Grid): Grid => mapGrid(a, (x, i, j) => x + b[i][j]);

/** X·Xᴴ. */
function gram({ isComplex }: Request, [re, im]: Parts): Parts {
  return isComplex ? [sum(outer(re, re), outer(im, im)), skew(outer(im, re))] : real(outer(re, re));
}

/** Hermitian half of the time, as it mostly is in use. */
export function lyapunovInputs(request: Request): fc.Arbitrary<{ c: Entry[][] }> {
  const hermitian = (rank: number): fc.Arbitrary<Parts> =>
    random(request, request.rows, rank).map((x) => gram(request, x));
  const c =
    request.shape === "rank-one-c"
      ? hermitian(1)
      : fc.oneof(hermitian(request.rows), random(request, request.rows));
  return c.map((parts) => ({ c: written(request, parts) }));
}

export function sylvesterInputs(request: Request): fc.Arbitrary<{ b: Entry[][]; c: Entry[][] }> {
  const { rows, shape } = request;
  const matrixB = (order: number): fc.Arbitrary<Parts> =>
    shape === "small-separation"
      ? fc.constant(
          real(gridBy({ rows: order, columns: order }, (i, j) => (i === j ? -1 : Number(j === i + 1)))),
        )
      : random(request, order);
  return fc
    .oneof({ withCrossShrink: true }, fc.integer({ min: 1, max: rows + 1 }), fc.constant(rows))
    .chain((order) => fc.tuple(matrixB(order), random(request, rows, order)))
    .map(([b, c]) => ({ b: written(request, b, shape === "real-a-complex-c"), c: written(request, c) }));
}

const isHermitian = ([re, im]: Parts): boolean =>
  re.every((row, i) => row.every((x, j) => x === re[j][i] && im[i][j] === -im[j][i]));

/** Beside a Hermitian A it is definite, as a routine for such pencils needs. */
function plainB(request: Request, a: Parts | undefined): fc.Arbitrary<Parts> {
  const any = random(request, request.rows);
  if (!a || !isHermitian(a)) return any;
  return any.map((x) => gram(request, x)).map(([re, im]) => [shifted(re, 1), im]);
}

type PencilShape = (plain: Parts, a: Parts, blueprint: Blueprint) => fc.Arbitrary<Parts>;

const HARD_B: Readonly<Record<string, PencilShape>> = {
  "graded-b": (plain, _, { k }) =>
    fc
      .constantFrom(6, 14, 20)
      .chain((binades) => grading(k, binades))
      .map((d) => both(plain, (part) => mapGrid(part, (x, i, j) => d[i] * x * d[j]))),
  "singular-b": (_, __, { k }) =>
    fc
      .nat(k - 1)
      .chain((rank) => fc.tuple(gridOf(k, rank, upTo(3)), gridOf(k, rank, upTo(3)), gridOf(k, rank, upTo(3))))
      .map(([re, im, y]) => [outer(re, y), outer(im, y)]),
  // With B = A·N, a Jordan block of N at 0 is one of the pencil at infinity.
  "infinite-jordan": (_, a, blueprint) =>
    sheared(blueprint, upper(blueprint, fc.constantFrom(0, 0, 1, 2), upTo(1))).map((n) =>
      both(a, (part) => outer(part, transposed(n))),
    ),
  // M·A would share the null space of A.
  "nearly-singular-pencil": ([noise], a, { k }) =>
    fc
      .tuple(gridOf(k, k, upTo(2)), fc.constantFrom(8, 16, 24))
      .map(([m, count]) => both(a, (part) => sum(outer(m, transposed(part)), times(noise, 2 ** -count)))),
  "linearized-quadratic": ([re, im], _, { k }) => {
    const corner = (part: Grid, one: number): Grid =>
      mapGrid(part, (x, i, j) => (Math.min(i, j) >= k >> 1 ? x : i === j ? one : 0));
    return fc.constant([corner(re, 1), corner(im, 0)]);
  },
};

export function pencilInputs(
  request: Request,
  { entries }: { entries?: Entry[][] },
): fc.Arbitrary<{ b: Entry[][] }> {
  const { rows, shape = "", scale = 0 } = request;
  const partOf = (given: Entry[][], part: keyof Complex<number>): Grid =>
    given.map((row) => row.map((x) => Number(asComplex(x)[part]) * 2 ** -scale));
  const a: Parts | undefined = entries && [partOf(entries, "re"), partOf(entries, "im")];
  const blueprint = { ...request, k: rows, demands: {} };
  return plainB(request, a)
    .chain((plain) => (a && HARD_B[shape]?.(plain, a, blueprint)) ?? fc.constant(plain))
    .map((b) => ({ b: written(request, b) }));
}
