import { Wide } from "./wide.js";

/** Wide numbers in two typed arrays, for inner loops that cannot afford an object per operation. */
export class WideArray {
  readonly significands: Float64Array;
  readonly exponents: Float64Array;

  constructor(length: number, fill = Wide.ZERO) {
    this.significands = new Float64Array(length);
    this.exponents = new Float64Array(length);
    this.fill(fill, length);
  }

  fill(value: Wide, count: number): void {
    this.significands.fill(value.significand, 0, count);
    this.exponents.fill(value.exponent, 0, count);
  }

  at(index: number): Wide {
    return Wide.fromParts(this.significands[index], this.exponents[index]);
  }

  set(index: number, value: Wide): void {
    this.significands[index] = value.significand;
    this.exponents[index] = value.exponent;
  }
}
