/** Guesses from a matrix's corners whether a try would be in vain. They only choose the route. */
import { range } from "../../core/lists.js";
import { factor } from "../algebra/crout.js";
import { Layout } from "../algebra/layout.js";
import { residueRows } from "../algebra/routes.js";
import { Matrix } from "../matrix.js";
import { Rational } from "../numbers/real.js";
import { attempt } from "../numbers/rising.js";
import { Entries, isReadable } from "./entries.js";
import { isCheapOtherwise } from "./reach.js";
import { Solution } from "./solutions.js";

/** A corner of this order is hopeless if its condition number is past 2^bits. */
interface Probe {
  readonly order: number;
  readonly bits: number;
}

/** Where another route is cheap, a wrong guess costs little, and the guess itself must cost less. */
const QUICK: Probe = { order: 8, bits: 40 };
/** Hilbert's matrix of this order has 2¹⁵⁵, and no rounded one comes near 2¹⁰⁰ by chance. */
const SURE: Probe = { order: 32, bits: 100 };

/** Too long to read, or nonsingular and yet past refinement. A singular corner says nothing: sparse matrices have them. */
function isHopeless(a: Matrix, corner: "first" | "last", { order, bits }: Probe): boolean {
  const [rows, columns] = [a.rows, a.columns].map((count) =>
    range(0, order).map((k) => (corner === "last" ? count - 1 - k : k)),
  );
  const block = rows.map((i) => columns.map((j) => a.at(i, j)));
  if (!block.every((row) => row.every(isReadable))) return true;
  const [matrix, sides] = [Matrix.fromRows(block), new Matrix(order, 1, () => Rational.ONE)].map(Entries.of);
  if (matrix && sides && attempt(() => new Solution(matrix, sides, bits), 0)) return false;
  const { field, residues } = residueRows(block);
  return factor(field, residues, new Layout(order, order)).columns.length === order;
}

function isPromising(a: Matrix): boolean {
  // The entries of a structured matrix are longest here, and each may be slow to compute.
  if (!a.doubles && !isReadable(a.at(a.rows - 1, a.columns - 1))) return false;
  const order = Math.min(a.rows, a.columns);
  if (isCheapOtherwise(a)) return order < QUICK.order || !isHopeless(a, "last", QUICK);
  if (a.doubles || order < SURE.order) return true;
  return !(isHopeless(a, "first", SURE) && isHopeless(a, "last", SURE));
}

/** Undefined for a matrix that is better left to the other routes, or refused at once, as Hilbert's and Cauchy's are. */
export function promisingEntries(a: Matrix): Entries | undefined {
  return isPromising(a) ? Entries.of(a) : undefined;
}
