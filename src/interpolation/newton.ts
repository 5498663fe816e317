import { LastbitError } from "../../core/error.js";
import { type Numbers, plain } from "../../core/typed-arrays.js";
import { requireIncreasing, requireList, requireVector } from "../arguments.js";
import { larger, toEntry, toNumbers, Wide } from "../arithmetic/wide.js";
import type { WideDoubleDouble } from "../arithmetic/wide-double-double.js";
import { chosenValues, type IndexChoice } from "../indices.js";
import { tabulate, tabulateRows } from "../tabulate.js";
import type { Bd } from "../totally-positive/bd.js";
import { buildBd, type SetEntry } from "../totally-positive/builder.js";
import { Decomposable } from "../totally-positive/decomposable.js";
import { gap, preciseGapProducts } from "../totally-positive/families/node-gaps.js";
import { gapProduct } from "../totally-positive/families/vandermonde.js";
import { NevilleForm } from "../totally-positive/neville-form.js";
import { alternatingSigns, type SignedBd, signed } from "../totally-positive/signed.js";
import { newtonCoefficients } from "./divided-differences.js";
import { requireDistinctNodes } from "./nodes.js";

/** The lower triangular matrix N[i][j] = ∏_{k<j} (t_i − t_k). Immutable. */
export class Newton extends Decomposable {
  readonly nodes: readonly number[];

  /** Takes checked nodes. Use `newton` to make one. */
  constructor(nodes: readonly number[]) {
    super(nodes.length);
    this.nodes = Object.freeze([...nodes]);
  }

  override isTotallyNonnegative(): boolean {
    return this.nodes.every((node, i) => i === 0 || node > this.nodes[i - 1]);
  }

  override expand(): number[][] {
    return tabulate(this.rows, (i) => {
      const row = [Wide.ONE];
      for (let j = 1; j < this.rows; j++) row.push(row[j - 1].times(gap(this.nodes, i, j - 1)));
      return toNumbers(row, `matrix[${i}]`);
    });
  }

  /** X[i][j] = 1/∏_{k≤i, k≠j} (t_j − t_k) for j ≤ i, in O(n²). */
  override inverse(): number[][] {
    const x = tabulateRows(this.rows, this.rows, () => 0);
    for (let j = 0; j < this.rows; j++) {
      let entry = Wide.ONE.over(gapProduct(this.nodes, j));
      for (let i = j; i < this.rows; i++) {
        if (i > j) entry = entry.over(gap(this.nodes, j, i));
        x[i][j] = toEntry(entry, "inverse", i, j);
      }
    }
    return x;
  }

  /** The coefficients of the interpolant of rhs in the Newton basis, by divided differences. */
  override solve(rhs: Numbers): number[] {
    rhs = plain(rhs);
    requireVector("rhs", rhs, this.rows);
    return newtonCoefficients(this.nodes, rhs);
  }

  override eigenvalues(indices?: IndexChoice): number[] {
    const diagonal = tabulate(this.rows, (i) => gapProduct(this.nodes, i));
    return chosenValues(
      diagonal.sort((a, b) => a.compare(b)),
      "eigenvalues",
      indices,
    );
  }

  /**
   * If each node moves by a relative θ at most, each entry of the decomposition moves by a relative Kθ/(1 − Kθ)
   * at most, where K = `bd` = max(2n − 4, 1)·max (|t_i| + |t_j|)/|t_i − t_j|. O(n log n).
   */
  structuredCondition(): { bd: number } {
    const t = this.nodes.toSorted((a, b) => a - b);
    const closeness = (i: number): Wide =>
      Wide.of(Math.abs(t[i + 1]))
        .plus(Math.abs(t[i]))
        .over(gap(t, i + 1, i));
    const closest = tabulate(t.length - 1, closeness).reduce(larger, Wide.ZERO);
    return { bd: closest.times(Math.max(2 * t.length - 4, 1)).toNumber("the condition number") };
  }

  protected override fill(set: SetEntry): void {
    let before: WideDoubleDouble[] = [];
    for (const products of preciseGapProducts(this.nodes)) {
      const i = products.length - 1;
      set(i, i, products[i].rounded());
      for (let j = 0; j < i; j++) set(i, j, products[j].over(before[j]).rounded());
      before = products;
    }
  }

  protected override requireTotallyPositive(): void {
    requireIncreasing("nodes", this.nodes);
  }

  protected override determinantFactor(i: number): Wide {
    return gapProduct(this.nodes, i);
  }

  /** For decreasing nodes N·J is totally positive: only the pivots of N have signs, and they alternate. */
  protected override decomposed(): Bd | SignedBd {
    const { nodes, rows: n } = this;
    if (this.isTotallyNonnegative()) return this.toBd();
    const turn = nodes.findIndex((node, i) => i > 1 && node > nodes[i - 1] !== nodes[1] > nodes[0]);
    if (turn >= 0) {
      const fault = `they turn at nodes[${turn - 1}] = ${nodes[turn - 1]}`;
      throw new LastbitError(
        "outside-domain",
        `this operation needs increasing or decreasing nodes, but ${fault}`,
      );
    }
    const unsigned = buildBd(n, n, (set) => this.fill((i, j, x) => set(i, j, Wide.of(x).abs())));
    return signed(unsigned, { columns: alternatingSigns(n) });
  }
}

/**
 * The collocation matrix of the Newton basis at its own nodes, which are distinct and of any sign. The entries,
 * the decomposition, the determinant, the inverse, the eigenvalues and `solve` take them in any order. The other
 * operations need them increasing or decreasing.
 */
export function newton(nodes: Numbers): Newton {
  nodes = plain(nodes);
  requireDistinctNodes(nodes);
  return new Newton(nodes);
}

/**
 * The upper triangular U with `vandermonde(nodes)` = `newton(nodes)`·U, for nodes in any order. Its decomposition is
 * exact: unit pivots, and B[i][j] = t_i for i < j. It is totally nonnegative for nodes ≥ 0.
 */
export function newtonChangeOfBasis(nodes: Numbers): NevilleForm {
  nodes = plain(nodes);
  requireList("nodes", nodes);
  const multipliers = nodes.map(Wide.of);
  return new NevilleForm(nodes.length, (i, j) => (i < j ? multipliers[i] : i === j ? Wide.ONE : Wide.ZERO));
}
