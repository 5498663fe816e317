export { type ErrorCode, LastbitError } from "../core/error.js";
export type { NevilleStep, Verdict, Witness } from "./algebra/index.js";
export * from "./library/algebra.js";
export { Certified, type Numeric } from "./library/certified.js";
export * from "./library/equations.js";
export * from "./library/functions.js";
export {
  type ComplexCertified,
  type ComplexInput,
  defineMatrix,
  type MatrixInput,
  type Options,
} from "./library/input.js";
export * from "./library/matrix-classes.js";
export * from "./library/spectra.js";
export type { Limits } from "./limits.js";
export type { Band, Matrix } from "./matrix.js";
export type { ProofProgress } from "./progress.js";
