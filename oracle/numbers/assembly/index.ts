// The kernels of the exact routes. Addresses are in bytes, and strides and lengths in entries.
export { eliminate, substitute } from "./elimination";
export { residuesOfLimbs, usePrime } from "./field";
export { shortenPair } from "./gcd";
export { characteristicPolynomial } from "./hessenberg";
export { liftOnce } from "./lifting";
export { initialMinors } from "./neville";
export { splitCofactors, writeIntegers } from "./remainder";
