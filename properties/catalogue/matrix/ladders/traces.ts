/** The traces of the first powers of a square matrix, exactly. */
import { type Exact, eachPart, multiply, total } from "../../answers/exact.js";
import { type Grid, times } from "../../answers/grids.js";

/** Up to this order, cutting a matrix into blocks saves less than it costs. */
const SMALL_ORDER = 8;

function traceOfProduct(a: Grid<Exact>, b: Grid<Exact>): Exact {
  return total(a.map((row, i) => total(row.map((entry, j) => multiply(entry, b[j][i])))));
}

/** For A = [P Q; R S] it is tr P³ + tr S³ + 3·tr PQR + 3·tr SRQ, which takes a third of the products in A². */
function traceOfCube(a: Grid<Exact>): Exact {
  if (a.length <= SMALL_ORDER) return traceOfProduct(a, times(a, a));
  const half = a.length >> 1;
  const [[p, q], [r, s]] = [a.slice(0, half), a.slice(half)].map((rows) => [
    rows.map((row) => row.slice(0, half)),
    rows.map((row) => row.slice(half)),
  ]);
  const mixed = total([traceOfProduct(p, times(q, r)), traceOfProduct(s, times(r, q))]);
  return total([traceOfCube(p), traceOfCube(s), eachPart(mixed, (part) => part.times(3))]);
}

/** tr A, tr A² and tr A³. */
export function powerTraces(a: Grid<Exact>): Exact[] {
  return [total(a.map((row, i) => row[i])), traceOfProduct(a, a), traceOfCube(a)];
}
