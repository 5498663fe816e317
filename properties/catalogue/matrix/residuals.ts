/** Errors in ε that put a result back into the matrix, in exact arithmetic. Norms are ∞-norms. */

import { transposed } from "../../../core/lists.js";
import { mapValues } from "../../../core/record.js";
import { Matrix } from "../../../oracle/matrix.js";
import { sum } from "../../../oracle/numbers/arithmetic.js";
import { Rational } from "../../../oracle/numbers/real.js";
import { singularValues } from "../../../oracle/spectra/index.js";
import { productOfFactors } from "../../../oracle/totally-positive/families/bd.js";
import {
  column,
  complexVectorIn,
  diagonal,
  dot,
  type Grid,
  gridIn,
  minus,
  times,
  vectorIn,
} from "../answers/grids.js";
import { inEpsilons, listOf, Mismatch } from "../answers/measure.js";
import { largest, magnitude } from "../answers/truth.js";
import { EPSILON } from "../declarations/claim.js";
import type { Residual, Residuals, Setting } from "../declarations/family.js";
import type { Indexed } from "./fields.js";
import { leastSquaresBackwardError } from "./ladders/systems.js";

const { ZERO, ONE } = Rational;

export const norm = (a: Grid): Rational => largest(a.map((row) => sum(row.map((entry) => entry.abs()))));
export const ratio = (gap: Grid, size: Rational): number => inEpsilons(norm(gap), size);

/** [[X, −Y], [Y, X]] does to (x, y) what X + iY does to x + iy. */
function embedded(re: Grid, im: Grid): Grid {
  return [
    ...re.map((row, i) => [...row, ...im[i].map((entry) => entry.negated())]),
    ...im.map((row, i) => [...row, ...re[i]]),
  ];
}

/** Each named matrix of a record, at the size that it must have. */
export function gridsIn<Name extends string>(
  found: unknown,
  sizes: Record<Name, readonly [number, number]>,
): Record<Name, Grid> {
  return mapValues<readonly [number, number], Grid>(sizes, (size, name) =>
    gridIn(Object(found)[name], ...size, [name]),
  ) as Record<Name, Grid>;
}

type System = Setting<{ rhs: Rational[] }>;

/** How many values or vectors were asked for. */
const countIn = ({ m, n, fields }: Setting<Indexed>): number => fields.indices?.length ?? Math.min(m, n);

const solveError =
  (withRhs: boolean): Residual =>
  (result, { a, n, fields }: System) => {
    const [x, b] = [vectorIn(result, n), fields.rhs].map(column);
    return ratio(
      minus(b, times(a, x)),
      norm(a)
        .times(norm(x))
        .plus(withRhs ? norm(b) : ZERO),
    );
  };

/** A stable inversion makes one of the two residuals small, and not the other. */
const inverseError: Residual = (result, { a, n }) => {
  const x = gridIn(result, n, n);
  return Math.min(
    ...[times(a, x), times(x, a)].map((product) =>
      ratio(minus(product, diagonal(n, ONE)), norm(a).times(norm(x))),
    ),
  );
};

/** This is no backward error: the normal equations keep it small, and are unstable. */
const normalResidual: Residual = (result, { a, n, fields }: System) => {
  const [x, b] = [vectorIn(result, n), fields.rhs].map(column);
  return ratio(
    times(transposed(a), minus(b, times(a, x))),
    norm(transposed(a)).times(norm(a).times(norm(x)).plus(norm(b))),
  );
};

/** σmin(A − λI) is the least change of A that makes λ an eigenvalue. */
const eigenvalueError: Residual = (result, setting) => {
  const { a, n } = setting;
  const [re, im] = complexVectorIn(result, countIn(setting), []);
  const distances = re.map((x, k) => {
    const shifted = minus(a, diagonal(n, x));
    const matrix = im[k].isZero ? shifted : embedded(shifted, diagonal(n, im[k]));
    return magnitude(singularValues(Matrix.fromRows(matrix), { indices: [matrix.length - 1] })[0]);
  });
  return inEpsilons(largest(distances), norm(a));
};

/** ‖A·v − ρ·u‖/(‖A‖‖v‖) for the best ρ. Columns 0 and 1 of u and v are a vector and i times that vector. */
function pairError(a: Grid, u: Grid, v: Grid): number {
  const [first] = transposed(u);
  const length = dot(first, first);
  if (length.isZero) return Number.POSITIVE_INFINITY;
  const image = times(a, v);
  const fitted = times(u, times(transposed(u), image)).map((row) => row.map((entry) => entry.over(length)));
  return ratio(minus(image, fitted), norm(a).times(norm(v)));
}

const eigenvectorError: Residual = (result, setting) => {
  const { a, n } = setting;
  const errors = listOf(result, countIn(setting), []).map((vector, k) => {
    const [re, im] = complexVectorIn(vector, n, [k]);
    const v = embedded(column(re), column(im));
    return pairError(embedded(a, diagonal(n, ZERO)), v, v);
  });
  return Math.max(0, ...errors);
};

function sidesIn(result: unknown, setting: Setting): Grid[] {
  const count = countIn(setting);
  return Object.values(gridsIn(result, { left: [count, setting.m], right: [count, setting.n] }));
}

/** Av = ρu alone holds for any v with u = Av, so Aᵀu = ρv is asked too. */
const singularVectorError: Residual = (result, setting) => {
  const { a } = setting;
  const [left, right] = sidesIn(result, setting).map((side) => side.map(column));
  return Math.max(
    0,
    ...left.flatMap((u, k) => [pairError(a, u, right[k]), pairError(transposed(a), right[k], u)]),
  );
};

const departure = (vectors: Grid): number =>
  ratio(minus(times(vectors, transposed(vectors)), diagonal(vectors.length, ONE)), ONE);

/** The backward error and the residual differ only where there is a right-hand side. */
const both = (error: Residual): Residuals => ({ backward: error, residual: error });

export const ofSolution: Residuals = { backward: solveError(true), residual: solveError(false) };
export const ofInverse = both(inverseError);
export const ofLeastSquares: Residuals = {
  backward: (result, { a, n, fields }: System) =>
    leastSquaresBackwardError(a, column(fields.rhs), column(vectorIn(result, n))) / EPSILON,
  residual: normalResidual,
};
export const ofEigenvalues = both(eigenvalueError);

export const ofEigenvectors: Residuals = {
  ...both(eigenvectorError),
  orthogonality: (result, setting) => departure(gridIn(result, countIn(setting), setting.n)),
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
    const q = gridIn(result, m, n);
    const r = times(transposed(q), a).map((row, i) => row.map((entry, j) => (j < i ? ZERO : entry)));
    return ratio(minus(a, times(q, r)), norm(a));
  }),
  orthogonality: (result, { m, n }) => departure(transposed(gridIn(result, m, n))),
};

export const ofR = both((result, { a, n }) => {
  const r = gridIn(result, n, n);
  if (r.some((row, i) => row.slice(0, i).some((entry) => !entry.isZero)))
    throw new Mismatch([], "is not upper triangular");
  return ratio(minus(times(transposed(a), a), times(transposed(r), r)), norm(transposed(a)).times(norm(a)));
});
