/** Gaussian elimination without swaps. The sources differ in how they choose a pivot and form what is left. */
import type { Size } from "../../../core/size.js";
import { Wide } from "../../arithmetic/wide.js";
import { Row } from "../../m-matrices/row.js";
import type { Factor, Factors } from "../factors.js";

export type Place = readonly [row: number, column: number];

/** What is left of a matrix. The rows and columns of earlier pivots are 0. */
export interface Complement extends Size {
  at(i: number, j: number): Wide;
  /** undefined once every entry is 0. */
  nextPivot(): Place | undefined;
  eliminate(p: number, q: number): void;
}

export function eliminated(g: Complement): Factors {
  const [places, diagonal, columns, rows]: [Place[], Wide[], Row[], Row[]] = [[], [], [], []];
  for (let place = g.nextPivot(); place; place = g.nextPivot()) {
    const [p, q] = place;
    const pivot = g.at(p, q);
    places.push(place);
    diagonal.push(pivot);
    columns.push(new Row(g.rows, (i) => g.at(i, q).over(pivot)));
    rows.push(new Row(g.columns, (j) => g.at(p, j).over(pivot)));
    g.eliminate(p, q);
  }
  const factor = (length: number, vectors: readonly Row[], side: 0 | 1): Factor => ({
    length,
    at: (i, k) => vectors[k].at(i),
    pivots: places.map((place) => place[side]),
  });
  return { left: factor(g.rows, columns, 0), diagonal, right: factor(g.columns, rows, 1) };
}

/** The first among equals, by rows. */
export function largestEntry(g: readonly Wide[][]): Place | undefined {
  let place: Place | undefined;
  let largest = Wide.ZERO;
  for (let i = 0; i < g.length; i++) {
    for (let j = 0; j < g[i].length; j++) {
      if (g[i][j].sign !== 0 && g[i][j].abs().compare(largest) > 0)
        [place, largest] = [[i, j], g[i][j].abs()];
    }
  }
  return place;
}

/** Complete pivoting on g, which `eliminate` overwrites. */
export function completelyPivoted(g: readonly Wide[][], eliminate: Complement["eliminate"]): Factors {
  const [rows, columns] = [g.length, g[0].length];
  return eliminated({ rows, columns, at: (i, j) => g[i][j], nextPivot: () => largestEntry(g), eliminate });
}
