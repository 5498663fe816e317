import { range, toRows } from "../../core/lists.js";
import { requireLength, requireSquare } from "../../core/size.js";
import { refuseOrder } from "../limits.js";
import { Matrix } from "../matrix.js";
import { Rational, type Real } from "../numbers/real.js";
import { isPastOtherRoutes } from "../verified/reach.js";
import { verifiedSolution } from "../verified/systems.js";
import { factor, solutionOf } from "./crout.js";
import { exactSolution } from "./exact.js";
import { Layout } from "./layout.js";
import { solveLazily } from "./routes.js";

function solveByElimination(a: Matrix, b: Matrix): Real[][] {
  const layout = Layout.of(a, b.columns);
  const sides = () => range(0, b.rows).map((i) => range(0, b.columns).map((j) => b.at(i, j)));
  const solution = solveLazily(a.rows * b.columns, () => layout.store(a, sides()), {
    inField: (field, rows) => solutionOf(field, factor(field, rows, layout), a.rows),
    exactly: (rows) => exactSolution(rows, layout),
  });
  return toRows(solution, a.rows);
}

/** A band takes n·width² products of balls, against n³ in the verified route's kernel, each 250 times cheaper. */
function staysInBand({ rows, band }: Matrix): boolean {
  return 16 * (band.below + band.above + 1) <= rows;
}

/** A⁻¹B, for a square A. */
export function solveMany(a: Matrix, b: Matrix): Real[][] {
  return staysInBand(a) ? solveByElimination(a, b) : verifiedSolution(a, b, () => solveByElimination(a, b));
}

export function column(entries: readonly Real[]): Matrix {
  return new Matrix(entries.length, 1, (i) => entries[i]);
}

export function identity(order: number): Matrix {
  return new Matrix(order, order, () => Rational.ONE, { below: 0, above: 0 });
}

export function solve(a: Matrix, rhs: readonly Real[]): Real[] {
  requireSquare("a linear system", a);
  requireLength("rhs", rhs, a.rows);
  return solveMany(a, column(rhs)).map(([x]) => x);
}

export function inverse(a: Matrix): Real[][] {
  requireSquare("an inverse", a);
  const sides = identity(a.rows);
  return isPastOtherRoutes(a) ? verifiedSolution(a, sides, () => refuseOrder(a.rows)) : solveMany(a, sides);
}
