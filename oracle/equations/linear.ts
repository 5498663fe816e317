/** Sylvester's and Lyapunov's equations. By Cayley and Hamilton each is a system of order n, and not n². */
import type { Rows } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { transposed } from "../../core/lists.js";
import { requireSize, requireSquare } from "../../core/size.js";
import { solveMany } from "../algebra/solve.js";
import { rank } from "../complex/algebra.js";
import { characteristicPolynomial } from "../complex/characteristic.js";
import { throughEmbedding } from "../complex/embedding.js";
import {
  asGaussian,
  asMatrix,
  conjugate,
  type Gaussian,
  negated,
  ONE,
  plusMultiple,
  product,
  ratio,
  scalarMatrix,
  scaledMatrices,
  whole,
  ZERO,
} from "../complex/gaussian.js";
import { ComplexMatrix, type GeneralMatrix } from "../complex/matrix.js";
import { isHermitian } from "../complex/spectra.js";
import { partsOf, type Value } from "../complex/value.js";
import { once } from "../numbers/lazy.js";
import type { Rational } from "../numbers/real.js";

type Integers = Rows<Gaussian>;

/** A·X·E − X·D = scale·C, where D and E commute. */
interface Equation {
  readonly a: Integers;
  readonly e: Integers;
  readonly d: Integers;
  readonly c: Integers;
  readonly scale: Rational;
  /** What makes it singular, in its own terms. */
  readonly clash: string;
  /** Whether X is known to be Hermitian. */
  readonly isHermitian?: boolean;
}

type Side = Pick<Equation, "c" | "scale" | "isHermitian">;

const PROBLEM = "a matrix equation";

const mapped = (a: Integers, change: (x: Gaussian) => Gaussian): Integers => a.map((row) => row.map(change));
const adjoint = (a: Integers): Integers => transposed(mapped(a, conjugate));
const isReal = (a: Integers): boolean => a.every((row) => row.every(({ im }) => im === 0n));

/** M = Σ χₖ·Dᵏ·Eⁿ⁻ᵏ, for the characteristic polynomial χ of A. */
function systemOf({ d, e }: Equation, chi: readonly Gaussian[]): Integers {
  let power: Integers = scalarMatrix(d.length, ONE);
  let sum = scalarMatrix(d.length, chi[0]);
  for (const coefficient of chi.slice(1)) {
    power = product(power, d);
    sum = plusMultiple(product(sum, e), coefficient, power);
  }
  return sum;
}

/** X·M, which is Σ χₖ·Tₖ·Eⁿ⁻ᵏ for Tₖ = X·Dᵏ − Aᵏ·X·Eᵏ, as χ(A) = 0. The equation gives Tₖ₊₁ = A·Tₖ·E − C·Dᵏ. */
function sidesOf({ a, e, d, c }: Equation, chi: readonly Gaussian[]): Integers {
  let term = mapped(c, () => ZERO);
  let [sum, side] = [term, c];
  for (const coefficient of chi.slice(1)) {
    term = plusMultiple(product(product(a, term), e), negated(ONE), side);
    side = product(side, d);
    sum = plusMultiple(product(sum, e), coefficient, term);
  }
  return sum;
}

/** Only the test for singularity is done at once. */
function solved(equation: Equation): Value[][] {
  const { a, d, c, scale, clash } = equation;
  const chi = characteristicPolynomial(asMatrix(a)).map(asGaussian);
  const system = systemOf(equation, chi);
  const turned = asMatrix(transposed(system));
  if (rank(turned) < d.length)
    throw new LastbitError("singular", `the equation has no single solution: ${clash}`);
  const isComplex = ![a, d, c, equation.e].every(isReal);
  // Zero imaginary parts on the diagonal would force the dear exact route. X + i·scale·I has none.
  const isLifted = isComplex && equation.isHermitian;
  const sides = once(() => {
    const plain = sidesOf(equation, chi);
    return isLifted ? plusMultiple(plain, { re: 0n, im: 1n }, system) : plain;
  });
  const right = ComplexMatrix.of(d.length, a.length, (j, i) => ratio(sides()[i][j], ONE, scale));
  const x = transposed(throughEmbedding([turned, isComplex ? right : right.re], solveMany));
  return isLifted ? x.map((row, i) => row.with(i, partsOf(row[i]).re)) : x;
}

/** The X with A·X + X·B = C. */
export function sylvester(a: GeneralMatrix, b: GeneralMatrix, c: GeneralMatrix): Value[][] {
  requireSquare("a Sylvester equation", a);
  requireSize("b", b, { rows: b.rows, columns: b.rows });
  requireSize("c", c, { rows: a.rows, columns: b.rows });
  const [both, side] = [scaledMatrices([a, b], PROBLEM), scaledMatrices([c], PROBLEM)];
  const solution = (left: Integers, right: Integers, sides: Integers): Value[][] =>
    solved({
      a: left,
      e: scalarMatrix(right.length, ONE),
      d: mapped(right, negated),
      c: sides,
      scale: side.scale.over(both.scale),
      clash: "an eigenvalue of A is minus one of B",
    });
  const [[left, right], [sides]] = [both.integers, side.integers];
  // The work grows with the degree of χ, so that of the smaller matrix is taken.
  if (a.rows <= b.rows) return solution(left, right, sides);
  return transposed(solution(transposed(right), transposed(left), transposed(sides)));
}

/** A as scale·Z, and the equation's right side, −C. */
function lyapunovData(a: GeneralMatrix, c: GeneralMatrix): { z: Integers; scale: Rational; side: Side } {
  requireSquare("a Lyapunov equation", a);
  requireSize("c", c, a);
  const [own, given] = [scaledMatrices([a], PROBLEM), scaledMatrices([c], PROBLEM)];
  const side = { c: mapped(given.integers[0], negated), scale: given.scale, isHermitian: isHermitian(c) };
  return { z: own.integers[0], scale: own.scale, side };
}

/** The X with A·X + X·Aᴴ + C = 0. */
export function lyapunov(a: GeneralMatrix, c: GeneralMatrix): Value[][] {
  const { z, scale, side } = lyapunovData(a, c);
  return solved({
    ...side,
    a: z,
    e: scalarMatrix(a.rows, ONE),
    d: mapped(adjoint(z), negated),
    scale: side.scale.over(scale),
    clash: "an eigenvalue of A is minus the conjugate of one",
  });
}

/** The X with A·X·Aᴴ − X + C = 0. */
export function discreteLyapunov(a: GeneralMatrix, c: GeneralMatrix): Value[][] {
  const { z, scale, side } = lyapunovData(a, c);
  // With scale² = p/q, this is Z·X·pZᴴ − qX = −qC.
  const [p, q] = scale.pow(2).toIntegers();
  return solved({
    ...side,
    a: z,
    e: product(adjoint(z), scalarMatrix(a.rows, whole(p))),
    d: scalarMatrix(a.rows, whole(q)),
    scale: side.scale.times(q),
    clash: "an eigenvalue of A times the conjugate of one is 1",
  });
}
