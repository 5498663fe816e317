/** Proves a matrix nonsingular: if ‖I − RA‖ ≤ ½, then ‖A⁻¹‖ ≤ 2‖R‖. All norms are largest row sums. */
import { giveUpPrecision } from "../numbers/ball.js";
import { exponentOf } from "../numbers/integer.js";
import { powerOfTwo } from "../numbers/power-of-two.js";
import { reportProgress } from "../progress.js";
import { approximateInverse, largestOf, roundedProduct, rowNorm } from "./doubles.js";
import { CORRECTION_BITS } from "./refinement.js";
import {
  cutAt,
  entryBound,
  fromDoubles,
  levelOf,
  minusIdentity,
  type ScaledDoubles,
  type Sliced,
  toDoubles,
  topOf,
} from "./sliced.js";
import { product, term, total } from "./sums.js";

/** A matrix, sliced down to a level that is asked for. */
export type Source = (floor: number) => Sliced;

export interface Inverse {
  /** ‖A⁻¹‖ ≤ 2^top. */
  readonly top: number;
  /** Roughly A⁻¹·b. */
  readonly times: (b: Sliced) => ScaledDoubles;
}

function inverseOf(a: Sliced): ScaledDoubles {
  const doubles = toDoubles(a);
  return { ...approximateInverse(doubles), exponent: -doubles.exponent };
}

/**
 * From one rounded product. An entry of A is within 2⁻⁵⁰·size of its double, and 2⁻⁵⁰·size more for the radius; the
 * product's roundings add n·2⁻⁵²·size·‖R‖ to an entry at most. Asking for ¼ leaves room for underflow, and for the
 * roundings in the bound itself, as does the last factor 2 in `top`.
 */
function provedInDoubles(a: Sliced, r: ScaledDoubles): Inverse | undefined {
  const n = a.rows;
  const doubles = toDoubles(a);
  if (a.radius.binade + 1 > doubles.exponent - 50) return undefined;
  const size = largestOf(doubles.values) + 2;
  const norm = rowNorm(r);
  const roundings = norm * n * size * (n + 8) * powerOfTwo(-52);
  if (!(roundings <= 1 / 8)) return undefined;
  const defect = roundedProduct(r, doubles);
  for (let k = 0; k < n; k++) defect.values[k * (n + 1)] -= 1;
  if (!(rowNorm(defect) <= 1 / 8)) return undefined;
  return {
    top: exponentOf(norm) + r.exponent + 2,
    times: (b) => {
      const side = toDoubles(b);
      return { ...roundedProduct(r, side), exponent: r.exponent + side.exponent };
    },
  };
}

/** R is kept to this level whatever its size, since it is I that RA must come near. */
const INVERSE_FLOOR = -2;
/** A correction gains as many bits as ‖I − RA‖ is below 1, so far more is asked for than the proof needs. */
const DEFECT_BITS = 12;

/** From exact products. Where R is poor, RA is still better conditioned than A, and (RA)⁻¹R is the next R (Rump). */
function provedInSlices(source: Source, first: ScaledDoubles, mostBits: number): Inverse {
  const n = first.rows;
  const orderBits = exponentOf(n);
  let r = fromDoubles(first, first.exponent, INVERSE_FLOOR);
  for (let steps = 0; ; steps++) {
    if (topOf(r) > mostBits || r.slices.length === 0 || steps > mostBits / CORRECTION_BITS) giveUpPrecision();
    reportProgress("inverting in slices", steps, Math.ceil(mostBits / CORRECTION_BITS));
    const near = total([product(r, source(levelOf(-topOf(r)) + INVERSE_FLOOR - 1))], INVERSE_FLOOR - 1);
    const defect = entryBound(total([term(near), term(minusIdentity(n))]));
    if (defect.binade + 1 + orderBits <= -DEFECT_BITS) return inverseBy(r, orderBits);
    const fix = inverseOf(near);
    r = cutAt(
      total([product(fromDoubles(fix, fix.exponent, INVERSE_FLOOR), r)], INVERSE_FLOOR),
      INVERSE_FLOOR,
    );
  }
}

function inverseBy(r: Sliced, orderBits: number): Inverse {
  return {
    top: topOf(r) + orderBits + 1,
    times: (b) => toDoubles(total([product(r, b)], levelOf(topOf(b) - CORRECTION_BITS - 2 * orderBits))),
  };
}

/** `a` is one slicing of the source. Gives the precision up if the inverse seems to have entries past 2^mostBits. */
export function provedInverse(a: Sliced, source: Source, mostBits: number): Inverse {
  const r = inverseOf(a);
  return provedInDoubles(a, r) ?? provedInSlices(source, r, mostBits);
}
