/** The routes from entries to a rank-revealing decomposition. Each test is exact. */
import type { Rows } from "../../core/answer.js";
import { transposed } from "../../core/lists.js";
import { Dyadic } from "../arithmetic/dyadic.js";
import { Wide } from "../arithmetic/wide.js";
import { type Factors, transposedFactors } from "../rank-revealing/factors.js";
import { Rrd } from "../rank-revealing/rrd.js";
import { acyclicFactors, cycleIn } from "../rank-revealing/sources/acyclic.js";
import { dominantFactors } from "../rank-revealing/sources/dominant.js";
import { sourceOf } from "../rank-revealing/sources/entries.js";
import { safeFactors, unscaled } from "../rank-revealing/sources/graded.js";
import { misfit, type Route } from "./routes.js";

export const acyclicRoute: Route<Rrd> = {
  name: "acyclic",
  description: "acyclic",
  recognise: (entries) => {
    const place = cycleIn(entries);
    if (place) throw misfit(`[${place[0]}][${place[1]}] closes a cycle of rows and columns`);
    return new Rrd(sourceOf(entries, () => acyclicFactors(entries.map((row) => row.map(Wide.of)))));
  },
};

/** |a_ii| − Σ_{j≠i} |a_ij|, rounded once. */
export function marginOf(row: readonly number[], i: number): Wide {
  return row.reduce((sum, entry, j) => sum.plus(Math.abs(entry) * (i === j ? 1 : -1)), Dyadic.ZERO).toWide();
}

const firstWeakRow = (entries: Rows<number>): number =>
  entries.findIndex((row, i) => marginOf(row, i).sign < 0);

function rowDominantFactors(entries: Rows<number>): Factors {
  const signs = entries.map((row, i) => (row[i] < 0 ? -1 : 1));
  return dominantFactors(entries, entries.map(marginOf), signs);
}

export const dominantRoute: Route<Rrd> = {
  name: "diagonally-dominant",
  description: "diagonally dominant",
  recognise: (entries) => {
    if (entries.length !== entries[0].length) throw misfit("it is not square");
    const row = firstWeakRow(entries);
    if (row < 0) return new Rrd(sourceOf(entries, () => rowDominantFactors(entries)));
    const columns = transposed(entries);
    const column = firstWeakRow(columns);
    if (column >= 0) throw misfit(`row ${row} and column ${column} outweigh their diagonal entries`);
    return new Rrd(sourceOf(entries, () => transposedFactors(rowDominantFactors(columns))));
  },
};

export const eliminationRoute: Route<Rrd> = {
  name: "elimination",
  description: "a matrix",
  recognise: (entries) => new Rrd(sourceOf(entries, () => safeFactors(unscaled(entries)))),
};
