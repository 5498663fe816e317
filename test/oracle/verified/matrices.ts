/** Hostile matrices, each drawn from a seed. An entry is a double or exact text. */
import { range, transposed } from "../../../core/lists.js";

export type Table = (number | string)[][];
export type Random = () => number;

/** Lehmer's generator, twice over for a full significand in (−1, 1). */
export function randomFrom(seed: number): Random {
  let state = (seed * 7919 + 104_729) % 2_147_483_647;
  const next = (): number => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  return () => 2 * ((next() + next() * 2 ** -30) % 1) - 1;
}

export function table<Entry>(
  rows: number,
  columns: number,
  entry: (i: number, j: number) => Entry,
): Entry[][] {
  return range(0, rows).map((i) => range(0, columns).map((j) => entry(i, j)));
}

export function mirrored<Entry>(rows: Entry[][]): Entry[][] {
  return rows.map((row, i) => row.map((x, j) => (j <= i ? x : rows[j][i])));
}

const dot = (x: number[], y: number[]): number => x.reduce((sum, entry, k) => sum + entry * y[k], 0);

function reflected(rows: number[][], normals: number[][]): number[][] {
  const reflect = (x: number[], u: number[]): number[] => {
    const along = (2 * dot(x, u)) / dot(u, u);
    return x.map((entry, k) => entry - along * u[k]);
  };
  return rows.map((row) => normals.reduce(reflect, row));
}

/** Q·diag(value)·Pᵀ, rounded. With `isSymmetric`, P is Q. */
export function withValues(
  m: number,
  n: number,
  random: Random,
  value: (k: number) => number,
  isSymmetric = false,
): number[][] {
  const right = table(6, n, random);
  const half = reflected(
    table(m, n, (i, j) => (i === j ? value(i) : 0)),
    right,
  );
  const whole = transposed(reflected(transposed(half), isSymmetric ? right : table(6, m, random)));
  return isSymmetric ? mirrored(whole) : whole;
}

/** The five-point stencil on a square grid; with `isGraph`, the singular Laplacian of that grid. */
export function laplacian(side: number, isGraph = false): number[][] {
  const distance = (i: number, j: number): number =>
    Math.abs((i % side) - (j % side)) + Math.abs(Math.floor(i / side) - Math.floor(j / side));
  const links = table(side * side, side * side, (i, j) => (distance(i, j) === 1 ? -1 : 0));
  return links.map((row, i) => row.with(i, isGraph ? dot(row, row) : 4));
}

/** shift·I + U·Vᵀ, of rank 3 without the shift. With `isSymmetric`, V is U. */
export function lowRank(m: number, n: number, draw: Random, shift: number, isSymmetric = false): number[][] {
  const u = table(m, 3, draw);
  const v = isSymmetric ? u : table(n, 3, draw);
  return table(m, n, (i, j) => dot(u[i], v[j]) + (i === j ? shift : 0));
}

export const smallIntegers =
  (random: Random): Random =>
  () =>
    Math.round(5 * random());

type Draw = (m: number, n: number, random: Random, isSymmetric?: boolean) => Table;

function entrywise(entry: (random: Random, i: number, j: number) => number | string): Draw {
  return (m, n, random, isSymmetric) => {
    const rows = table(m, n, (i, j) => entry(random, i, j));
    return isSymmetric ? mirrored(rows) : rows;
  };
}

function prescribed(value: (k: number, count: number) => number): Draw {
  return (m, n, random, isSymmetric) =>
    withValues(m, n, random, (k) => value(k, Math.min(m, n)), isSymmetric);
}

export const KINDS = {
  doubles: entrywise((random) => random()),
  integers: entrywise((random) => smallIntegers(random)()),
  decimals: entrywise((random) => random().toExponential(12)),
  fractions: entrywise((random) => `${Math.round(50 * random())}/${11 + Math.round(10 * random())}`),
  huge: entrywise((random) => random() * 1e307),
  subnormal: entrywise((random) => random() * 1e-310),
  "tiny among large": entrywise((random) => (random() > 0.6 ? random() * 1e-40 : random())),
  graded: entrywise((random, i, j) => random() * 2 ** -(2 * i + 2 * j)),
  "condition 1e12": prescribed((k, count) => 1e12 ** (-k / (count - 1))),
  "nearly singular": prescribed((k) => (k === 0 ? 0 : 1 + k)),
  clustered: prescribed((k) => 1 + (k % 3) + k * 1e-13),
  "identity plus low rank, rounded": (m, n, random, isSymmetric) => lowRank(m, n, random, 1, isSymmetric),
  "identity plus low rank, exact": (m, n, random, isSymmetric) =>
    lowRank(m, n, smallIntegers(random), 1, isSymmetric),
  "low rank": (m, n, random, isSymmetric) => lowRank(m, n, smallIntegers(random), 0, isSymmetric),
} satisfies Record<string, Draw>;
