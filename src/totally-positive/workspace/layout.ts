/** Where the entries of a matrix lie when it is stored diagonal by diagonal, each from its top left end. */
export class DiagonalLayout {
  readonly rows: number;
  readonly columns: number;
  /** The index of each diagonal's first entry, from the bottom left corner to the top right. */
  readonly starts: Int32Array;

  private constructor(rows: number, columns: number, starts: Int32Array) {
    this.rows = rows;
    this.columns = columns;
    this.starts = starts;
  }

  static of(rows: number, columns: number): DiagonalLayout {
    const layout = new DiagonalLayout(rows, columns, new Int32Array(rows + columns - 1));
    for (let d = 1; d < layout.starts.length; d++) {
      layout.starts[d] = layout.starts[d - 1] + layout.length(d - rows);
    }
    return layout;
  }

  /** The number of entries (i, j) with j − i = offset. */
  length(offset: number): number {
    return offset >= 0
      ? Math.min(this.rows, this.columns - offset)
      : Math.min(this.rows + offset, this.columns);
  }

  /** The index of the first entry with j − i = offset. */
  start(offset: number): number {
    return this.starts[offset + this.rows - 1];
  }

  index(i: number, j: number): number {
    return this.start(j - i) + Math.min(i, j);
  }

  /** The transpose has the same diagonals in the opposite order, so no entry moves. */
  transposed(): DiagonalLayout {
    return new DiagonalLayout(this.columns, this.rows, this.starts.slice().reverse());
  }
}

/** The loops of a chase over one diagonal, whose entry in column k has the index `base + k`. */
export interface ChaseSteps {
  /** Takes the bulges through the entries in columns from ≤ k < to of a diagonal above the pivots. */
  passUpper(base: number, from: number, to: number): void;
  /** Takes them through those pivots, after which bulge k is E_k(w_k). */
  passPivots(base: number, from: number, to: number): void;
  /** Merges them with those entries of a diagonal below the pivots. False if nothing is left of them. */
  mergeLower(base: number, from: number, to: number): boolean;
}

/** Leads bulges k = least … greatest across the diagonals. Bulge k touches columns k−1 to k+1. */
export function crossDiagonals(
  layout: DiagonalLayout,
  steps: ChaseSteps,
  least: number,
  greatest: number,
  firstRow: number,
): void {
  const end = greatest + 2;
  for (let offset = Math.min(end, layout.columns) - 1 - firstRow; offset > 0; offset--) {
    const from = Math.max(least - 1, firstRow + offset);
    const to = Math.min(end, offset + layout.length(offset));
    if (from < to) steps.passUpper(layout.start(offset) - offset, from, to);
  }
  steps.passPivots(layout.start(0), least - 1, Math.min(end, layout.length(0)));
  for (let offset = -1; layout.length(offset) >= least; offset--) {
    if (!steps.mergeLower(layout.start(offset), least - 1, Math.min(end, layout.length(offset)))) return;
  }
}
