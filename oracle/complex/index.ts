export * from "./algebra.js";
export { characteristicPolynomial, determinant, minor } from "./characteristic.js";
export * from "./spectra.js";
