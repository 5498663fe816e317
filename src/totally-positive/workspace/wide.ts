import { Wide } from "../../arithmetic/wide.js";
import { WideArray } from "../../arithmetic/wide-array.js";
import { crossDiagonals, DiagonalLayout } from "./layout.js";
import { WideChase } from "./wide-chase.js";
import { type Bulge, descendingFactors, type Workspace } from "./workspace.js";

/** A workspace in wide numbers, which no input takes out of range. */
export class WideWorkspace implements Workspace {
  readonly rows: number;
  readonly columns: number;
  private readonly layout: DiagonalLayout;
  private readonly b: WideArray;

  private constructor(layout: DiagonalLayout, b: WideArray) {
    this.rows = layout.rows;
    this.columns = layout.columns;
    this.layout = layout;
    this.b = b;
  }

  static allocate(rows: number, columns: number): Workspace {
    return new WideWorkspace(DiagonalLayout.of(rows, columns), new WideArray(rows * columns));
  }

  at(i: number, j: number): Wide {
    return this.b.at(this.layout.index(i, j));
  }

  set(i: number, j: number, value: Wide | number): void {
    this.b.set(this.layout.index(i, j), Wide.of(value));
  }

  transposed(): Workspace {
    return new WideWorkspace(this.layout.transposed(), this.b);
  }

  factorsOf(c: number, first: number): Bulge[] {
    const bulges = descendingFactors(this.rows - 1, first, (k) => this.at(k, c));
    for (const { k } of bulges) this.set(k, c, 0);
    return bulges;
  }

  rotationsOf(r: number, first: number): Bulge[] {
    const bulges: Bulge[] = [];
    let h = Wide.ONE;
    for (let k = this.columns - 1; k >= first; k--) {
      const u = this.at(r, k).times(h);
      h = u.hypot(Wide.ONE);
      if (u.sign === 0) continue;
      bulges.push({ k, x: u.over(h), y: h });
      this.set(r, k, 0);
    }
    return bulges;
  }

  chase(bulges: readonly Bulge[], firstRow = 0): void {
    if (bulges.length === 0) return;
    const steps = new WideChase(this.b, this.columns, bulges);
    crossDiagonals(this.layout, steps, bulges[bulges.length - 1].k, bulges[0].k, firstRow);
  }

  prepend(k: number, multiplier: Wide, firstColumn = 0): void {
    let w = multiplier;
    for (let i = k, j = firstColumn; j < Math.min(i, this.columns) && w.sign > 0; j++) {
      if (this.at(i - 1, j).sign === 0) continue;
      const v = this.at(i, j);
      const s = v.plus(w);
      this.set(i, j, s);
      if (++i === this.rows) return;
      const f = this.at(i, j).over(s);
      this.set(i, j, v.times(f));
      w = w.times(f);
    }
  }
}
