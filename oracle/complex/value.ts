import type { Complex } from "../../core/answer.js";
import { abs, dotProduct, negate } from "../numbers/arithmetic.js";
import { sqrt } from "../numbers/elementary.js";
import { Real } from "../numbers/real.js";
import { partsOf } from "../spectra/eigenvalues.js";
import { isZero } from "../spectra/structure.js";

export { partsOf };

/** A real or a complex number. A lazy imaginary part may yet turn out to be zero. */
export type Value<Part extends Real = Real> = Part | Complex<Part>;

/** A value that is written as a real if its imaginary part turns out to be zero. */
export class Parts<Part extends Real = Real> {
  readonly re: Part;
  readonly im: Part;

  constructor(re: Part, im: Part) {
    [this.re, this.im] = [re, im];
  }
}

/** re + i·im, as a real if `im` is known to be zero. */
export function fromParts<Part extends Real>(re: Part, im: Part): Value<Part> {
  return isZero(im) ? re : new Parts(re, im);
}

export function isReal(value: Value): value is Real {
  return value instanceof Real;
}

export function conjugate(value: Value): Value {
  return isReal(value) ? value : fromParts(value.re, negate(value.im));
}

/** Σ x[k]·y[k], with neither conjugated. */
export function dotOfValues(x: readonly Value[], y: readonly Value[]): Value {
  const [left, right] = [x.map(partsOf).flatMap(({ re, im }) => [re, im]), y.map(partsOf)];
  return fromParts(
    dotProduct(
      left,
      right.flatMap(({ re, im }) => [re, negate(im)]),
    ),
    dotProduct(
      left,
      right.flatMap(({ re, im }) => [im, re]),
    ),
  );
}

export function absolute(value: Value): Real {
  return isReal(value) ? abs(value) : sqrt(dotProduct([value.re, value.im], [value.re, value.im]));
}
