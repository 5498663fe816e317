import { requireSquare } from "../../core/size.js";
import { requireVector } from "../arguments.js";
import { toEntry } from "../arithmetic/wide.js";
import { tabulate, tabulateRows } from "../tabulate.js";
import { type Bd, requireNonsingular } from "./bd.js";
import { kernelInverse } from "./block/kernel-inverse.js";
import { type Action, applied, applyAbsoluteInverse, applyInverse, applyMatrix } from "./factors.js";
import { screenEntries } from "./range-bounds.js";

/** Below this order, making an instance of the kernel takes longer than it saves. */
const LEAST_KERNEL_ORDER = 40;

function onVector(name: string, action: Action, a: Bd, vector: readonly number[]): number[] {
  const result = applied(action, a, 1, (x) => {
    for (let i = 0; i < a.columns; i++) x.set(i, 0, vector[i]);
  });
  return tabulate(a.rows, (i) => toEntry(result.at(i, 0), name, i));
}

function onIdentity(name: string, action: Action, a: Bd): number[][] {
  const result = applied(action, a, a.columns, (x) => {
    for (let i = 0; i < a.columns; i++) x.set(i, i, 1);
  });
  return tabulateRows(a.rows, a.columns, (i, j) => toEntry(result.at(i, j), name, i, j));
}

export function bdMultiply(a: Bd, x: readonly number[]): number[] {
  requireVector("x", x, a.columns);
  return onVector("product", applyMatrix, a, x);
}

export function bdExpand(a: Bd): number[][] {
  screenEntries("matrix", applyMatrix, a);
  return onIdentity("matrix", applyMatrix, a);
}

export function bdSolve(a: Bd, rhs: readonly number[]): number[] {
  requireSquare("solve", a);
  requireVector("rhs", rhs, a.rows);
  requireNonsingular("solve", a);
  return onVector("solution", applyInverse, a, rhs);
}

export function bdInverse(a: Bd): number[][] {
  requireSquare("inverse", a);
  requireNonsingular("inverse", a);
  const inKernel = a.rows >= LEAST_KERNEL_ORDER ? kernelInverse(a) : undefined;
  if (inKernel) return inKernel;
  screenEntries("|inverse|", applyAbsoluteInverse, a);
  return onIdentity("inverse", applyInverse, a);
}
