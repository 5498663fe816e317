import { type Numbers, plain } from "../../core/typed-arrays.js";
import { requireIndices, requireMinor, requireOrder } from "../arguments.js";
import { limit } from "../arithmetic/infinitesimal.js";
import { productOf } from "../arithmetic/wide.js";
import { asBd, type Bd, type BdInput } from "./bd.js";
import { limitBd } from "./limit.js";
import { select } from "./selection.js";

export function bdMinor(a: Bd, rows: readonly number[], columns: readonly number[]): number {
  requireMinor(a, rows, columns);
  if (rows.length === 0) return 1;
  const b = select(a, rows, columns);
  return limit(productOf(rows.length, (i) => b.at(i, i))).toNumber("the minor");
}

/**
 * The submatrix in these rows and columns, both increasing. O(n³), to high relative accuracy. Where A has
 * zero minors it may have no decomposition, like [[0, 1], [0, 0]]; that is "outside-domain".
 */
export function submatrix(a: BdInput, rows: Numbers, columns: Numbers): Bd {
  rows = plain(rows);
  columns = plain(columns);
  a = asBd("a", a);
  requireIndices("rows", rows, a.rows);
  requireIndices("columns", columns, a.columns);
  requireOrder("the length of rows", rows.length);
  requireOrder("the length of columns", columns.length);
  return limitBd(select(a, rows, columns));
}
