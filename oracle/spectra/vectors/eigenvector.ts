import type { Complex } from "../../../core/answer.js";
import { range } from "../../../core/lists.js";
import { components, reachable } from "../../graph.js";
import { requireBits } from "../../limits.js";
import type { Matrix } from "../../matrix.js";
import { Ball } from "../../numbers/ball.js";
import { lazyReals } from "../../numbers/lazy.js";
import { Rational, Real } from "../../numbers/real.js";
import { ComplexBall, evaluate } from "../../polynomials/complex-ball.js";
import { fixedPointPolynomial } from "../characteristic/fixed-point.js";
import { ballAround } from "../eigenvalues.js";
import type { Eigenvalue } from "../general.js";
import { isZero, requireDecidable, tightened } from "../structure.js";
import { holds } from "../ties.js";
import { Adjugate } from "./adjugate.js";
import { vectorByElimination } from "./elimination.js";
import type { RatioPart } from "./zero-parts.js";

export type Vector = Real[] | Complex<Real>[];

/** The eigenvectors of one tightened matrix, which share their polynomials. */
export class Eigenvectors {
  private readonly a: Matrix;
  private readonly linked: (i: number, j: number) => boolean;
  private readonly blocks: number[][];
  private readonly supports = new Map<number[], { indices: number[]; adjugate: Adjugate }>();

  constructor(a: Matrix) {
    const rows = a.toRows();
    this.a = a;
    this.linked = (i, j) => !isZero(rows[i][j]);
    this.blocks = components(a.rows, this.linked);
  }

  /** The eigenvector of a simple eigenvalue, of squared length 1, 2 or 4, with its first nonzero component positive. */
  of(value: Eigenvalue, squaredLength = 1): Vector {
    const { indices, adjugate } = this.support(value);
    const m = indices.length;
    // The parts of a vector lie in the field of the eigenvalue and its conjugate, and are symmetric in the two.
    // With a rational part, the conjugate adds nothing real to that field.
    const degree = value instanceof Real || value.re.exact() || value.im.exact() ? m : (m * (m - 1)) / 2;
    const enclose = (bits: number): Ball[] => normalizedParts(adjugate, value, squaredLength, degree, bits);
    const parts: Real[] = lazyReals(2 * m, {
      enclose: (bits) => enclose(bits).map((part) => part.enclosure()),
      exact: () =>
        parts
          .map((part) => part.enclose(64))
          .map(({ lower, upper }) => (lower === upper ? lower : undefined)),
      equals: (index, t) => {
        const enough = adjugate.separationBits(t, degree);
        if (enough === undefined) return undefined;
        for (let bits = 256; holds(parts[index].enclose(bits), t); bits *= 2)
          if (bits > enough + 4) return true;
        return false;
      },
    });
    const part = (i: number, offset: number): Real =>
      indices.includes(i) ? parts[2 * indices.indexOf(i) + offset] : Rational.ZERO;
    const all = range(0, this.a.rows);
    return value instanceof Real
      ? all.map((i) => part(i, 0))
      : all.map((i) => ({ re: part(i, 0), im: part(i, 1) }));
  }

  /** Only the indices from which the eigenvalue's diagonal block can be reached have nonzero components. */
  private support(value: Eigenvalue): { indices: number[]; adjugate: Adjugate } {
    const { a } = this;
    let owners = this.blocks;
    for (let precision = 128; owners.length > 1; precision *= 2) {
      requireBits(precision);
      const x = ballAround(value, precision);
      owners = owners.filter((block) => {
        const polynomial = fixedPointPolynomial(a.submatrix(block, block).toRows(), precision);
        return !evaluate(
          polynomial.map((c) => new ComplexBall(c)),
          x,
          precision,
        ).isNonzero;
      });
    }
    const known = this.supports.get(owners[0]);
    if (known) return known;
    const indices = reachable(a.rows, owners[0][0], (from, to) => this.linked(to, from));
    const support = { indices, adjugate: new Adjugate(tightened(a.submatrix(indices, indices))) };
    this.supports.set(owners[0], support);
    return support;
  }
}

/**
 * Up to this order the polynomials at one precision cost little. A verdict's last digits follow the width of an enclosure,
 * so another route would also move the figures that seeded runs of such orders are pinned to.
 */
const TINY_ORDER = 5;

/** Up to this order, an elimination for each vector costs less than the polynomials that would serve them all. */
const ELIMINATION_ORDER = 40;

/** The real and imaginary part of each component in turn, exactly zero or with `bits` good bits. */
function normalizedParts(
  adjugate: Adjugate,
  value: Eigenvalue,
  squaredLength: number,
  degree: number,
  bits: number,
): Ball[] {
  const zeroBits = (adjugate.separationBits(Rational.ZERO, degree) ?? Number.POSITIVE_INFINITY) / 2;
  const isTiny = adjugate.a.rows <= TINY_ORDER * squaredLength;
  let t = 2;
  for (let precision = bits + 128, pass = 0; ; precision *= 2, pass++) {
    requireBits(precision);
    requireDecidable(adjugate.a, precision / 2 - bits);
    const x = ballAround(value, precision);
    // A component that looks like zero gets one more pass before the exact polynomials are formed.
    const mayVanish = (v: ComplexBall, j: number): ComplexBall =>
      !v.isNonzero && pass > 0 && adjugate.vanishes(x, t, j, precision) ? ComplexBall.ZERO : v;
    const isByElimination = !isTiny && adjugate.a.rows <= ELIMINATION_ORDER && adjugate.isLongAt(precision);
    const vector = isByElimination
      ? vectorByElimination(adjugate.a, x, precision)
      : adjugate.at(x, t, precision, !isTiny).map(mayVanish);
    if (!vector) continue;
    const first = vector.findIndex(({ re, im }) => !(re.isZero && im.isZero));
    if (!vector.some((v) => v.isNonzero) && (first < 0 || zeroBits === Number.POSITIVE_INFINITY)) t++;
    if (first < 0) continue;
    const squares = vector.map((v) => v.squaredModulus(precision));
    const scale = squares
      .reduce((sum, square) => sum.plus(square, precision))
      .times(squares[first], precision);
    if (scale.goodBits < bits) continue;
    const length = scale.scaled(-Math.log2(squaredLength)).sqrt(precision);
    const isZeroPart = (j: number, part: RatioPart["part"]): boolean =>
      pass > 0 && !isByElimination && isProvedZero(adjugate, value, { t, first, j, part }, vector, precision);
    const parts = vector.flatMap((v, j) => {
      const turned =
        j === first ? new ComplexBall(squares[j]) : v.times(vector[first].conjugate(), precision);
      const component = turned.overReal(length, precision);
      return (["re", "im"] as const).map((name) => {
        const part = component[name];
        const seemsZero = part.sign === undefined && turned.isNonzero;
        return part.ceiling < -zeroBits || (seemsZero && isZeroPart(j, name)) ? Ball.ZERO : part;
      });
    });
    if (parts.every((part) => part.goodBits >= bits)) return parts;
  }
}

/** The matrix of ratios is dear where no symmetry keeps it short, so a part must first look like zero to so many bits. */
const RATIO_BITS = 1500;

function isProvedZero(
  { zeroParts }: Adjugate,
  value: Eigenvalue,
  place: RatioPart,
  vector: readonly ComplexBall[],
  precision: number,
): boolean {
  if (!zeroParts || value instanceof Real) return false;
  const re = value.re.exact();
  if (re) return zeroParts.byReflection(place, re, ballAround(value, precision), precision);
  const ratio = vector[place.j].over(vector[place.first], precision);
  const isWorthIt =
    zeroParts.hasRatios(place) || Math.max(ratio.re.top, ratio.im.top) - ratio.radiusTop > RATIO_BITS;
  return isWorthIt && zeroParts.byRatios(place, ratio, precision);
}
