import { Wide } from "../../arithmetic/wide.js";
import { kernelChase } from "./kernel-chase.js";
import { DiagonalLayout } from "./layout.js";
import { checked, narrow, PlainChase, type PlainStorage } from "./plain-chase.js";
import type { Bulge, Workspace } from "./workspace.js";

/** From here on √(1 + u²) rounds to u. */
const NEGLECTS_ONE = 2 ** 30;

/** Below this order, making an instance of the kernel takes longer than it saves. */
const LEAST_KERNEL_ORDER = 64;

/** A workspace in doubles. It raises the range flag rather than lose a digit to the range. */
export class PlainWorkspace implements Workspace {
  readonly rows: number;
  readonly columns: number;
  private readonly layout: DiagonalLayout;
  private readonly b: Float64Array;
  private readonly storage: PlainStorage;

  constructor(layout: DiagonalLayout, storage: PlainStorage) {
    this.rows = layout.rows;
    this.columns = layout.columns;
    this.layout = layout;
    this.b = storage.b;
    this.storage = storage;
  }

  static allocate(rows: number, columns: number): Workspace {
    const inKernel = Math.min(rows, columns) >= LEAST_KERNEL_ORDER ? kernelChase(rows, columns) : undefined;
    return new PlainWorkspace(DiagonalLayout.of(rows, columns), inKernel ?? new PlainChase(rows, columns));
  }

  at(i: number, j: number): Wide {
    const entry = this.b[this.layout.index(i, j)];
    return entry === 0 ? Wide.ZERO : Wide.of(checked(entry));
  }

  set(i: number, j: number, value: Wide | number): void {
    this.b[this.layout.index(i, j)] = narrow(value);
  }

  transposed(): Workspace {
    return new PlainWorkspace(this.layout.transposed(), this.storage);
  }

  factorsOf(c: number, first: number): Bulge[] {
    const { b, layout } = this;
    const bulges: Bulge[] = [];
    for (let k = this.rows - 1; k >= first; k--) {
      const index = layout.index(k, c);
      if (b[index] !== 0) bulges.push({ k, x: checked(b[index]), y: 1 });
      b[index] = 0;
    }
    return bulges;
  }

  rotationsOf(r: number, first: number): Bulge[] {
    const { b, layout } = this;
    const bulges: Bulge[] = [];
    let h = 1;
    for (let k = this.columns - 1; k >= first; k--) {
      const index = layout.index(r, k);
      if (b[index] === 0) {
        h = 1;
        continue;
      }
      const u = checked(checked(b[index]) * h);
      h = u < NEGLECTS_ONE ? Math.sqrt(u * u + 1) : u;
      bulges.push({ k, x: u / h, y: h });
      b[index] = 0;
    }
    return bulges;
  }

  chase(bulges: readonly Bulge[], firstRow = 0): void {
    if (bulges.length > 0) this.storage.chase(this.layout, bulges, firstRow);
  }

  prepend(k: number, multiplier: Wide, firstColumn = 0): void {
    const { b, layout } = this;
    let w = narrow(multiplier);
    for (let i = k, j = firstColumn; j < Math.min(i, this.columns) && w > 0; j++) {
      if (b[layout.index(i - 1, j)] === 0) continue;
      const v = b[layout.index(i, j)];
      const s = checked(v + w);
      b[layout.index(i, j)] = s;
      if (++i === this.rows || b[layout.index(i, j)] === 0) return;
      const f = checked(b[layout.index(i, j)] / s);
      b[layout.index(i, j)] = checked(v * f);
      w = checked(w * f);
    }
  }
}
