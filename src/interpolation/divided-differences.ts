import { type Numbers, plain } from "../../core/typed-arrays.js";
import { requireVector } from "../arguments.js";
import { gamma, toBound } from "../arithmetic/error-bounds.js";
import type { Field, Lift } from "../arithmetic/field.js";
import { toNumbers, Wide } from "../arithmetic/wide.js";
import { WideDoubleDouble } from "../arithmetic/wide-double-double.js";
import { tabulate } from "../tabulate.js";
import { requireAdjacentRepeats } from "./nodes.js";

type Quotient<Value> = (later: Value, earlier: Value, span: Value) => Value;

/**
 * The rows of T[k][i] = (T[k−1][i+1] − T[k−1][i]) / (t_{i+k} − t_i). Within a run of equal nodes that starts at
 * s, values[s + k] is the k-th derivative, and T[k][i] = values[s + k]/k!.
 */
function* tableRows<Value extends Field<Value>>(
  nodes: readonly number[],
  values: readonly number[],
  lift: Lift<Value>,
  quotient: Quotient<Value> = (later, earlier, span) => later.minus(earlier).over(span),
): Generator<Value[]> {
  requireAdjacentRepeats(nodes);
  requireVector("values", values, nodes.length);
  const starts = nodes.map((node) => nodes.indexOf(node));
  let row: Value[] = [];
  let factorial = lift(1);
  for (let k = 0; k < nodes.length; k++) {
    row = tabulate(nodes.length - k, (i) =>
      nodes[i + k] === nodes[i]
        ? lift(values[starts[i] + k]).over(factorial)
        : quotient(row[i + 1], row[i], lift(nodes[i + k]).minus(nodes[i])),
    );
    yield row;
    factorial = factorial.times(k + 1);
  }
}

/**
 * The table of divided differences: row k holds [t_i … t_{i+k}]f for each i. Equal nodes must be adjacent, and
 * the values along them are f, f′, f″, …. O(n²), in double-double: the relative error is at most ε for monotone
 * nodes and alternating values, and otherwise until cancellation passes about 10¹⁴.
 */
export function dividedDifferences(nodes: Numbers, values: Numbers): number[][] {
  return Array.from(tableRows(plain(nodes), plain(values), WideDoubleDouble.of), (row, k) =>
    toNumbers(
      row.map((entry) => entry.rounded()),
      `differences[${k}]`,
    ),
  );
}

/** The first column of `dividedDifferences`. The rest of the table need not be in range. */
export function newtonCoefficients(nodes: readonly number[], values: readonly number[]): number[] {
  const firsts = Array.from(tableRows(nodes, values, WideDoubleDouble.of), ([first]) => first.rounded());
  return toNumbers(firsts, "coefficients");
}

export interface BoundedCoefficients {
  readonly coefficients: number[];
  /** Each coefficient is within its bound of the true one. */
  readonly bounds: number[];
}

/**
 * The coefficients of the interpolant in the Newton basis, by the plain recurrence in doubles, with the running
 * bounds γ_{3k}·A_k. A is the same table with every term taken in absolute value. O(n²).
 */
export function newtonCoefficientsWithBounds(nodes: Numbers, values: Numbers): BoundedCoefficients {
  nodes = plain(nodes);
  values = plain(values);
  const firsts = Array.from(tableRows(nodes, values, Wide.of), ([first]) => first);
  const sizes = tableRows(nodes, values, Wide.of, (later, earlier, span) =>
    later.abs().plus(earlier.abs()).over(span.abs()),
  );
  const bounds = Array.from(sizes, ([size], k) => toBound(size.abs().times(gamma(3 * k))));
  return { coefficients: toNumbers(firsts, "coefficients"), bounds };
}
