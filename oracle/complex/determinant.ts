import { requireSquare } from "../../core/size.js";
import { determinantOf, factor } from "../algebra/crout.js";
import type { Field } from "../algebra/fields.js";
import * as real from "../algebra/index.js";
import { Layout } from "../algebra/layout.js";
import { ballRows } from "../algebra/routes.js";
import { currentLimits } from "../limits.js";
import { Matrix } from "../matrix.js";
import { Ball, giveUpPrecision, minusDot } from "../numbers/ball.js";
import { Rational } from "../numbers/real.js";
import { realsFromBalls } from "../numbers/rising.js";
import { ComplexBall } from "../polynomials/complex-ball.js";
import { exactCoefficients, exactParts } from "./characteristic.js";
import { atDoubledOrder } from "./embedding.js";
import type { ComplexMatrix, GeneralMatrix } from "./matrix.js";
import { isHermitian } from "./spectra.js";
import { fromParts, type Value } from "./value.js";

function complexBallField(precision: number): Field<ComplexBall> {
  return {
    zero: ComplexBall.ZERO,
    one: new ComplexBall(Ball.ONE),
    isZero: ({ re, im }) => re.isZero && im.isZero,
    isInvertible: (x) => x.isNonzero && x.squaredModulus(precision).goodBits > 4,
    sign: giveUpPrecision,
    negated: ({ re, im }) => new ComplexBall(re.negated(), im.negated()),
    times: (x, y) => x.times(y, precision),
    divider: (divisor) => (x) => x.over(divisor, precision),
    minusDot: (c, x, y) => {
      const left = x.flatMap(({ re, im }) => [re, im]);
      const part = (from: Ball, right: Ball[]): Ball => minusDot(from, left, right, left.length, precision);
      return new ComplexBall(
        part(
          c.re,
          y.flatMap(({ re, im }) => [re, im.negated()]),
        ),
        part(
          c.im,
          y.flatMap(({ re, im }) => [im, re]),
        ),
      );
    },
  };
}

function inBalls(a: ComplexMatrix, precision: number): ComplexBall {
  const parts = [a.re, a.im].map((part) => new Matrix(a.rows, a.rows, (i, j) => part.at(i, j), a.band));
  const layout = Layout.of(parts[0]);
  const [res, ims] = parts.map((part) => ballRows(layout.store(part), precision));
  const rows = res.map((row, i) => row.map((re, k) => new ComplexBall(re, ims[i][k])));
  const field = complexBallField(precision);
  return determinantOf(field, factor(field, rows, layout), a.rows);
}

/** Both parts, from the constant term of det(xI − A). */
function exactly(a: ComplexMatrix): Rational[] | undefined {
  if (a.rows > currentLimits().order || !exactParts(a)) return undefined;
  const [{ re, im }] = exactCoefficients(a);
  return [re, im].map((part) => (a.rows % 2 === 0 ? part : part.negated()));
}

export function determinant(a: GeneralMatrix): Value {
  if (a instanceof Matrix) return real.determinant(a);
  requireSquare("a determinant", a);
  const count = atDoubledOrder(a, "band", () => isHermitian(a)) ? 1 : 2;
  const [re, im = Rational.ZERO] = realsFromBalls(count, {
    balls: (precision) => {
      const ball = inBalls(a, precision);
      return [ball.re, ball.im].slice(0, count);
    },
    exact: () => exactly(a)?.slice(0, count),
    // Rectangles widen at every step, so balls pay only in a narrow band.
    prefersExact: () => (a.band.below + a.band.above + 2) ** 2 > a.rows,
  });
  return fromParts(re, im);
}

export function minor(a: GeneralMatrix, rows: readonly number[], columns: readonly number[]): Value {
  if (a instanceof Matrix) return real.minor(a, rows, columns);
  return rows.length === 0 ? Rational.ONE : determinant(a.submatrix(rows, columns));
}
