/** The diagonal similarity D⁻¹AD that eigensolvers apply first, to bring each row and its column to one size. */
import { range } from "../../../../core/lists.js";
import type { Exact } from "../../answers/exact.js";
import type { Grid } from "../../answers/grids.js";
import { inUnitRange, modulus } from "./sizes.js";

/** A reducible matrix can be balanced without end. */
const MAX_SWEEPS = 100;

/** A row or a column with nothing off the diagonal isolates an eigenvalue, and takes no part. */
function coupled(b: number[][], lines: number[]): number[] {
  const kept = lines.filter(
    (i) => lines.some((j) => j !== i && b[i][j] !== 0) && lines.some((j) => j !== i && b[j][i] !== 0),
  );
  return kept.length === lines.length ? kept : coupled(b, kept);
}

/** log₂ of the diagonal of D. LAPACK counts the diagonal of A in its norms, and EISPACK does not. */
export function balancingBinades(a: Grid<Exact>, countsDiagonal: boolean): number[] {
  const b = inUnitRange(a.map((row) => row.map(modulus))).entries;
  const lines = coupled(b, range(0, a.length));
  const binades = a.map(() => 0);
  for (let sweep = 0, isMoving = true; isMoving && sweep < MAX_SWEEPS; sweep++) {
    isMoving = false;
    for (const i of lines) {
      const others = lines.filter((j) => countsDiagonal || j !== i);
      const across = Math.hypot(...others.map((j) => b[i][j]));
      const down = Math.hypot(...others.map((j) => b[j][i]));
      const step = Math.round(Math.log2(across / down) / 2);
      const factor = 2 ** step;
      if (!(down * factor + across / factor < 0.95 * (down + across))) continue;
      for (const j of lines) b[i][j] /= factor;
      for (const j of lines) b[j][i] *= factor;
      binades[i] += step;
      isMoving = true;
    }
  }
  return binades;
}
