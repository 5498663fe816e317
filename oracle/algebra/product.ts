import { LastbitError } from "../../core/error.js";
import { range } from "../../core/lists.js";
import { requireLength } from "../../core/size.js";
import { requireOrder } from "../limits.js";
import { Matrix } from "../matrix.js";
import { dotProduct } from "../numbers/arithmetic.js";
import { Rational, type Real } from "../numbers/real.js";
import { Layout } from "./layout.js";

/** Entries that are computed once, however many sums they are in. */
function remembered(a: Matrix): (i: number, j: number) => Real {
  const rows: Real[][] = [];
  return (i, j) => {
    rows[i] ??= [];
    const position = j - Math.max(i - a.band.below, 0);
    rows[i][position] ??= a.at(i, j);
    return rows[i][position];
  };
}

/** A·B, exact if the entries are. The product of two band matrices is a band matrix. */
export function product(a: Matrix, b: Matrix): Matrix {
  if (a.columns !== b.rows) {
    throw new LastbitError(
      "invalid-input",
      `a matrix of ${a.rows} × ${a.columns} cannot be multiplied by one of ${b.rows} × ${b.columns}`,
    );
  }
  requireOrder(a.columns, "bandOrder");
  const [left, right] = [remembered(a), remembered(b)];
  const entry = (i: number, j: number): Real => {
    const from = Math.max(i - a.band.below, j - b.band.above, 0);
    const inner = range(from, Math.min(i + a.band.above + 1, j + b.band.below + 1, a.columns));
    const value = dotProduct(
      inner.map((k) => left(i, k)),
      inner.map((k) => right(k, j)),
    );
    return value instanceof Rational ? value.reduced() : value;
  };
  const band = {
    below: Math.min(a.band.below + b.band.below, a.rows - 1),
    above: Math.min(a.band.above + b.band.above, b.columns - 1),
  };
  return new Matrix(a.rows, b.columns, entry, band);
}

/** A·x. */
export function multiply(a: Matrix, x: readonly Real[]): Real[] {
  requireLength("the vector", x, a.columns);
  const layout = Layout.of(a);
  return layout
    .store(a)
    .map((row, i) => dotProduct(row, x.slice(layout.start(i), layout.start(i) + row.length)));
}
