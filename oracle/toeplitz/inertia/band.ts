/**
 * A symmetric band matrix of any order, written as a few of its rows. The middle one stands for all that are left out.
 * Entry d of a row lies d places left of the diagonal.
 */
export interface LongBand<Entry> {
  readonly order: number;
  /** At most `order` rows, all of one length, which is at least 2. */
  readonly rows: readonly (readonly Entry[])[];
}

export function halfBandwidth(band: LongBand<unknown>): number {
  return band.rows[0].length - 1;
}

/** The rows of the matrix from `first` to before `end` are all the middle one. */
export function alikeRows({ order, rows }: LongBand<unknown>): { first: number; end: number } {
  const first = rows.length >> 1;
  const after = rows.length - first - 1;
  return { first, end: order - after };
}

/** Entry (i, k), or undefined outside the band. */
export function bandEntry<Entry>(band: LongBand<Entry>, i: number, k: number): Entry | undefined {
  if (k > i) return bandEntry(band, k, i);
  const { first, end } = alikeRows(band);
  const written = i < first ? i : i < end ? first : first + 1 + (i - end);
  return band.rows[written][i - k];
}

export function mapBand<From, To>(
  band: LongBand<From>,
  convert: (entry: From, distance: number) => To,
): LongBand<To> {
  return { order: band.order, rows: band.rows.map((row) => row.map((entry, d) => convert(entry, d))) };
}
