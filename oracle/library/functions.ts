import { matrixExponential } from "../functions/exponential.js";
import { matrixLogarithm } from "../functions/logarithm.js";
import * as equation from "../functions/riccati.js";
import { matrixSquareRoot } from "../functions/square-root.js";
import type { Certified, Numeric } from "./certified.js";
import {
  type AnyMatrix,
  askComplex,
  type ComplexCertified,
  type ComplexInput,
  type ComplexNumeric,
  type Options,
  readMatrix,
  readValue,
} from "./input.js";

export interface ExponentialOptions<Time = ComplexNumeric> extends Options {
  /** Default 1. */
  readonly t?: Time;
}

/** The matrix exponential e^(tA). */
export function expm(matrix: AnyMatrix, options?: ExponentialOptions<Numeric>): Certified[][];
export function expm(matrix: ComplexInput, options?: ExponentialOptions): ComplexCertified[][];
export function expm(matrix: ComplexInput, options: ExponentialOptions = {}): ComplexCertified[][] {
  return askComplex(matrix, options, (a) => matrixExponential(a, readValue(options.t ?? 1, "t")), ["t"]);
}

/** The principal square root. That of a real matrix is complex if an eigenvalue is negative: √−4 = 2i. */
export function sqrtm(matrix: ComplexInput, options: Options = {}): ComplexCertified[][] {
  return askComplex(matrix, options, matrixSquareRoot);
}

/** The principal logarithm. That of a real matrix is complex if an eigenvalue is negative: log −1 = iπ. */
export function logm(matrix: ComplexInput, options: Options = {}): ComplexCertified[][] {
  return askComplex(matrix, options, matrixLogarithm);
}

export interface RiccatiOptions<Input = ComplexInput> extends Options {
  /** Positive definite. Default: the identity. */
  readonly r?: Input;
}

/** The X with AᴴX + XA − XBR⁻¹BᴴX + Q = 0 for which A − BR⁻¹BᴴX is stable. */
export function riccati(
  a: AnyMatrix,
  b: AnyMatrix,
  q: AnyMatrix,
  options?: RiccatiOptions<AnyMatrix>,
): Certified[][];
export function riccati(
  a: ComplexInput,
  b: ComplexInput,
  q: ComplexInput,
  options?: RiccatiOptions,
): ComplexCertified[][];
export function riccati(
  a: ComplexInput,
  b: ComplexInput,
  q: ComplexInput,
  options: RiccatiOptions = {},
): ComplexCertified[][] {
  const weight = () => (options.r === undefined ? undefined : readMatrix(options.r, "r"));
  return askComplex(
    a,
    options,
    (state) => equation.riccati(state, readMatrix(b, "b"), readMatrix(q, "q"), weight()),
    ["r"],
  );
}
