/** The stiffness and mass matrices of B-splines on unit elements, in double-double. */

import { binomials } from "../../arithmetic/binomial.js";
import { DoubleDouble } from "../../arithmetic/double-double.js";
import { tabulate } from "../../tabulate.js";
import type { BandModel } from "../inertia/band-model.js";
import { remembered } from "../interpolation.js";

export type SplineEntry = { readonly stiffness: DoubleDouble; readonly mass: DoubleDouble };

/** A polynomial on one element, by its Bernstein coefficients. */
type Piece = readonly DoubleDouble[];

const ZERO = DoubleDouble.of(0);

/** With this many elements for each degree, the middle row of a matrix feels neither end. */
const MODEL_ELEMENTS = 6;

/** The piece times the line with these values at the ends of the element, over `span`. Nothing is subtracted. */
function timesLine(
  piece: Piece | undefined,
  degree: number,
  start: number,
  end: number,
  span: number,
): Piece {
  return tabulate(degree + 1, (a) =>
    piece
      ? (piece[a] ?? ZERO)
          .times((degree - a) * start)
          .plus((piece[a - 1] ?? ZERO).times(a * end))
          .over(degree * span)
      : ZERO,
  );
}

/** The p + 1 splines on an element with `before` others to its left and `after` to its right, by de Boor's recurrence. */
function splinesOn(degree: number, before: number, after: number): Piece[] {
  const knot = (offset: number): number => Math.min(Math.max(offset, -before), after + 1);
  let pieces: Piece[] = [[DoubleDouble.of(1)]];
  for (let k = 1; k <= degree; k++) {
    const lower = pieces;
    pieces = tabulate(k + 1, (r) => {
      const [first, second, lastButOne, last] = [r - k, r - k + 1, r, r + 1].map(knot);
      const rising = timesLine(lower[r - 1], k, -first, 1 - first, lastButOne - first);
      const falling = timesLine(lower[r], k, last, last - 1, last - second);
      return rising.map((term, a) => term.plus(falling[a]));
    });
  }
  return pieces;
}

/** The integrals of all products, from ∫β_a·β_b = C(q, a)·C(q, b)/((2q + 1)·C(2q, a + b)). */
function gram(pieces: readonly Piece[]): DoubleDouble[][] {
  const q = pieces[0].length - 1;
  const [single, double] = [binomials(q), binomials(2 * q)];
  const basis = single.map((x, a) =>
    single.map((y, b) => DoubleDouble.of(x * y).over((2 * q + 1) * double[a + b])),
  );
  const dot = (x: Piece, y: Piece): DoubleDouble =>
    x.reduce((sum, term, a) => sum.plus(term.times(y[a])), ZERO);
  return pieces
    .map((piece) => basis.map((row) => dot(row, piece)))
    .map((moments) => pieces.map((piece) => dot(moments, piece)));
}

function assemble(degree: number, elements: number): SplineEntry[][] {
  const order = elements + degree - 2;
  const rows = tabulate(order, () => tabulate(degree + 1, () => ({ stiffness: ZERO, mass: ZERO })));
  for (let element = 0; element < elements; element++) {
    const pieces = splinesOn(degree, element, elements - 1 - element);
    const mass = gram(pieces);
    const stiffness = gram(pieces.map((b) => tabulate(degree, (a) => b[a + 1].minus(b[a]).times(degree))));
    // The first and the last spline do not vanish at the ends, and are left out.
    const first = element === 0 ? 1 : 0;
    for (let r = first; r <= degree && element + r <= order; r++) {
      for (let s = first; s <= r; s++) {
        const entry = rows[element + r - 1][r - s];
        entry.stiffness = entry.stiffness.plus(stiffness[r][s]);
        entry.mass = entry.mass.plus(mass[r][s]);
      }
    }
  }
  return rows;
}

const models = remembered((degree) => remembered((elements) => assemble(degree, elements)));

export function splineBand(degree: number, elements: number): BandModel<SplineEntry> {
  return { order: elements + degree - 2, rows: models(degree)(Math.min(elements, MODEL_ELEMENTS * degree)) };
}
