/** From formulas to the spaces that hold them, and to their coefficients in the ordinary bases of those spaces. */
import type { Complex, Net } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { Rational } from "../../oracle/numbers/real.js";
import { toDouble } from "../../oracle/numbers/rounding.js";
import type { ExponentialSum, Factor } from "./exponential-sums.js";

/** uˡ·e^(z·u), with z rounded to the doubles that name a space. */
type Monomial = Complex<number> & { readonly power: number };

/** A multiple of one function of the ordinary basis. The weight is 1 or ±i, or ±1 for a hyperbolic sine. */
type Share = Complex<number> & { readonly index: number };

/** The space for one variable, without its interval. */
export interface FoundSpace {
  readonly family: string;
  readonly params: object;
  /** The length of an interval times this must stay small for the B-basis to exist and be accurate. */
  readonly rate: number;
  readonly sharesOf: (monomial: Monomial) => Share[];
}

function finite(x: Rational, what: string): number {
  const value = toDouble(x);
  if (x.isZero || (Number.isFinite(value) && Math.abs(value) >= 2 ** -1022)) return value;
  throw new LastbitError("out-of-range", `${what} of the formulas is outside the range of doubles`);
}

const rounded = ({ power, re, im }: Factor): Monomial => ({
  power,
  re: finite(re, "a rate"),
  im: finite(im, "a frequency"),
});
const whole = (index: number): Share => ({ index, re: 1, im: 0 });
const largest = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), 0);

/** e^(iku) = cos |k|u ± i·sin |k|u, and e^(ku) = cosh |k|u ± sinh |k|u. */
function harmonicSpace(family: string, part: "re" | "im", monomials: readonly Monomial[]): FoundSpace {
  return {
    family,
    params: { n: 2 * largest(monomials.map((monomial) => monomial[part])) + 1 },
    rate: part === "im" ? 1 : 0,
    sharesOf: ({ [part]: k }) =>
      k === 0
        ? [whole(0)]
        : [whole(2 * Math.abs(k)), { index: 2 * Math.abs(k) - 1, re: 0, im: 0, [part]: Math.sign(k) }],
  };
}

function mixedSpace(monomials: readonly Monomial[]): FoundSpace {
  const roots = [{ re: 0, im: 0, multiplicity: 1 }];
  const placeOf = (z: Monomial): number =>
    roots.findIndex(({ re, im }) => re === z.re && im === Math.abs(z.im));
  for (const monomial of monomials) {
    if (placeOf(monomial) < 0) roots.push({ re: monomial.re, im: Math.abs(monomial.im), multiplicity: 1 });
    const root = roots[placeOf(monomial)];
    root.multiplicity = Math.max(root.multiplicity, monomial.power + 1);
  }
  const sharesOf = (monomial: Monomial): Share[] => {
    const before = roots.slice(0, placeOf(monomial));
    const first = before.reduce((sum, { im, multiplicity }) => sum + multiplicity * (im === 0 ? 1 : 2), 0);
    if (monomial.im === 0) return [whole(first + monomial.power)];
    const cosine = first + 2 * monomial.power;
    return [whole(cosine), { index: cosine + 1, re: 0, im: Math.sign(monomial.im) }];
  };
  return {
    family: "mixed-space",
    params: { roots },
    rate: largest(roots.map(({ re, im }) => Math.hypot(re, im))),
    sharesOf,
  };
}

/** A space with a closed form where one fits, and else the least mixed space. */
export function spaceHolding(sums: readonly ExponentialSum[], axis: number): FoundSpace {
  const monomials = sums.flat().map(({ factors }) => rounded(factors[axis]));
  if (monomials.every(({ re, im }) => re === 0 && im === 0)) {
    const n = Math.max(2, largest(monomials.map(({ power }) => power)) + 1);
    return { family: "polynomial-space", params: { n }, rate: 0, sharesOf: ({ power }) => [whole(power)] };
  }
  if (monomials.every(({ power, re, im }) => power === 0 && re === 0 && Number.isInteger(im))) {
    return harmonicSpace("trigonometric-space", "im", monomials);
  }
  // A lone exponential is left to a mixed space: as cosh − sinh it would cancel.
  const rates = new Set(monomials.map(({ re }) => re));
  if (
    monomials.every(({ power, re, im }) => power === 0 && im === 0 && Number.isInteger(re) && rates.has(-re))
  ) {
    return harmonicSpace("hyperbolic-space", "re", monomials);
  }
  return mixedSpace(monomials);
}

/** The coefficient of each product of basis functions, under their indices. The imaginary parts cancel. */
function coefficientTable(sum: ExponentialSum, spaces: readonly FoundSpace[]): Map<string, Rational> {
  const table = new Map<string, Rational>();
  const spread = (value: Complex<Rational>, factors: readonly Factor[], indices: number[]): void => {
    const axis = indices.length;
    if (axis === spaces.length) {
      table.set(indices.join(), value.re.plus(table.get(indices.join()) ?? 0));
      return;
    }
    for (const { index, re, im } of spaces[axis].sharesOf(rounded(factors[axis]))) {
      const share = {
        re: value.re.times(re).minus(value.im.times(im)),
        im: value.re.times(im).plus(value.im.times(re)),
      };
      spread(share, factors, [...indices, index]);
    }
  };
  for (const term of sum) spread(term, term.factors, []);
  return table;
}

/** One sum for each coordinate. Dimensions above those of the spaces are padded with zeros, as order elevation needs. */
export function ordinaryCoefficients(
  sums: readonly ExponentialSum[],
  spaces: readonly FoundSpace[],
  dimensions: readonly number[],
): Net<number> {
  const tables = sums.map((sum) => coefficientTable(sum, spaces));
  const net = (indices: number[]): Net<number> =>
    indices.length === dimensions.length
      ? tables.map((table) => finite(table.get(indices.join()) ?? Rational.ZERO, "a coefficient"))
      : Array.from({ length: dimensions[indices.length] }, (_, i) => net([...indices, i]));
  return net([]);
}
