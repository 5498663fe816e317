/** After Dopico, Koev and Molera: Jacobi's rotations of X·D·Xᵀ, applied to a factor alone. */
import { larger, Wide } from "../../arithmetic/wide.js";
import { tabulate } from "../../tabulate.js";
import { ascending, type Eigenpair } from "../eigenvalues.js";
import type { Factors } from "../factors.js";
import { PivotedQr } from "../householder.js";
import { sweepUntilSettled, turn } from "../jacobi.js";
import { dot, type ScaledVector, scaledVector } from "../scaled-vector.js";

/** A rotation can change the length of a row by any factor. Far from 1, it goes into the scale. */
function centered(row: ScaledVector): ScaledVector {
  const squares = dot(row.entries, row.entries);
  if (squares > 2 ** -200 && squares < 2 ** 200) return row;
  return scaledVector(row.entries.length, (i) => row.scale.times(row.entries[i]));
}

/** The tangent that clears c in the symmetric matrix [[a, c], [c, b]]. */
function tangentOf(a: Wide, b: Wide, c: Wide): Wide {
  const [gap, twice] = [a.minus(b), c.times(2)];
  return twice.over(gap.plus(gap.hypot(twice).times(gap.sign || 1)));
}

/** For factors with Y = Xᵀ. With X·√|D| = Q·R the matrix is Q·(R·J·Rᵀ)·Qᵀ, where J has the signs of D. */
export function implicitJacobi({ left, diagonal }: Factors): Eigenpair[] {
  const rank = diagonal.length;
  const columns = diagonal.map((d, k) =>
    scaledVector(left.length, (i) => left.at(i, k).times(d.abs().sqrt())),
  );
  const qr = new PivotedQr(columns, left.length);
  const signs = qr.order.map((k) => diagonal[k].sign);
  const entry = (p: number, k: number): Wide =>
    qr.triangle[k].scale.times(k < p ? 0 : qr.triangle[k].entries[p]);
  const rows = tabulate(rank, (p) => scaledVector(rank, (k) => entry(p, k)));
  const vectors = tabulate(rank, (p) => qr.basisVector(p));
  const form = (x: ScaledVector, y: ScaledVector): Wide =>
    x.scale.times(y.scale).times(signs.reduce((sum, sign, k) => sum + sign * x.entries[k] * y.entries[k], 0));
  const length = ({ scale, entries }: ScaledVector): Wide => scale.times(Math.sqrt(dot(entries, entries)));

  sweepUntilSettled(rank, (p, q) => {
    const [x, y] = [rows[p], rows[q]];
    const c = form(x, y);
    // The usual threshold, from the two diagonal entries, is below the rounding noise where those cancel.
    if (
      c.abs().compare(
        length(x)
          .times(length(y))
          .times(Math.sqrt(rank) * Number.EPSILON),
      ) <= 0
    )
      return false;
    const tangent = tangentOf(form(x, x), form(y, y), c);
    const sine = tangent.over(tangent.hypot(Wide.ONE));
    const [intoX, intoY] = [y.scale.over(x.scale), x.scale.over(y.scale)].map((ratio) => sine.times(ratio));
    larger(intoX.abs(), intoY.abs()).toNumber("a rotation's share of one row in another");
    turn(x.entries, y.entries, tangent.nearestDouble(), intoX.nearestDouble(), intoY.nearestDouble());
    turn(vectors[p], vectors[q], tangent.nearestDouble());
    [rows[p], rows[q]] = [centered(x), centered(y)];
    return true;
  });
  return ascending(
    rows.map((row, p) => ({ value: form(row, row), vector: vectors[p] })),
    left.length,
  );
}
