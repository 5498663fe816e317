/**
 * The complex classes. Each real shape is turned by phases, which keeps its pattern, its grading, its rank and its ties.
 * Further shapes have what no real matrix can show.
 */

import fc from "fast-check";
import type { Complex } from "../../../../core/answer.js";
import { range, transposed } from "../../../../core/lists.js";
import { mapValues } from "../../../../core/record.js";
import { gridOf, listOfLength } from "../../../generators/numbers.js";
import type { Demands } from "../../declarations/family.js";
import {
  type Blueprint,
  bits,
  centred,
  type Grid,
  type Shape,
  sign,
  upTo,
  weightedProduct,
} from "./blueprint.js";
import type { Symmetry } from "./names.js";
import { conditioned, wholeOrthogonal } from "./spectra.js";

type Point = Complex<number>;
type ComplexGrid = Point[][];
type ComplexShape = (blueprint: Blueprint) => fc.Arbitrary<ComplexGrid>;

const point = (re: number, im = 0): Point => ({ re, im });
const conjugate = ({ re, im }: Point): Point => point(re, -im);
const plus = (x: Point, y: Point): Point => point(x.re + y.re, x.im + y.im);
const times = (x: Point, y: Point): Point => point(x.re * y.re - x.im * y.im, x.re * y.im + x.im * y.re);
const I = point(0, 1);

/** Σ x_k·conj(y_k). */
const inner = (x: readonly Point[], y: readonly Point[]): Point =>
  x.reduce((sum, entry, k) => plus(sum, times(entry, conjugate(y[k]))), point(0));

function mapPoints<From>(a: readonly From[][], entry: (x: From, i: number, j: number) => Point): ComplexGrid {
  return a.map((row, i) => row.map((x, j) => entry(x, i, j)));
}

const adjoint = (a: ComplexGrid): ComplexGrid => mapPoints(transposed(a), conjugate);

/** φ(A), on which a scale, a rounding and a right-hand side are those of a real matrix. */
export function embedded(a: ComplexGrid): Grid {
  return a.flatMap((row) => [row.flatMap(({ re, im }) => [re, -im]), row.flatMap(({ re, im }) => [im, re])]);
}

/** A vector, from its parts in turn. */
export function paired(parts: readonly number[]): Point[] {
  return range(0, parts.length / 2).map((k) => point(parts[2 * k], parts[2 * k + 1]));
}

/** A, from φ(A). */
export function readOff(a: Grid): ComplexGrid {
  return transposed(transposed(a).flatMap((column, j) => (j % 2 === 0 ? [paired(column)] : [])));
}

/** With a symmetry, the lower triangle, its conjugate above, and a real diagonal. */
function mirrored(a: ComplexGrid, symmetry: Symmetry): ComplexGrid {
  if (symmetry === "none") return a;
  return mapPoints(a, (x, i, j) => (i > j ? x : i < j ? conjugate(a[j][i]) : point(x.re)));
}

const units = fc.constantFrom(point(1), I, point(-1), point(0, -1));

/** The eight of modulus √5/2, with which a matrix of small integers stays exact. */
const phases = fc.tuple(units, sign).map(([unit, side]) => times(unit, point(1, side / 2)));

/** A problem with shapes of its own mostly cares where their eigenvalues lie. */
export const hasOwnSpectra = ({ hardCases }: Demands): boolean =>
  hardCases !== undefined && !hardCases.isTurnedFreely;

/** An eigenproblem needs a similarity, and any other takes two unitary factors. */
const isSimilarity = ({ demands }: Blueprint, symmetry: Symmetry): boolean =>
  symmetry !== "none" || demands.concerns === "eigenvalues" || hasOwnSpectra(demands);

function bothSides<T>(
  blueprint: Blueprint,
  symmetry: Symmetry,
  side: (length: number) => fc.Arbitrary<T>,
): fc.Arbitrary<T[]> {
  const [left, right] = [side(blueprint.rows), side(blueprint.columns)];
  return isSimilarity(blueprint, symmetry) ? left.map((both) => [both, both]) : fc.tuple(left, right);
}

/**
 * ω·D₁·A·D₂ᴴ, where ω parts the eigenvalues from their conjugates. A problem with shapes of its own cares where they
 * lie, and so gets units alone.
 */
function turned(shape: Shape, symmetry: Symmetry): ComplexShape {
  return (blueprint) => {
    const keepsSpectrum = hasOwnSpectra(blueprint.demands);
    const sides = bothSides(blueprint, symmetry, (length) =>
      listOfLength(length, keepsSpectrum ? units : phases),
    );
    const factor = keepsSpectrum || symmetry !== "none" ? fc.constant(point(1)) : phases;
    return fc
      .tuple(shape(blueprint), sides, factor)
      .map(([a, [left, right], omega]) =>
        mapPoints(a, (x, i, j) => times(point(x), times(omega, times(left[i], conjugate(right[j]))))),
      );
  };
}

function gaussian(most: number): fc.Arbitrary<Point> {
  return fc.tuple(upTo(most), upTo(most)).map(([re, im]) => point(re, im));
}

/** A·(I − 2vvᴴ/vᴴv), for the conjugate of `v`. */
function reflected(a: ComplexGrid, v: readonly Point[]): ComplexGrid {
  const length = inner(v, v).re || 1;
  return a.map((row) => {
    const weight = times(inner(row, v), point(-2 / length));
    return row.map((x, j) => plus(x, times(weight, v[j])));
  });
}

/** Between two complex reflections, so that no phases make it real again. */
function mixed(shape: ComplexShape, symmetry: Symmetry): ComplexShape {
  return (blueprint) =>
    fc
      .tuple(
        shape(blueprint),
        bothSides(blueprint, symmetry, (length) => listOfLength(length, gaussian(1000))),
      )
      .map(([a, [left, right]]) =>
        mirrored(adjoint(reflected(adjoint(reflected(a, right)), left)), symmetry),
      );
}

/** A shape of square matrices gives its leading block to the other forms. */
function cropped(shape: ComplexShape): ComplexShape {
  return (blueprint) => {
    const { rows, columns } = blueprint;
    const k = Math.max(rows, columns);
    return shape({ ...blueprint, rows: k, columns: k, k }).map((a) =>
      a.slice(0, rows).map((row) => row.slice(0, columns)),
    );
  };
}

const integers: ComplexShape = ({ rows, columns }) => gridOf(rows, columns, gaussian(4));

function nearlyReal(symmetry: Symmetry): ComplexShape {
  return (blueprint) =>
    fc
      .tuple(
        conditioned(blueprint, symmetry),
        bits(blueprint, 20, 30, 45),
        gridOf(blueprint.rows, blueprint.columns, centred),
      )
      .map(([a, count, noise]) =>
        mirrored(
          mapPoints(a, (x, i, j) => point(x, noise[i][j] * 2 ** -count)),
          symmetry,
        ),
      );
}

const hermitianIntegers: ComplexShape = (blueprint) =>
  integers(blueprint).map((a) => mirrored(a, "indefinite"));

/** X·Xᴴ + I. */
const definiteIntegers: ComplexShape = (blueprint) =>
  integers(blueprint).map((x) => mapPoints(x, (_, i, j) => plus(inner(x[i], x[j]), point(Number(i === j)))));

/** The first row and the first column come in pairs (x, i·x), so that vᵀv = 0 where a length is due. */
const isotropic: ComplexShape = (blueprint) => {
  const inFirstColumn = (a: ComplexGrid): ComplexGrid =>
    a.map((row, i) => {
      if (i % 2 === 1) return row.with(0, times(I, a[i - 1][0]));
      return i > 0 && i === a.length - 1 ? row.with(0, point(0)) : row;
    });
  return integers(blueprint).map((a) => inFirstColumn(transposed(inFirstColumn(transposed(a)))));
};

/** The eigenvalues are a multiple of 1 + 2i and, half as often, its conjugate. */
const conjugates: ComplexShape = ({ k }) =>
  fc.tuple(wholeOrthogonal(k), listOfLength(k, fc.constantFrom(2, 2, -2))).map(([h, heights]) => {
    const [re, im] = [heights.map(() => 1), heights].map((values) => weightedProduct(h, values, h));
    return mapPoints(re, (x, i, j) => point(x, im[i][j]));
  });

const orthogonal: Shape = (blueprint) => conditioned(blueprint, "none", fc.constant(1));

const OWN_SHAPES: Readonly<Record<Symmetry, Readonly<Record<string, ComplexShape>>>> = {
  none: {
    integers,
    hermitian: cropped(
      mixed(
        turned((blueprint) => conditioned(blueprint, "indefinite"), "indefinite"),
        "indefinite",
      ),
    ),
    "skew-hermitian": cropped((blueprint) =>
      hermitianIntegers(blueprint).map((a) => mapPoints(a, (x) => times(I, x))),
    ),
    unitary: mixed(
      (blueprint) =>
        fc
          .tuple(orthogonal(blueprint), listOfLength(blueprint.rows, units))
          .map(([q, turns]) => mapPoints(q, (x, i) => times(turns[i], point(x)))),
      "none",
    ),
    "complex-symmetric": cropped((blueprint) =>
      integers(blueprint).map((a) => mapPoints(a, (x, i, j) => (i < j ? a[j][i] : x))),
    ),
    isotropic,
    "nearly-real": nearlyReal("none"),
    conjugates: cropped(conjugates),
  },
  indefinite: { integers: hermitianIntegers, "nearly-real": nearlyReal("indefinite") },
  definite: { integers: definiteIntegers, "nearly-real": nearlyReal("definite") },
};

/** Shapes that are built around their singular values, and have no pattern or exact tie to lose. */
const MIXED = ["conditioned", "ill-conditioned"];

/** Those of a complex class, from those of its real one, each as φ(A). A prescribed spectrum takes no further ones. */
export function complexShapes(
  real: Readonly<Record<string, Shape>>,
  symmetry: Symmetry,
  { isPrescribed, hasOwn }: { isPrescribed: boolean; hasOwn: boolean },
): Record<string, Shape> {
  const derived = mapValues(real, (shape, name) =>
    isPrescribed || MIXED.includes(name) ? mixed(turned(shape, symmetry), symmetry) : turned(shape, symmetry),
  );
  const all = isPrescribed || hasOwn ? derived : { ...derived, ...OWN_SHAPES[symmetry] };
  return mapValues(all, (shape) => (blueprint: Blueprint) => shape(blueprint).map(embedded));
}
