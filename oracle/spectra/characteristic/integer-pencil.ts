import type { Rows } from "../../../core/answer.js";
import { clearDenominators, lengthBits } from "../../algebra/denominators.js";
import { ChineseRemainder, type Modulus, modulus, SplitIntegers } from "../../algebra/residues.js";
import { bitLength, shift } from "../../numbers/integer.js";
import { MAX_RESIDUE_BITS, requireExactBits } from "../../numbers/range.js";
import type { Rational } from "../../numbers/real.js";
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
  private readonly hessenberg: ResidueHessenberg;
  private split: SplitIntegers | undefined;

  constructor(entries: Rows<Rational>) {
    // Entries that are all huge or all tiny would otherwise pay for their exponent in every row.
    const binades = entries.flatMap((row) => row.map((x) => x.binade)).filter(Number.isFinite);
    const median = binades.sort((a, b) => a - b)[binades.length >> 1] ?? 0;
    this.places = Math.abs(median) > 64 ? median : 0;
    const scaled = entries.map((row) => row.map((x) => x.scaled(-this.places)));
    const [byRows, byColumns] = [cleared(scaled), cleared(scaled.map((_, j) => scaled.map((row) => row[j])))];
    this.hessenberg = new ResidueHessenberg(entries.length);
    this.cleared = byRows.bits <= byColumns.bits ? byRows : byColumns;
  }

  /** A bound on the length of the coefficients. */
  get bits(): number {
    return this.cleared.bits;
  }

  /** det(xS − Z) modulo a prime, or undefined if that divides det S. */
  residues(field: Modulus): number[] | undefined {
    const { rows } = this.cleared;
    const n = rows.length;
    this.split ??= new SplitIntegers(rows.flatMap(({ integers, denominator }) => [...integers, denominator]));
    const values = this.split.residues(field);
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
    const images: number[][] = [];
    for (let index = 0, bits = 0; bits < this.bits + 2; index++) {
      const field = modulus(index);
      const image = this.residues(field);
      if (!image) continue;
      fields.push(field);
      images.push(image);
      bits += Math.log2(field.prime);
    }
    const remainder = new ChineseRemainder(fields);
    const n = this.cleared.rows.length;
    return images[0].map((_, d) => {
      const places = this.places > 0 ? this.places * (n - d) : -this.places * d;
      return shift(
        remainder.lift((k) => images[k][d]),
        places,
      );
    });
  }
}
