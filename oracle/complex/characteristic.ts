import type { Complex } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { range } from "../../core/lists.js";
import { requireSquare } from "../../core/size.js";
import { clearDenominators, exactRows, lengthBits, scaledRow } from "../algebra/denominators.js";
import { ChineseRemainder } from "../algebra/remainder.js";
import { type Modulus, modulus, SplitIntegers } from "../algebra/residues.js";
import { Matrix } from "../matrix.js";
import { MAX_RESIDUE_BITS, requireExactBits } from "../numbers/range.js";
import type { Rational } from "../numbers/real.js";
import type { GaussianPolynomial } from "../polynomials/gaussian-roots.js";
import { trimmed } from "../polynomials/integer-polynomial.js";
import { ResidueHessenberg } from "../spectra/characteristic/residues.js";
import * as spectra from "../spectra/index.js";
import type { ComplexMatrix, GeneralMatrix } from "./matrix.js";
import { fromParts, type Value } from "./value.js";

/** An s with s² ≡ −1, for a prime p ≡ 1 (mod 4): the power (p − 1)/4 of any residue that is no square. */
function imaginaryUnit(field: Modulus): number {
  for (let base = 2; ; base++) {
    let [power, square] = [1, base];
    for (let rest = (field.prime - 1) / 4; rest > 0; rest >>= 1) {
      if (rest % 2 === 1) power = field.reduce(power * square);
      square = field.reduce(square * square);
    }
    if (field.reduce(power * power) === -1) return power;
  }
}

/** The parts of det(xI − Z) modulo a prime. Sending i to s and to −s gives two real problems, f₊ and f₋. */
function residueParts(field: Modulus, parts: Float64Array, hessenberg: ResidueHessenberg): Complex<number[]> {
  const unit = imaginaryUnit(field);
  const { entries } = hessenberg;
  const [plus, minus] = [unit, -unit].map((s) => {
    for (let k = 0; k < entries.length; k++)
      entries[k] = field.reduce(parts[k] + s * parts[entries.length + k]);
    return hessenberg.polynomial(field);
  });
  const [half, halfOverUnit] = [field.invert(2), field.invert(field.reduce(2 * unit))];
  return {
    re: plus.map((c, d) => field.reduce((c + minus[d]) * half)),
    im: plus.map((c, d) => field.reduce((c - minus[d]) * halfOverUnit)),
  };
}

/** det(xI − Z), for the real parts of Z by rows and then its imaginary parts. */
function gaussianIntegerPolynomial(n: number, parts: readonly bigint[]): Complex<bigint[]> {
  // Each coefficient is at most ∏(1 + ‖Z_i‖), by Hadamard's inequality for the principal minors.
  const row = (i: number): bigint[] => [i, n + i].flatMap((k) => parts.slice(k * n, (k + 1) * n));
  const bound = range(0, n).reduce((bits, i) => bits + lengthBits([1n, ...row(i)]) + 1, 0);
  requireExactBits(bound, MAX_RESIDUE_BITS);
  const [split, hessenberg] = [new SplitIntegers(parts), new ResidueHessenberg(n)];
  const fields: Modulus[] = [];
  for (let index = 0, bits = 0; bits < bound + 2; index++) {
    if (modulus(index).prime % 4 !== 1) continue;
    fields.push(modulus(index));
    bits += Math.log2(modulus(index).prime);
  }
  const images = fields.map((field) => residueParts(field, split.residues(field), hessenberg));
  const remainder = new ChineseRemainder(fields);
  const lift = (part: "re" | "im"): bigint[] =>
    range(0, n + 1).map((d) => remainder.lift((k) => images[k][part][d]));
  return { re: lift("re"), im: lift("im") };
}

/** The rows of the real parts and then those of the imaginary parts, if all are rational. */
export function exactParts(a: ComplexMatrix): Rational[][] | undefined {
  return exactRows([...a.re.toRows(), ...a.im.toRows()]);
}

/** The coefficients of det(xI − A), constant term first. */
export function exactCoefficients(a: ComplexMatrix): Complex<Rational>[] {
  const parts = exactParts(a);
  if (!parts)
    throw new LastbitError(
      "unsupported",
      "the characteristic polynomial of a complex matrix needs rational parts",
    );
  const { integers, scale } = scaledRow(parts.flat());
  const { re, im } = gaussianIntegerPolynomial(a.rows, integers);
  return re.map((_, d) => {
    const power = scale.pow(a.rows - d);
    return { re: power.times(re[d]), im: power.times(im[d]) };
  });
}

/** A positive multiple of det(xI − A). */
export function gaussianPolynomial(a: ComplexMatrix): GaussianPolynomial {
  const coefficients = exactCoefficients(a);
  const { integers } = clearDenominators([
    ...coefficients.map(({ re }) => re),
    ...coefficients.map(({ im }) => im),
  ]);
  return { re: integers.slice(0, a.rows + 1), im: trimmed(integers.slice(a.rows + 1)) };
}

/** det(xI − A), constant term first. */
export function characteristicPolynomial(a: GeneralMatrix): Value[] {
  if (a instanceof Matrix) return spectra.characteristicPolynomial(a);
  requireSquare("a characteristic polynomial", a);
  return exactCoefficients(a).map(({ re, im }) => fromParts(re, im));
}
