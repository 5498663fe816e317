/** The Galerkin matrices of B-splines on [0, 1], by exact integration of their polynomial pieces. */

import { LastbitError } from "../../core/error.js";
import { requireTime } from "../limits.js";
import { factorial } from "../numbers/combinatorics.js";
import { lcm } from "../numbers/integer.js";
import { Rational, type Real } from "../numbers/real.js";
import { gridEigenvalues } from "./grid.js";
import { type LongBand, mapBand } from "./inertia/band.js";
import type { BandPencil } from "./inertia/count.js";
import { counted, countedEigenvalues, requireCountable } from "./inertia/spectrum.js";
import { cosineSum } from "./symmetric.js";

/** Order n and degree p, on E = n − p + 2 equal elements, without the first and the last spline. */
export interface SplineParams {
  readonly n: number;
  readonly p: number;
}

export type SplineEntry = { readonly stiffness: Rational; readonly mass: Rational };

const MAX_DEGREE = 30;

/** In powers of the distance from the start of an element, with integer coefficients over a common denominator. */
type Piece = readonly bigint[];

/** The splines on one unit element, by the recurrence of Cox and de Boor, each times `span` to the power p. */
function piecesOn(p: number, elements: number, element: number, span: bigint): Piece[] {
  const knot = (i: number): number => Math.min(Math.max(i - p, 0), elements) - element;
  /** piece·(x − root)/(other − root). */
  const ramp = (piece: Piece | undefined, root: number, other: number, power: number): bigint =>
    piece
      ? ((piece[power - 1] ?? 0n) - BigInt(root) * (piece[power] ?? 0n)) * (span / BigInt(other - root))
      : 0n;
  let pieces: Piece[] = [[1n]];
  for (let k = 1; k <= p; k++) {
    const lower = pieces;
    pieces = Array.from({ length: k + 1 }, (_, r) => {
      const i = element + p - k + r;
      const term = (_: unknown, power: number): bigint =>
        ramp(lower[r - 1], knot(i), knot(i + k), power) + ramp(lower[r], knot(i + k + 1), knot(i + 1), power);
      return Array.from({ length: k + 1 }, term);
    });
  }
  return pieces;
}

/** `common` times the integrals of all products over the element. It is a multiple of every power + 1. */
function integrals(pieces: readonly Piece[], common: bigint): bigint[][] {
  const dot = (x: Piece, y: (a: number) => bigint): bigint =>
    x.reduce((sum, term, a) => sum + term * y(a), 0n);
  const moments = pieces.map((x) => x.map((_, b) => dot(x, (a) => common / BigInt(a + b + 1))));
  return moments.map((moment) => pieces.map((y) => dot(y, (b) => moment[b])));
}

function assemble(p: number, elements: number): SplineEntry[][] {
  const n = elements + p - 2;
  const span = Array.from({ length: p }, (_, k) => BigInt(k + 1)).reduce(lcm);
  const common = factorial(2 * p + 1);
  const sums = Array.from({ length: n }, () =>
    Array.from({ length: p + 1 }, () => ({ stiffness: 0n, mass: 0n })),
  );
  for (let element = 0; element < elements; element++) {
    requireTime();
    const pieces = piecesOn(p, elements, element, span);
    const mass = integrals(pieces, common);
    const stiffness = integrals(
      pieces.map((piece) => piece.slice(1).map((term, a) => term * BigInt(a + 1))),
      common,
    );
    for (let r = 0; r <= p; r++) {
      for (let s = 0; s <= r; s++) {
        if (element + s === 0 || element + r > n) continue;
        sums[element + r - 1][r - s].stiffness += stiffness[r][s];
        sums[element + r - 1][r - s].mass += mass[r][s];
      }
    }
  }
  const over = (sum: bigint): Rational => Rational.ratio(sum, common * span ** BigInt(2 * p)).reduced();
  return sums.map((row) =>
    row.map(({ stiffness, mass }) => ({ stiffness: over(stiffness), mass: over(mass) })),
  );
}

const assembled = new Map<string, SplineEntry[][]>();

/** On unit elements. A spline spans p + 1 of them, so the middle row of 6p feels neither end. */
function modelRows(p: number, elements: number): SplineEntry[][] {
  if (p > MAX_DEGREE)
    throw new LastbitError("too-large", `degree ${p} is past the oracle's limit of ${MAX_DEGREE}`);
  const count = Math.min(elements, 6 * p);
  const rows = assembled.get(`${p} ${count}`) ?? assemble(p, count);
  assembled.set(`${p} ${count}`, rows);
  return rows;
}

export function splineBand({ n, p }: SplineParams): LongBand<SplineEntry> {
  requireCountable(n);
  const elements = n - p + 2;
  if (elements < 1)
    throw new LastbitError("outside-domain", `an order must be at least its degree less 1, but ${n} is not`);
  return mapBand({ order: n, rows: modelRows(p, elements) }, ({ stiffness, mass }) => ({
    stiffness: stiffness.times(elements),
    mass: mass.over(elements),
  }));
}

export function laplacianPencil(params: SplineParams): BandPencil<Rational> {
  return mapBand(splineBand(params), ({ stiffness, mass }) => ({ a: stiffness, b: mass }));
}

/** The cosine sum of an inner row, on unit elements. */
export function splineSymbol(kind: keyof SplineEntry, p: number, angle: Rational): Real {
  const rows = modelRows(p, Number.POSITIVE_INFINITY);
  return cosineSum(
    rows[Math.floor(rows.length / 2)].map((entry) => entry[kind]),
    angle,
  );
}

/** With M = ⊗M_r and K = Σ M₀ ⊗ … ⊗ K_r ⊗ …, the matrix M⁻¹K is the Kronecker sum of the M_r⁻¹K_r. */
export function tensorEigenvalues(
  { orders, degrees }: { readonly orders: readonly number[]; readonly degrees: readonly number[] },
  indices: readonly number[] | undefined,
  digits: number,
): Real[] {
  const factors = orders.map((n, r) => {
    const pencil = counted(laplacianPencil({ n, p: degrees[r] }));
    return { order: n, eigenvalues: (places: readonly number[]) => countedEigenvalues(pencil, places) };
  });
  const terms = orders.map((_, r) => ({ coefficient: Rational.ONE, factors: [r] }));
  return gridEigenvalues(factors, { terms, rises: true }, indices, digits);
}
