/** Errors in ε that put a result back into the matrix, in exact arithmetic. Norms are ∞-norms. */

import { transposed } from "../../../core/lists.js";
import { mapValues } from "../../../core/record.js";
import { singularValues } from "../../../oracle/complex/index.js";
import { matrixOf } from "../../../oracle/complex/matrix.js";
import { sum } from "../../../oracle/numbers/arithmetic.js";
import { Rational } from "../../../oracle/numbers/real.js";
import { productOfFactors } from "../../../oracle/totally-positive/families/bd.js";
import { type Exact, isZero } from "../answers/exact.js";
import {
  adjoint,
  column,
  diagonal,
  dot,
  embedded,
  type Grid,
  gridIn,
  minus,
  times,
  valueGridIn,
  valuesIn,
} from "../answers/grids.js";
import { inEpsilons, Mismatch } from "../answers/measure.js";
import { largest, magnitude } from "../answers/truth.js";
import { EPSILON } from "../declarations/claim.js";
import type { Residual, Residuals, Setting } from "../declarations/family.js";
import type { Indexed } from "./fields.js";
import { modulus } from "./ladders/sizes.js";
import { leastSquaresBackwardError } from "./ladders/systems.js";

const { ZERO, ONE } = Rational;

export const norm = (a: Grid<Exact>): Rational => largest(a.map((row) => sum(row.map(modulus))));
export const ratio = (gap: Grid<Exact>, size: Rational): number => inEpsilons(norm(gap), size);

/** Each named matrix of a record, at the size that it must have. */
export function gridsIn<Name extends string>(
  found: unknown,
  sizes: Record<Name, readonly [number, number]>,
): Record<Name, Grid> {
  return mapValues<readonly [number, number], Grid>(sizes, (size, name) =>
    gridIn(Object(found)[name], ...size, [name]),
  ) as Record<Name, Grid>;
}

type System = Setting<{ rhs: Exact[] }, Exact>;

/** How many values or vectors were asked for. */
const countIn = ({ m, n, fields }: Setting<Indexed, Exact>): number =>
  fields.indices?.length ?? Math.min(m, n);

const solveError =
  (withRhs: boolean): Residual =>
  (result, { a, n, fields }: System) => {
    const [x, b] = [valuesIn(result, n), fields.rhs].map(column);
    return ratio(
      minus(b, times(a, x)),
      norm(a)
        .times(norm(x))
        .plus(withRhs ? norm(b) : ZERO),
    );
  };

/** A stable inversion makes one of the two residuals small, and not the other. */
const inverseError: Residual = (result, { a, n }) => {
  const x = valueGridIn(result, n, n);
  return Math.min(
    ...[times(a, x), times(x, a)].map((product) =>
      ratio(minus(product, diagonal(n, ONE)), norm(a).times(norm(x))),
    ),
  );
};

/** This is no backward error: the normal equations keep it small, and are unstable. */
const normalResidual: Residual = (result, { a, n, fields }: System) => {
  const [x, b] = [valuesIn(result, n), fields.rhs].map(column);
  return ratio(
    times(adjoint(a), minus(b, times(a, x))),
    norm(adjoint(a)).times(norm(a).times(norm(x)).plus(norm(b))),
  );
};

/** σmin(A − λI) is the least change of A that makes λ an eigenvalue. */
const eigenvalueError: Residual = (result, setting) => {
  const { a, n } = setting;
  const distances = valuesIn(result, countIn(setting)).map((value) =>
    magnitude(singularValues(matrixOf(minus(a, diagonal(n, value))), { indices: [n - 1] })[0]),
  );
  return inEpsilons(largest(distances), norm(a));
};

/** ‖A·v − ρ·u‖/(‖A‖‖v‖) for the best ρ, which may be complex. The columns of φ(u) are u and i·u. */
function pairError(matrix: Grid<Exact>, left: readonly Exact[], right: readonly Exact[]): number {
  const [a, u, v] = [matrix, column(left), column(right)].map(embedded);
  const [first] = transposed(u);
  const length = dot(first, first);
  if (length.isZero) return Number.POSITIVE_INFINITY;
  const image = times(a, v);
  const fitted = times(u, times(transposed(u), image)).map((row) => row.map((entry) => entry.over(length)));
  return ratio(minus(image, fitted), norm(a).times(norm(v)));
}

const eigenvectorError: Residual = (result, setting) =>
  Math.max(0, ...valueGridIn(result, countIn(setting), setting.n).map((v) => pairError(setting.a, v, v)));

function sidesIn(result: unknown, setting: Setting): Grid<Exact>[] {
  return Object.entries({ left: setting.m, right: setting.n }).map(([side, length]) =>
    valueGridIn(Object(result)[side], countIn(setting), length, [side]),
  );
}

/** Av = ρu alone holds for any v with u = Av, so Aᴴu = ρv is asked too. */
const singularVectorError: Residual = (result, setting) => {
  const { a } = setting;
  const [left, right] = sidesIn(result, setting);
  return Math.max(
    0,
    ...left.flatMap((u, k) => [pairError(a, u, right[k]), pairError(adjoint(a), right[k], u)]),
  );
};

const departure = (vectors: Grid<Exact>): number =>
  ratio(minus(times(vectors, adjoint(vectors)), diagonal(vectors.length, ONE)), ONE);

/** The backward error and the residual differ only where there is a right-hand side. */
const both = (error: Residual): Residuals => ({ backward: error, residual: error });

export const ofSolution: Residuals = { backward: solveError(true), residual: solveError(false) };
export const ofInverse = both(inverseError);
export const ofLeastSquares: Residuals = {
  backward: (result, { a, n, fields }: System) =>
    leastSquaresBackwardError(a, column(fields.rhs), column(valuesIn(result, n))) / EPSILON,
  residual: normalResidual,
};
export const ofEigenvalues = both(eigenvalueError);

export const ofEigenvectors: Residuals = {
  ...both(eigenvectorError),
  orthogonality: (result, setting) => departure(valueGridIn(result, countIn(setting), setting.n)),
};

export const ofSingularVectors: Residuals = {
  ...both(singularVectorError),
  orthogonality: (result, setting) => Math.max(...sidesIn(result, setting).map(departure)),
};

export const ofBd = both((result, { a, m, n }) =>
  ratio(minus(a, productOfFactors(gridIn(result, m, n)).toRows()), norm(a)),
);

export const ofQ: Residuals = {
  ...both((result, { a, m, n }) => {
    const q = valueGridIn(result, m, n);
    const r = times(adjoint(q), a).map((row, i) => row.map((entry, j) => (j < i ? ZERO : entry)));
    return ratio(minus(a, times(q, r)), norm(a));
  }),
  orthogonality: (result, { m, n }) => departure(transposed(valueGridIn(result, m, n))),
};

export const ofR = both((result, { a, n }) => {
  const r = valueGridIn(result, n, n);
  if (r.some((row, i) => row.slice(0, i).some((entry) => !isZero(entry))))
    throw new Mismatch([], "is not upper triangular");
  return ratio(minus(times(adjoint(a), a), times(adjoint(r), r)), norm(adjoint(a)).times(norm(a)));
});
