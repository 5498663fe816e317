import { range } from "../../core/lists.js";
import { countStep } from "../limits.js";
import { guessDenominator } from "../numbers/integer.js";
import type { Workspace } from "../numbers/workspace.js";
import { type Image, inverseImage } from "./images.js";
import type { SplitIntegers } from "./residues.js";

const LEAST_ORDER = 24;
/** A limb times a residue is under 2⁴², so up to this many products sum exactly. */
const MAX_ORDER = 1000;

/**
 * A divisor of det Z, and mostly nearly all of it: the denominator of one component of a solution. It is 1 where
 * lifting that solution would cost more than the primes that it saves. `bound` is Hadamard's, from `minorBits`.
 */
export function largeDivisor(split: SplitIntegers, n: number, bound: number): bigint {
  if (!split.space || n < LEAST_ORDER || n > MAX_ORDER || 4 * split.limbCount > n) return 1n;
  const image = inverseImage(split.space, split, n);
  if (image.determinant === 0) return 1n;
  const b = range(0, n).map((i) => ((i * i) % 7) - 3);
  // By Cramer's rule both terms of the fraction are determinants of Z with b for one row or none, so they are under
  // the root of the modulus.
  const steps = Math.ceil((2 * (bound + Math.log2(Math.hypot(...b)))) / image.modulus.bits);
  const prime = BigInt(image.modulus.prime);
  const component = liftedDigits(split.space, split, image, b, steps).reduceRight(
    (sum, digit) => sum * prime + BigInt(digit),
    0n,
  );
  const power = prime ** BigInt(steps);
  return guessDenominator(component % power, power);
}

/** Dixon's lifting: the digits to base p of component 0 of b·Z⁻¹, from Z⁻¹ mod p and a b of small integers. */
function liftedDigits(
  space: Workspace,
  split: SplitIntegers,
  { modulus, solution }: Image,
  b: readonly number[],
  steps: number,
): number[] {
  const n = b.length;
  const limbsOfB = new Float64Array(n * split.limbCount);
  limbsOfB.set(b);
  space.begin();
  const [z, inverse, rest, residues] = [
    split.planes(n),
    new Float64Array(solution),
    limbsOfB,
    new Float64Array(b),
  ].map((array) => space.place(array));
  const digits = space.allocate(n);
  space.kernel.usePrime(modulus.prime);
  return range(0, steps).map(() => {
    countStep();
    return space.kernel.liftOnce(n, split.limbCount, z, inverse, rest, residues, digits);
  });
}
