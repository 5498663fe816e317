import { matrixExponential } from "../functions/exponential.js";
import { type Certified, type Numeric, readNumber } from "./certified.js";
import { type AnyMatrix, ask, type Options } from "./input.js";

/** The matrix exponential e^(tA). `t` is 1 unless it is given. */
export function expm(matrix: AnyMatrix, options: Options & { readonly t?: Numeric } = {}): Certified[][] {
  return ask(matrix, options, (a) => matrixExponential(a, readNumber(options.t ?? 1, "t")), ["t"]);
}
