export * from "./algebra.js";
export { characteristicPolynomial } from "./characteristic.js";
export { determinant, minor } from "./determinant.js";
export * from "./spectra.js";
