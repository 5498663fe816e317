import type { Rows } from "../../core/answer.js";
import { range } from "../../core/lists.js";
import { requireOrder, requireTime } from "../../oracle/limits.js";
import type { Arithmetic } from "../formula/arithmetic.js";
import { mapBindings, withScalar } from "../formula/bindings.js";
import { Evaluator } from "../formula/evaluate.js";
import { type Series, Taylor } from "../formula/taylor.js";
import { Work } from "../formula/work.js";
import { type FamilyFormulas, type Member, partOf, requireBd, sizeOf, VARIABLE } from "./formulas.js";
import { Integrals } from "./integrals.js";
import { Integrands } from "./integrands.js";

/** A budget for all the entries of one matrix, which grows with their number. */
function workFor(family: FamilyFormulas, member: Member<unknown>): Work {
  const { rows, columns } = sizeOf(family, member.integers);
  return new Work(Math.min(5_000_000 + 5000 * rows * columns, 100_000_000));
}

/** The entry in row i and column j, which count as the file counts them. */
function entryOf<T>(
  family: FamilyFormulas,
  arithmetic: Arithmetic<T>,
  member: Member<T>,
  work: Work,
): (i: number, j: number) => T {
  const { matrix, indexBase } = family;
  const plain = new Evaluator(arithmetic, member, work);
  if (matrix.kind === "entry") return (i, j) => plain.at(matrix.entry, { i, j });
  const { basis } = matrix;
  if (matrix.kind === "collocation") {
    const atNode = remembered(
      (i) => new Evaluator(arithmetic, withScalar(member, VARIABLE, plain.at(matrix.node, { i })), work),
    );
    return (i, j) => atNode(i).at(basis, { j });
  }
  if (matrix.kind === "wronskian") {
    const series = new Taylor(arithmetic, sizeOf(family, member.integers).rows - 1);
    const t = series.variable(plain.at(matrix.point), basis);
    const near = new Evaluator(
      series,
      withScalar(
        mapBindings(member, (x): Series<T> => [x]),
        VARIABLE,
        t,
      ),
      work,
    );
    const column = remembered((j) => near.at(basis, { j }));
    return (i, j) => series.derivative(column(j), i - indexBase, basis);
  }
  const [from, to] = matrix.interval.map((end) => (end.kind === "infinity" ? undefined : plain.at(end)));
  const integrands = new Integrands(arithmetic, { from, to });
  const integrals = new Integrals(arithmetic, { from, to }, basis);
  const lifted = mapBindings(member, (x) => integrands.constant(x));
  const functions = new Evaluator(integrands, withScalar(lifted, VARIABLE, integrands.variable(basis)), work);
  const f = remembered((j) => functions.at(basis, { j }));
  const weighted = remembered((j) => integrands.times(functions.at(matrix.weight), f(j), basis));
  const row = remembered((i) =>
    remembered((j) => {
      const product = integrands.times(weighted(i), f(j), basis);
      work.spend(integrands.cost(product));
      return integrals.of(product);
    }),
  );
  // One value for both (i, j) and (j, i) is how the oracle knows irrational entries to be symmetric.
  return (i, j) => row(Math.min(i, j))(Math.max(i, j));
}

function remembered<T>(compute: (index: number) => T): (index: number) => T {
  const known: T[] = [];
  return (index) => {
    known[index] ??= compute(index);
    return known[index];
  };
}

function tabulated<T>(
  family: FamilyFormulas,
  member: Member<unknown>,
  entry: (i: number, j: number) => T,
): T[][] {
  const { rows, columns } = sizeOf(family, member.integers);
  const base = family.indexBase;
  return range(base, base + rows).map((i) => {
    requireTime();
    return range(base, base + columns).map((j) => entry(i, j));
  });
}

/** A, from its definition, in any arithmetic. */
export function entriesOf<T>(
  family: FamilyFormulas,
  arithmetic: Arithmetic<T>,
  member: Member<T>,
  work = workFor(family, member),
): T[][] {
  const { rows, columns } = sizeOf(family, member.integers);
  requireOrder(Math.max(rows, columns));
  return tabulated(family, member, entryOf(family, arithmetic, member, work));
}

/** The matrix that `bd` is about: A, or A with the changes of sign that the family states. */
export function withSigns<T>({ signs }: FamilyFormulas, a: Rows<T>, negate: (x: T) => T): T[][] {
  const [inRows, inColumns] = [signs?.startsWith("J") ? 1 : 0, signs?.endsWith("J") ? 1 : 0];
  return a.map((row, i) => row.map((entry, j) => ((inRows * i + inColumns * j) % 2 ? negate(entry) : entry)));
}

/** The product of a family's factors, of which `matrixOf` gives each with its changes of sign. */
export function productOfFactors<T>(
  { factors = [], rows: node }: FamilyFormulas,
  arithmetic: Arithmetic<T>,
  matrixOf: (factor: FamilyFormulas) => T[][],
): T[][] {
  const transposed = (a: T[][]): T[][] => a[0].map((_, j) => a.map((row) => row[j]));
  const dot = (row: T[], column: T[]): T =>
    row.map((x, k) => arithmetic.times(x, column[k], node)).reduce((x, y) => arithmetic.plus(x, y, node));
  return factors
    .map((factor) => (factor.transpose ? transposed(matrixOf(factor)) : matrixOf(factor)))
    .reduce((left, right) => {
      const columns = transposed(right);
      return left.map((row) => columns.map((column) => dot(row, column)));
    });
}

/** An entry of the family's `bd` as it is written, in any arithmetic. i and j count as the file counts them. */
export function writtenEntry<T>(
  family: FamilyFormulas,
  arithmetic: Arithmetic<T>,
  member: Member<T>,
  work = workFor(family, member),
): (i: number, j: number) => T {
  const bd = requireBd(family);
  const evaluator = new Evaluator(arithmetic, member, work);
  return (i, j) => evaluator.at(bd[partOf(i, j)], { i, j });
}

/** The family's `bd` as it is written, in any arithmetic. */
export function writtenBd<T>(
  family: FamilyFormulas,
  arithmetic: Arithmetic<T>,
  member: Member<T>,
  work?: Work,
): T[][] {
  return tabulated(family, member, writtenEntry(family, arithmetic, member, work));
}
