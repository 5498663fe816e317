/** Edits that make a case easier to read. They know nothing of the fault or of the domain. */
import type { Rows } from "../../core/answer.js";
import { range } from "../../core/lists.js";
import { isRecord, mapValues } from "../../core/record.js";

/** The real inputs of a case by name: each a double, a pair of parts, or lists of them. */
export type Reals = Readonly<Record<string, unknown>>;

/** One way to edit. It is given the case as it is by then, and offers others, the simplest first. */
export type Move = (reals: Reals) => Iterable<Reals>;

/** A matrix by its entries, which may lose lines and take zeros. */
export interface Layout {
  readonly matrix: string;
  /** A = Aᴴ. */
  readonly isSymmetric: boolean;
  /** The lists that have an entry for each row, and for each column. */
  readonly byRow: readonly string[];
  readonly byColumn: readonly string[];
  /** Further matrices. Each side of one that is as long as the matrix's goes with it. */
  readonly beside: readonly string[];
}

const SHORT_BITS = [1, 2, 3, 4, 6, 8, 12, 16, 24, 32];

/** Every double of a value in turn. A complex number has two. */
export function partsIn(value: unknown): number[] {
  return ([value].flat(8) as unknown[]).flatMap((x) => (isRecord(x) ? Object.values(x) : x)) as number[];
}

function mapNumbers(value: unknown, change: (x: number, place: number) => number): unknown {
  let place = 0;
  // Adding 0 turns −0 into 0, as a stored case would.
  const descend = (part: unknown): unknown => {
    if (Array.isArray(part)) return part.map(descend);
    return isRecord(part) ? mapValues(part, descend) : change(part as number, place++) + 0;
  };
  return descend(value);
}

/** The e with 2^e ≤ |x| < 2^(e+1), whatever the last bits of the engine's logarithm. */
function binadeOf(x: number): number {
  const near = Math.round(Math.log2(Math.abs(x)));
  return 2 ** near > Math.abs(x) ? near - 1 : near;
}

const rounded = (x: number): number => Math.sign(x) * Math.round(Math.abs(x));

function shortened(x: number, bits: number): number {
  const unit = x === 0 ? 1 : 2 ** Math.max(-1074, binadeOf(x) + 1 - bits);
  return rounded(x / unit) * unit;
}

/** Roughly the bits that a reader must take in. An edit must lower their sum, so that editing ends. */
function weightOf(x: number): number {
  if (x === 0) return 0;
  const bits = range(1, 54).find((count) => shortened(x, count) === x) ?? 53;
  return 1 + bits + Math.abs(binadeOf(x)) / 2 + (Number.isInteger(x) ? 0 : 4) + (x < 0 ? 0.25 : 0);
}

export function weight(reals: Reals): number {
  return partsIn(Object.values(reals)).reduce((sum, x) => sum + 1 + weightOf(x), 0);
}

/** Scaled by a power of two and rounded, to integers of so many bits. */
function integers(value: unknown, bits: number): unknown {
  const largest = partsIn(value).reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  return largest === 0
    ? value
    : mapNumbers(value, (x) => rounded((x / 2 ** binadeOf(largest)) * 2 ** (bits - 1)));
}

/** The sizes replaced by 1, 2, 3, … in their order, or by the same over a power of two, which are under 1. */
function ranks(value: unknown, isFraction: boolean): unknown {
  const sizes = [...new Set([0, ...partsIn(value).map(Math.abs)])].sort((a, b) => a - b);
  const unit = isFraction ? 2 ** -(binadeOf(Math.max(1, sizes.length - 1)) + 1) : 1;
  return mapNumbers(value, (x) => Math.sign(x) * sizes.indexOf(Math.abs(x)) * unit);
}

/** Each treats equal numbers alike, and so keeps a symmetry. */
const WHOLESALE: readonly ((value: unknown) => unknown)[] = [
  (value) => mapNumbers(value, Math.sign),
  ...[2, 3].map((bits) => (value: unknown) => integers(value, bits)),
  (value) => ranks(value, false),
  // Even gaps can hide a wrong index.
  (value) => mapNumbers(ranks(value, false), (k) => Math.sign(k) * 2 ** (Math.abs(k) - 1)),
  (value) => ranks(value, true),
  ...SHORT_BITS.flatMap((bits) => [
    (value: unknown) => integers(value, bits + 3),
    (value: unknown) => mapNumbers(value, (x) => shortened(x, bits)),
  ]),
];

function wholesale(names: readonly string[]): Move {
  return function* (reals) {
    for (const edit of WHOLESALE)
      yield { ...reals, ...Object.fromEntries(names.map((name) => [name, edit(reals[name])])) };
  };
}

/** Every input at once, and then each alone. */
export function wholesaleMoves(reals: Reals): Move[] {
  const names = Object.keys(reals);
  return [wholesale(names), ...(names.length > 1 ? names.map((name) => wholesale([name])) : [])];
}

function simplerNumbers(x: number): number[] {
  const nearer = x === 0 ? [] : [2, 8].map((share) => x / 2 ** Math.trunc(binadeOf(x) / share));
  const short = SHORT_BITS.map((bits) => shortened(x, bits));
  return [0, 1, ...[1, 2, 3, 0.5].map((k) => k * Math.sign(x)), rounded(x), ...nearer, ...short];
}

/** The place of the mirror image of a number in A = Aᴴ, and the sign that it has there. */
function mirrorOf(place: number, a: Rows<unknown>): { mirror: number; sign: number } {
  const [order, width] = [a.length, isRecord(a[0][0]) ? 2 : 1];
  const [entry, part] = [Math.floor(place / width), place % width];
  const mirror = width * ((entry % order) * order + Math.floor(entry / order)) + part;
  return { mirror, sign: part === 0 ? 1 : mirror === place ? 0 : -1 };
}

/** One for each number, and for its mirror image with it. */
export function entryMoves(start: Reals, layout?: Layout): Move[] {
  return Object.entries(start).flatMap(([name, value]) => {
    const isMirrored = layout?.isSymmetric && name === layout.matrix;
    return range(0, partsIn(value).length).map(
      (place): Move =>
        function* (reals) {
          const { mirror, sign } = isMirrored
            ? mirrorOf(place, value as Rows<unknown>)
            : { mirror: place, sign: 1 };
          for (const y of simplerNumbers(partsIn(reals[name])[place]))
            yield {
              ...reals,
              [name]: mapNumbers(reals[name], (x, k) => (k === mirror ? sign * y : k === place ? y : x)),
            };
        },
    );
  });
}

/** Runs of adjacent lines, from half of them down to each one. */
function* blocks(count: number, most: number): Generator<number[]> {
  for (let size = most; size >= 1; size = Math.floor(size / 2))
    for (let end = count; end >= size; end -= size) yield range(end - size, end);
}

/** A matrix stays tall, square or wide, or else becomes square. */
export function dropping({ matrix, isSymmetric, byRow, byColumn, beside }: Layout): Move {
  return function* (reals) {
    const a = reals[matrix] as Rows<number>;
    const [m, n] = [a.length, a[0].length];
    const except = <T>(list: readonly T[], lost: readonly number[]): T[] =>
      list.filter((_, k) => !lost.includes(k));
    const cut = (names: readonly string[], lost: readonly number[]): Reals =>
      Object.fromEntries(names.map((name) => [name, except(reals[name] as number[], lost)]));
    const trimmed = (
      other: Rows<number>,
      rows: readonly number[],
      columns: readonly number[],
    ): Rows<number> =>
      except(other, other.length === m ? rows : []).map((row) =>
        except(row, row.length === n ? columns : []),
      );
    const less = (rows: readonly number[], columns: readonly number[]): Reals => ({
      ...reals,
      ...Object.fromEntries(
        [matrix, ...beside].map((name) => [name, trimmed(reals[name] as Rows<number>, rows, columns)]),
      ),
      ...cut(byRow, rows),
      ...cut(byColumn, columns),
    });
    const k = Math.min(m, n);
    for (const lines of blocks(Math.max(m, n), Math.abs(m - n)))
      yield m > n ? less(lines, []) : less([], lines);
    for (const lines of blocks(k, Math.floor(k / 2))) yield less(lines, lines);
    if (!isSymmetric && k > 1 && k <= FEW_LINES)
      for (const i of range(0, m)) for (const j of range(0, n)) yield less([i], [j]);
  };
}

/** Up to this many, every row is tried with every column. */
const FEW_LINES = 6;
