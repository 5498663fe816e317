import type { Rows } from "../../../core/answer.js";
import { flatten, range } from "../../../core/lists.js";
import { clearDenominators, lengthBits } from "../../algebra/denominators.js";
import { ChineseRemainder } from "../../algebra/remainder.js";
import { type Modulus, modulus, SplitIntegers } from "../../algebra/residues.js";
import { bitLength, shift } from "../../numbers/integer.js";
import { MAX_RESIDUE_BITS, requireExactBits } from "../../numbers/range.js";
import type { Rational } from "../../numbers/real.js";
import type { Workspace } from "../../numbers/workspace.js";
import type { Polynomial } from "../../polynomials/integer-polynomial.js";
import { ResidueHessenberg } from "./residues.js";

interface Cleared {
  readonly rows: readonly { integers: bigint[]; denominator: bigint }[];
  /** Each coefficient of det(xS − Z) is at most ∏(s_i + ‖Z_i‖), which is under 2^bits. */
  readonly bits: number;
}

function cleared(entries: Rows<Rational>): Cleared {
  const rows = entries.map(clearDenominators);
  const bits = rows.map(
    ({ integers, denominator }) => Math.max(lengthBits(integers), bitLength(denominator)) + 1,
  );
  return { rows, bits: bits.reduce((a, b) => a + b) };
}

/** xS − Z, with S diagonal and Z integer, where S⁻¹Z is A or its transpose over a power of two. */
export class IntegerPencil {
  private readonly cleared: Cleared;
  private readonly places: number;
  private hessenberg: ResidueHessenberg | undefined;
  private split: SplitIntegers | undefined;

  constructor(entries: Rows<Rational>) {
    // Entries that are all huge or all tiny would otherwise pay for their exponent in every row.
    const binades = entries.flatMap((row) => row.map((x) => x.binade)).filter(Number.isFinite);
    const median = binades.sort((a, b) => a - b)[binades.length >> 1] ?? 0;
    this.places = Math.abs(median) > 64 ? median : 0;
    const scaled = entries.map((row) => row.map((x) => x.scaled(-this.places)));
    const [byRows, byColumns] = [cleared(scaled), cleared(scaled.map((_, j) => scaled.map((row) => row[j])))];
    this.cleared = byRows.bits <= byColumns.bits ? byRows : byColumns;
  }

  /** A bound on the length of the coefficients. */
  get bits(): number {
    return this.cleared.bits;
  }

  /** det(xS − Z) modulo a prime, or undefined if that divides det S. */
  residues(field: Modulus): number[] | undefined {
    const { rows } = this.cleared;
    this.split ??= new SplitIntegers(
      flatten(rows.map(({ integers, denominator }) => [...integers, denominator])),
    );
    const { space } = this.split;
    return space
      ? this.residuesInKernel(space, this.split.placeResidues(space, field))
      : this.scalarResidues(field, this.split.residues(field));
  }

  private residuesInKernel(space: Workspace, values: number): number[] | undefined {
    const n = this.cleared.rows.length;
    const [scratch, polynomial] = [space.allocate(3 * (n + 1) ** 2), space.allocate(n + 1)];
    const isFound = space.kernel.characteristicPolynomial(values, n, scratch, polynomial);
    const coefficients = space.doubles(polynomial, n + 1);
    return isFound ? range(0, n + 1).map((d) => coefficients[d]) : undefined;
  }

  private scalarResidues(field: Modulus, values: Float64Array): number[] | undefined {
    const n = this.cleared.rows.length;
    this.hessenberg ??= new ResidueHessenberg(n);
    const matrix = this.hessenberg.entries;
    let leading = 1;
    for (let i = 0; i < n; i++) {
      const denominator = values[i * (n + 1) + n];
      if (denominator === 0) return undefined;
      leading = field.reduce(leading * denominator);
      const inverse = field.invert(denominator);
      for (let j = 0; j < n; j++) matrix[i * n + j] = field.reduce(values[i * (n + 1) + j] * inverse);
    }
    return this.hessenberg.polynomial(field).map((c) => field.reduce(c * leading));
  }

  /** A positive multiple of det(xI − A). */
  determinant(): Polynomial {
    requireExactBits(this.bits, MAX_RESIDUE_BITS);
    const fields: Modulus[] = [];
    const images: Int32Array[] = [];
    for (let index = 0, bits = 0; bits < this.bits + 2; index++) {
      const field = modulus(index);
      const image = this.residues(field);
      if (!image) continue;
      fields.push(field);
      images.push(new Int32Array(image));
      bits += field.bits;
    }
    const n = this.cleared.rows.length;
    return new ChineseRemainder(fields)
      .liftAll(images)
      .map((c, d) => shift(c, this.places > 0 ? this.places * (n - d) : -this.places * d));
  }
}
