import type { Rows } from "../../../core/answer.js";
import type { Factors } from "../factors.js";
import type { Source } from "../rrd.js";

/** The first place below the diagonal of a square matrix for which `differs` holds, in words. */
export function asymmetryOf(n: number, differs: (i: number, j: number) => boolean): string | undefined {
  for (let i = 1; i < n; i++) {
    for (let j = 0; j < i; j++) if (differs(i, j)) return `the entries [${i}][${j}] and [${j}][${i}] differ`;
  }
  return undefined;
}

/** A matrix with these entries, at least off its diagonal. They must not change afterwards. */
export function sourceOf(entries: Rows<number>, factors: () => Factors): Source {
  return {
    rows: entries.length,
    columns: entries[0].length,
    factors,
    asymmetry: () => asymmetryOf(entries.length, (i, j) => entries[i][j] !== entries[j][i]),
  };
}
