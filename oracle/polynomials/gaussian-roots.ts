import type { Complex } from "../../core/answer.js";
import { requireBits } from "../limits.js";
import { Ball } from "../numbers/ball.js";
import { once } from "../numbers/lazy.js";
import { Rational } from "../numbers/real.js";
import { ComplexBall, evaluate } from "./complex-ball.js";
import { commonFactor, type Polynomial, product, quotient, trimmed } from "./integer-polynomial.js";
import { integerRoots, type Roots } from "./roots.js";

/** re + i·im. The two need not have one degree, and either may be empty. */
export type GaussianPolynomial = Complex<Polynomial>;

function degreeOf({ re, im }: GaussianPolynomial): number {
  return Math.max(re.length, im.length) - 1;
}

/** re² + im², whose roots are those of f and their conjugates. */
export function timesConjugate({ re, im }: GaussianPolynomial): Polynomial {
  const [longer, shorter] = [re, im]
    .map((part) => (part.length > 0 ? product(part, part) : []))
    .sort((f, g) => g.length - f.length);
  return trimmed(longer.map((c, k) => c + (shorter[k] ?? 0n)));
}

function ballCoefficients(f: GaussianPolynomial, precision: number): ComplexBall[] {
  const ball = (c = 0n): Ball => Ball.of(Rational.of(c), precision);
  return Array.from({ length: degreeOf(f) + 1 }, (_, k) => new ComplexBall(ball(f.re[k]), ball(f.im[k])));
}

/** The roots of a nonzero polynomial. The real ones and the conjugate pairs are those of the factor that its parts share. */
export function gaussianRoots({ re, im }: GaussianPolynomial): Roots {
  if (re.length === 0 || im.length === 0) return integerRoots(re.length === 0 ? im : re);
  const { common } = commonFactor(re, im);
  const [u, v] = [re, im].map((part) => quotient(part, common) as Polynomial);
  const groups = [integerRoots(common), unpairedRoots({ re: u, im: v })];
  return (bits) => groups.flatMap((roots) => roots(bits));
}

/**
 * The parts of h are coprime, so h shares no root with its conjugate. Each root z of their product then belongs to
 * just one of them, with its whole multiplicity: to h if h(z̄) ≠ 0.
 */
function unpairedRoots(h: GaussianPolynomial): Roots {
  const candidates = integerRoots(timesConjugate(h));
  const own = once(() => {
    for (let bits = 128; ; bits *= 2) {
      requireBits(bits);
      const coefficients = ballCoefficients(h, bits);
      const kept = candidates(bits).flatMap((z, k) =>
        evaluate(coefficients, z.conjugate(), bits).isNonzero ? [k] : [],
      );
      if (kept.length === degreeOf(h)) return kept;
    }
  });
  return (bits) => {
    const [kept, roots] = [own(), candidates(bits)];
    return kept.map((k) => roots[k]);
  };
}
