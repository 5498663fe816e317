import { LastbitError } from "../../core/error.js";
import { requireSquare } from "../../core/size.js";
import { type Numbers, plain, type WithTypedArrays } from "../../core/typed-arrays.js";
import { requireEach, requireOptions, requireVector } from "../arguments.js";
import type { Scaled } from "../arithmetic/wide.js";
import { chosenIndices, type IndexChoice, valueIndicesOf } from "../indices.js";
import type { Operations } from "../operations.js";
import { tabulate, tabulateRows } from "../tabulate.js";
import { asBd, type Bd, type BdInput } from "./bd.js";
import { bd } from "./builder.js";
import { bdConditionInfinity } from "./condition.js";
import { bdDeterminant, bdScaledDeterminant } from "./determinant.js";
import { bdExpand, bdInverse, bdMultiply, bdSolve } from "./linear-systems.js";
import { bdLeastSquares } from "./qr.js";
import { bdEigenvalues, bdSingularValues } from "./spectrum.js";
import { bdMinor } from "./submatrix.js";

/** The diagonals of S and S′, of 1 and −1. One that is left out is all 1. */
export interface Signs {
  readonly rows?: readonly number[];
  readonly columns?: readonly number[];
}

/** Adding 0 turns −0 into 0. */
const withSign = (sign: number, value: number): number => sign * value + 0;
const withSigns = (signs: readonly number[], values: readonly number[]): number[] =>
  values.map((value, i) => withSign(signs[i], value));
const signOfProduct = (signs: readonly number[]): number => signs.reduce((a, b) => a * b, 1);

/** A = S·T·S′, with T totally nonnegative. Signs change no digit, so each operation is as accurate as on T. */
export class SignedBd implements Operations {
  readonly rows: number;
  readonly columns: number;
  /** T. */
  readonly unsigned: Bd;
  readonly rowSigns: readonly number[];
  readonly columnSigns: readonly number[];

  /** Takes checked signs. Use `signed` or a family to make one. */
  constructor(unsigned: Bd, rowSigns: readonly number[], columnSigns: readonly number[]) {
    this.rows = unsigned.rows;
    this.columns = unsigned.columns;
    this.unsigned = unsigned;
    this.rowSigns = Object.freeze([...rowSigns]);
    this.columnSigns = Object.freeze([...columnSigns]);
  }

  /** The pivots and multipliers of Neville elimination of A itself, with their signs. For A, use `expand`. */
  decompositionRows(): number[][] {
    const [s, t] = [this.rowSigns, this.columnSigns];
    return tabulateRows(this.rows, this.columns, (i, j) => {
      const sign = i === j ? s[i] * t[i] : i > j ? s[i] * s[i - 1] : t[j] * t[j - 1];
      return withSign(sign, this.unsigned.at(i, j));
    });
  }

  /** The same as `decompositionRows`. */
  toRows(): number[][] {
    return this.decompositionRows();
  }

  /** The matrix as a Bd. Its signs must leave it totally nonnegative. */
  toBd(): Bd {
    return bd(this.decompositionRows());
  }

  expand(): number[][] {
    return bdExpand(this.unsigned).map((row, i) =>
      row.map((entry, j) => withSign(this.rowSigns[i] * this.columnSigns[j], entry)),
    );
  }

  /** To high relative accuracy if S′·x has one sign. */
  multiply(x: Numbers): number[] {
    x = plain(x);
    requireVector("x", x, this.columns);
    return withSigns(this.rowSigns, bdMultiply(this.unsigned, withSigns(this.columnSigns, x)));
  }

  determinant(): number {
    return withSign(signOfProduct([...this.rowSigns, ...this.columnSigns]), bdDeterminant(this.unsigned));
  }

  scaledDeterminant(): Scaled {
    const { mantissa, exponent } = bdScaledDeterminant(this.unsigned);
    return { mantissa: withSign(signOfProduct([...this.rowSigns, ...this.columnSigns]), mantissa), exponent };
  }

  /** To high relative accuracy if the signs of S·rhs alternate. */
  solve(rhs: Numbers): number[] {
    rhs = plain(rhs);
    requireVector("rhs", rhs, this.rows);
    return withSigns(this.columnSigns, bdSolve(this.unsigned, withSigns(this.rowSigns, rhs)));
  }

  inverse(): number[][] {
    return bdInverse(this.unsigned).map((row, i) =>
      row.map((entry, j) => withSign(this.columnSigns[i] * this.rowSigns[j], entry)),
    );
  }

  minor(rows: Numbers, columns: Numbers): number {
    rows = plain(rows);
    columns = plain(columns);
    const size = bdMinor(this.unsigned, rows, columns);
    const signs = [...rows.map((i) => this.rowSigns[i]), ...columns.map((j) => this.columnSigns[j])];
    return withSign(signOfProduct(signs), size);
  }

  /** Only where S′ = ±S, so that A is similar to ±T. Otherwise they may be complex. */
  eigenvalues(indices?: IndexChoice): number[] {
    requireSquare("eigenvalues", this);
    const products = withSigns(this.rowSigns, this.columnSigns);
    const fault = products.indexOf(-products[0]);
    if (fault >= 0) {
      throw new LastbitError(
        "outside-domain",
        `eigenvalues need diagonal entries of one sign, but the signs at 0 and ${fault} differ`,
      );
    }
    const chosen = valueIndicesOf(indices);
    if (products[0] > 0) return bdEigenvalues(this.unsigned, chosen);
    if (!chosen) return withSigns(products, bdEigenvalues(this.unsigned).reverse());
    const mirrored = chosenIndices(chosen, this.rows).map((k) => this.rows - 1 - k);
    return bdEigenvalues(this.unsigned, mirrored).map((value) => withSign(-1, value));
  }

  singularValues(indices?: IndexChoice): number[] {
    return bdSingularValues(this.unsigned, valueIndicesOf(indices));
  }

  leastSquares(rhs: Numbers): number[] {
    rhs = plain(rhs);
    requireVector("rhs", rhs, this.rows);
    return withSigns(this.columnSigns, bdLeastSquares(this.unsigned, withSigns(this.rowSigns, rhs)));
  }

  conditionInfinity(): number {
    return bdConditionInfinity(this.unsigned);
  }
}

/** The diagonal of J: 1, −1, 1, … */
export function alternatingSigns(length: number): number[] {
  return tabulate(length, (i) => (i % 2 ? -1 : 1));
}

function checkedSigns(name: string, signs: readonly number[] | undefined, length: number): readonly number[] {
  if (signs === undefined) return tabulate(length, () => 1);
  requireVector(name, signs, length);
  requireEach(name, signs, "1 or −1", (sign) => Math.abs(sign) === 1);
  return signs;
}

/** diag(rows)·T·diag(columns): a matrix that is totally nonnegative but for the signs of its rows and columns. */
export function signed(t: BdInput, signs: WithTypedArrays<Signs> = {}): SignedBd {
  t = asBd("t", t);
  requireOptions("signs", signs, ["rows", "columns"]);
  return new SignedBd(
    t,
    checkedSigns("rows", plain(signs.rows), t.rows),
    checkedSigns("columns", plain(signs.columns), t.columns),
  );
}
