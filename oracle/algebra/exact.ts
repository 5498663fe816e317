import type { Rows } from "../../core/answer.js";
import { bitLength } from "../numbers/integer.js";
import { requireExactBits } from "../numbers/range.js";
import { Rational } from "../numbers/real.js";
import { bareissDeterminant, bareissSolution, fractionFree } from "./bareiss.js";
import type { Pivots } from "./crout.js";
import { integerSystem } from "./denominators.js";
import { Layout } from "./layout.js";
import { modularDeterminant, modularProfile, modularSolution } from "./modular.js";
import { type Echelon, primitiveDeterminant, primitiveEchelon, primitiveSolution } from "./primitive.js";
import { hasShortEntries } from "./routes.js";

/** Up to this order no route has time to gain on Bareiss's. */
const TINY_ORDER = 4;
/** Above this order residues beat Bareiss's method on a matrix with no structure. */
const SMALL_ORDER = 16;
/** Enough steps for the rows of a matrix with no structure to outgrow its entries. */
const SAMPLE_ORDER = 7;

const takesResidues = (layout: Layout): boolean =>
  layout.isFull && Math.min(layout.rows, layout.columns) > SMALL_ORDER;

/** Whether rows stay short in an elimination, to judge by a corner of the matrix. */
export function seemsStructured(rows: Rows<Rational>): boolean {
  const corner = rows.slice(0, SAMPLE_ORDER).map((row) => row.slice(0, SAMPLE_ORDER));
  const layout = new Layout(corner.length, corner[0].length);
  return primitiveEchelon(integerSystem(corner, layout).integers, layout) !== undefined;
}

/** The echelon form by primitive rows, where that route suits the system. */
function structuredEchelon(
  system: Rows<Rational>,
  integers: Rows<bigint>,
  layout: Layout,
): Echelon | undefined {
  if (!layout.isFull || layout.rows <= TINY_ORDER) return undefined;
  return !takesResidues(layout) || seemsStructured(system) ? primitiveEchelon(integers, layout) : undefined;
}

/** Long products are balanced, so that they take little more time than the last of them. */
function productByHalves(factors: readonly Rational[]): Rational {
  if (factors.length <= 1) return factors[0] ?? Rational.ONE;
  const half = factors.length >> 1;
  return productByHalves(factors.slice(0, half)).times(productByHalves(factors.slice(half)));
}

export function exactDeterminant(system: Rows<Rational>, layout: Layout): Rational {
  const { integers, rowScales, columnScales } = integerSystem(system, layout);
  const echelon = structuredEchelon(system, integers, layout);
  const determinant = echelon
    ? primitiveDeterminant(echelon, layout)
    : (takesResidues(layout) ? modularDeterminant : bareissDeterminant)(integers, layout);
  if (determinant.isZero) return determinant;
  const scales = [...rowScales, ...columnScales];
  for (const term of ["numerator", "denominator"] as const)
    requireExactBits(scales.reduce((bits, scale) => bits + bitLength(scale[term]), 0));
  return determinant.times(productByHalves(scales));
}

const isPowerOfTwo = (x: Rational): boolean => x.numerator === 1n && x.denominator === 1n;

/** A⁻¹B row after row. */
export function exactSolution(system: Rows<Rational>, layout: Layout): Rational[] {
  const { integers, columnScales } = integerSystem(system, layout);
  const { columns, sides } = layout;
  // With short entries the solution is short too if there is structure, and then residues stop early.
  const prefersResidues = takesResidues(layout) && hasShortEntries(system);
  const echelon = prefersResidues ? undefined : structuredEchelon(system, integers, layout);
  const solution = echelon
    ? primitiveSolution(echelon, layout)
    : (takesResidues(layout) ? modularSolution : bareissSolution)(integers, layout);
  return solution.map((x, at) => {
    const [above, below] = [columnScales[columns + (at % sides)], columnScales[Math.floor(at / sides)]];
    // A shift keeps the knowledge that x is in lowest terms.
    return isPowerOfTwo(above) && isPowerOfTwo(below)
      ? x.scaled(above.exponent - below.exponent)
      : x.times(above).over(below);
  });
}

export function exactProfile(system: Rows<Rational>, layout: Layout): Pivots {
  const { integers } = integerSystem(system, layout);
  const echelon = structuredEchelon(system, integers, layout);
  return echelon ?? (takesResidues(layout) ? modularProfile : fractionFree)(integers, layout);
}
