import { matrixClasses as exactClasses } from "../matrix-classes/classes.js";
import * as constants from "../matrix-classes/constants.js";
import type { Certified } from "./certified.js";
import { type AnyMatrix, ask, type Options } from "./input.js";

/** Whether a matrix with rational entries is z, dd, sdd, nekrasov, m, h, p, b, bNekrasov, mb and bPi. */
export function matrixClasses(matrix: AnyMatrix, options: Options = {}): Record<string, boolean> {
  return ask(matrix, options, (a) => exactClasses(a));
}

/** ‖A⁻¹‖∞. */
export function inverseNormInfinity(matrix: AnyMatrix, options: Options = {}): Certified {
  return ask(matrix, options, (a) => constants.inverseNorm(a));
}

/** The largest ‖(I − D + DA)⁻¹‖∞ over the diagonal D between 0 and I, for a P-matrix with rational entries. */
export function lcpConstant(matrix: AnyMatrix, options: Options = {}): Certified {
  return ask(matrix, options, constants.lcpConstant);
}
