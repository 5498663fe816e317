/** AᴴX + XA − XGX + Q = 0 with G = BR⁻¹Bᴴ, from the sign of H = [[A, −G], [−Q, −Aᴴ]]. */
import type { Rows } from "../../core/answer.js";
import { LastbitError, located } from "../../core/error.js";
import { range, transposed } from "../../core/lists.js";
import { requireSize, requireSquare, type Size } from "../../core/size.js";
import { exactRows } from "../algebra/denominators.js";
import { independentLines, nullSpace } from "../algebra/rank.js";
import { ballRows } from "../algebra/routes.js";
import { identity } from "../algebra/solve.js";
import * as balls from "../ball-matrices/arithmetic.js";
import { squareRoot } from "../ball-matrices/functions.js";
import { atDoubledOrder, throughEmbedding } from "../complex/embedding.js";
import { requireDefinite } from "../complex/factors.js";
import type { GeneralMatrix } from "../complex/matrix.js";
import { isHermitian } from "../complex/spectra.js";
import type { Value } from "../complex/value.js";
import { Matrix } from "../matrix.js";
import { negate } from "../numbers/arithmetic.js";
import { once } from "../numbers/lazy.js";
import { Rational, type Real } from "../numbers/real.js";
import { entriesFromBalls, type Knowledge } from "./entries.js";
import { guessRational } from "./guess.js";
import { isLeft, Resolvent, roughSpectrum } from "./poles.js";
import {
  apply,
  type Exact,
  isZeroMatrix,
  leftDivide,
  minus,
  plus,
  rationalIfPossible,
  times,
} from "./rows.js";

function noSolution(cause: string): LastbitError {
  return new LastbitError("outside-domain", `the Riccati equation has no stabilizing solution: ${cause}`);
}

/** Vectors that span the columns of B, AB, A²B, …. */
function controllableSpace(a: Rows<Real>, b: Rows<Real>): Rows<Real> {
  let basis: Rows<Real> = [];
  for (let fresh: Rows<Real> = transposed(b); fresh.length > 0 && basis.length < a.length; ) {
    const [known, all] = [new Set(basis), [...basis, ...fresh]];
    basis = independentLines(Matrix.fromRows(transposed(all))).columns.map((k) => all[k]);
    fresh = basis.filter((vector) => !known.has(vector)).map((vector) => apply(a, vector));
  }
  return basis;
}

/** Aᵀ must be stable on the vectors W that are orthogonal to all that B can reach. */
function requireStabilizable(a: Rows<Real>, b: Rows<Real>): void {
  const reached = controllableSpace(a, b);
  if (reached.length === a.length) return;
  const w = rationalIfPossible(nullSpace(Matrix.fromRows([...reached, a.map(() => Rational.ZERO)])));
  const restricted = leftDivide(times(w, transposed(w)), times(w, transposed(times(w, a))));
  if (!roughSpectrum(restricted).every(isLeft))
    throw noSolution("(A, b) is not stabilizable, as b cannot reach a mode of A that is not stable");
}

/** The null space of sign H + I = [U, V] is the stable subspace, which [I; X] spans. So VᵀV·X = −VᵀU. */
function solutionInBalls(hamiltonian: Rows<Real>, precision: number): balls.BallMatrix {
  const h = ballRows(hamiltonian, precision);
  const n = h.length / 2;
  const modulus = squareRoot(balls.product(h, h, precision), precision);
  const z = balls.shifted(balls.solved(h, modulus, precision).solution, 1, precision);
  const normal = balls.product(transposed(z).slice(n), z, precision);
  const gram = normal.map((row) => row.slice(n));
  const sides = normal.map((row) => row.slice(0, n).map((x) => x.negated()));
  return balls.solved(gram, sides, precision).solution;
}

function decideEntries(
  [a, g, q]: readonly Exact[],
  inBalls: (precision: number) => balls.BallMatrix,
): (i: number, j: number) => Knowledge {
  const resolvent = new Resolvent(a);
  // If Q is zero and A is stable on the span of the Aᵏe_j, that span lies in the stable subspace.
  const isUnobserved = a.map((_, j) =>
    once(
      () =>
        q[j][j].isZero &&
        isZeroMatrix(times(q, resolvent.numerators(j))) &&
        range(0, a.length).every((i) => resolvent.poles(i, j).every(isLeft)),
    ),
  );
  const rational = once(() => {
    const x = guessRational(inBalls, [...a, ...g, ...q]);
    if (!x) return undefined;
    const closedLoop = minus(a, times(g, x));
    const residual = plus(plus(times(transposed(a), x), times(x, closedLoop)), q);
    return isZeroMatrix(residual) && roughSpectrum(closedLoop).every(isLeft) ? x : undefined;
  });
  return (i, j) => (isUnobserved[i]() || isUnobserved[j]() ? Rational.ZERO : rational()?.[i][j]);
}

function realSolution([a, b, q, r]: readonly Rows<Real>[], isEmbedded: boolean): Real[][] {
  requireStabilizable(a, b);
  const g = times(b, leftDivide(r, transposed(b)));
  const hamiltonian = [
    ...a.map((row, i) => [...row, ...g[i].map(negate)]),
    ...transposed(a).map((column, i) => [...q[i], ...column].map(negate)),
  ];
  const size = { rows: a.length, columns: a.length };
  if (atDoubledOrder(size, "full", () => roughSpectrum(hamiltonian).some(({ re }) => re.isZero)))
    throw noSolution("the Hamiltonian matrix has an eigenvalue on the imaginary axis");
  const inBalls = (precision: number): balls.BallMatrix => solutionInBalls(hamiltonian, precision);
  const decide = once(() => {
    const rationals = [a, g, q].map(exactRows);
    return rationals.every((rows) => rows !== undefined) ? decideEntries(rationals, inBalls) : undefined;
  });
  return entriesFromBalls({
    order: a.length,
    isEmbedded,
    name: "the Riccati solution",
    balls: inBalls,
    // X is Hermitian, so its diagonal is real.
    know: (i, j) => (isEmbedded && i === (j ^ 1) ? Rational.ZERO : decide()?.(i, j)),
  });
}

export function requireRiccatiSizes(a: Size, b: Size, q: Size, r?: Size): void {
  requireSquare("a Riccati equation", a);
  requireSize("b", b, { rows: a.rows, columns: b.columns });
  requireSize("q", q, a);
  if (r) requireSize("r", r, { rows: b.columns, columns: b.columns });
}

/** The Hermitian solution for which A − GX is stable. Q may be indefinite. */
export function riccati(
  a: GeneralMatrix,
  b: GeneralMatrix,
  q: GeneralMatrix,
  r: GeneralMatrix = identity(b.columns),
): Value[][] {
  requireRiccatiSizes(a, b, q, r);
  if (!isHermitian(q))
    throw new LastbitError("outside-domain", "q must be symmetric, or Hermitian if complex, but is not");
  located("r", () => requireDefinite(r));
  return throughEmbedding([a, b, q, r], (...operands) =>
    realSolution(
      operands.map((operand) => rationalIfPossible(operand.toRows())),
      operands[0] !== a,
    ),
  );
}
