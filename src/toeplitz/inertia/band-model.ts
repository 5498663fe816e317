/**
 * A symmetric band matrix of any order whose rows are all alike, except near its ends. It is given by a few model
 * rows, and the middle one of those is repeated. Entry d of a row lies d places left of the diagonal.
 */
export interface BandModel<Entry> {
  readonly order: number;
  /** At most `order` rows, all of one length, which is at least 2. */
  readonly rows: readonly (readonly Entry[])[];
}

/** Which model row stands for row i. */
function modelRow({ order, rows }: BandModel<unknown>, i: number): number {
  return Math.max(Math.min(i, Math.floor(rows.length / 2)), i - (order - rows.length));
}

export function halfBandwidth({ rows }: BandModel<unknown>): number {
  return rows[0].length - 1;
}

/** Entry (i, k), or undefined outside the band. */
export function bandEntry<Entry>(model: BandModel<Entry>, i: number, k: number): Entry | undefined {
  return model.rows[modelRow(model, Math.max(i, k))][Math.abs(i - k)];
}

export function mapBand<From, To>(
  { order, rows }: BandModel<From>,
  convert: (entry: From, distance: number) => To,
): BandModel<To> {
  return { order, rows: rows.map((row) => row.map(convert)) };
}

/** A small symmetric matrix in some arithmetic, which keeps count of the pivots that it has eliminated. */
export interface Eliminator<Entry, Self> {
  set(i: number, k: number, entry: Entry): void;
  /** Takes over the pivots of `other`, and its last rows as the rows `rows` of this. */
  adopt(other: Self, rows: readonly number[]): void;
  /** Eliminates the first rows, and leaves the Schur complement in the others. */
  eliminate(count: number): Self;
}

/**
 * Eliminates the whole matrix in O(m³·log n), by doubling. A segment of rows touches the others only through its
 * first m and last m, so it reduces to a Schur complement of order 2m. Two of those join into one for both
 * segments, and in the repeated part it depends on the length alone.
 */
export function eliminateByDoubling<Entry, Block extends Eliminator<Entry, Block>>(
  model: BandModel<Entry>,
  zeros: (size: number) => Block,
): Block {
  const m = halfBandwidth(model);
  const middle = Math.floor(model.rows.length / 2);
  const known = new Map<number, Block>();
  const span = (first: number): number[] => Array.from({ length: m }, (_, i) => first + i);
  const [leftEnds, rightEnds] = [
    [...span(2 * m), ...span(0)],
    [...span(m), ...span(3 * m)],
  ];

  /** Rows from `start` on, with row i of them as row `place(i)` of the block. */
  const filled = (start: number, length: number, place: (i: number) => number): Block => {
    const block = zeros(length);
    for (let i = 0; i < length; i++) {
      const row = model.rows[modelRow(model, start + i)];
      for (let d = 0; d <= Math.min(m, i); d++) block.set(place(i), place(i - d), row[d]);
    }
    return block;
  };

  /** The block has the rows at the seam first, and then the two outer ends. */
  const joined = (start: number, length: number): Block => {
    const seam = start + Math.floor(length / 2);
    const block = zeros(4 * m);
    block.adopt(reduced(start, seam - start), leftEnds);
    block.adopt(reduced(seam, start + length - seam), rightEnds);
    for (let i = 0; i < m; i++) {
      const row = model.rows[modelRow(model, seam + i)];
      for (let d = i + 1; d <= m; d++) block.set(m + i, m + i - d, row[d]);
    }
    return block.eliminate(2 * m);
  };

  const reduced = (start: number, length: number): Block => {
    const isRepeated = modelRow(model, start) === middle && modelRow(model, start + length - 1) === middle;
    let block = isRepeated ? known.get(length) : undefined;
    const inner = length - 2 * m;
    const innerFirst = (i: number): number => (i < m ? inner + i : i < m + inner ? i - m : i);
    block ??= length < 4 * m ? filled(start, length, innerFirst).eliminate(inner) : joined(start, length);
    if (isRepeated) known.set(length, block);
    return block;
  };

  if (model.order < 8 * m) return filled(0, model.order, (i) => i).eliminate(model.order);
  const ends = zeros(2 * m);
  ends.adopt(reduced(0, model.order), [...span(0), ...span(m)]);
  return ends.eliminate(2 * m);
}
