import { LastbitError } from "../../core/error.js";
import { outsideDomain } from "../arguments.js";
import { Wide } from "../arithmetic/wide.js";
import { tabulate } from "../tabulate.js";
import { buildBd, type SetEntry } from "./builder.js";
import { Decomposable } from "./decomposable.js";
import { SignedBd } from "./signed.js";

function notSigned(fault: string): LastbitError {
  const needs = "this needs a matrix that is totally nonnegative but for the signs of its rows and columns";
  return new LastbitError("outside-domain", `${needs}, and ${fault}`);
}

/** The one sign of the nonzero multipliers in a row or column of B, or 0 if there are none. */
function commonSign(line: string, i: number, multiplier: (k: number) => Wide): number {
  const signs = new Set(tabulate(i, (k) => multiplier(k).sign));
  if (signs.has(1) && signs.has(-1))
    throw notSigned(`the multipliers in ${line} ${i} of its bd differ in sign`);
  return Number(signs.has(1)) - Number(signs.has(-1));
}

/**
 * A square matrix whose Neville pivots and multipliers are known accurately but may have any signs. These and
 * the determinant are always available. The other operations are accurate only if changing the signs of some
 * rows and columns makes the matrix totally nonnegative, and otherwise throw "outside-domain".
 */
export class NevilleForm extends Decomposable {
  readonly #entry: (i: number, j: number) => Wide;

  /** Takes entries of B that keep the zero rule. Use a family to make one. */
  constructor(n: number, entry: (i: number, j: number) => Wide) {
    super(n);
    this.#entry = entry;
  }

  #firstNegative(): [i: number, j: number] | undefined {
    for (let i = 0; i < this.rows; i++) {
      for (let j = 0; j < this.rows; j++) if (this.#entry(i, j).sign < 0) return [i, j];
    }
    return undefined;
  }

  isTotallyNonnegative(): boolean {
    return this.#firstNegative() === undefined;
  }

  expand(): number[][] {
    return this.decomposed().expand();
  }

  protected requireTotallyPositive(): void {
    const place = this.#firstNegative();
    if (place === undefined) return;
    throw outsideDomain(`bd[${place.join("][")}]`, "nonnegative", this.#entry(...place).nearestDouble());
  }

  protected fill(set: SetEntry): void {
    for (let i = 0; i < this.rows; i++) set(i, i, this.#entry(i, i));
    for (let i = 0; i < this.rows; i++) {
      for (let j = 0; j < this.rows; j++) if (i !== j) set(i, j, this.#entry(i, j));
    }
  }

  protected determinantFactor(i: number): Wide {
    return this.#entry(i, i);
  }

  /** In S·T·S′ the multipliers of row i have the sign s_i·s_{i−1}, those of column i s′_i·s′_{i−1}, and pivot i s_i·s′_i. */
  protected override decomposed(): SignedBd {
    const rows = [1];
    const columns = [this.#entry(0, 0).sign || 1];
    for (let i = 1; i < this.rows; i++) {
      const row = rows[i - 1] * commonSign("row", i, (k) => this.#entry(i, k));
      const column = columns[i - 1] * commonSign("column", i, (k) => this.#entry(k, i));
      const pivot = this.#entry(i, i).sign;
      if (row * column * pivot < 0)
        throw notSigned(`the sign of bd[${i}][${i}] does not fit its multipliers`);
      rows.push(row || column * pivot || 1);
      columns.push(column || rows[i] * pivot || rows[i]);
    }
    const sizes = buildBd(this.rows, this.rows, (set) =>
      this.fill((i, j, entry) => set(i, j, Wide.of(entry).abs())),
    );
    return new SignedBd(sizes, rows, columns);
  }
}
