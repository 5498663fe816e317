/** On which half-line a basis with deg p_j = j is strictly totally positive, and where that half-line ends. */
import { LastbitError } from "../../core/error.js";
import { clearDenominators } from "../algebra/denominators.js";
import { requireTime } from "../limits.js";
import type { Matrix } from "../matrix.js";
import { max, negate } from "../numbers/arithmetic.js";
import { lazyReals } from "../numbers/lazy.js";
import type { Rational, Real } from "../numbers/real.js";
import { derivative, mirrored, type Polynomial, product, quotient, trimmed } from "./integer-polynomial.js";
import { integerRoots } from "./roots.js";

export function positivitySide(coefficients: Matrix<Rational>): "right" | "left" | "none" {
  const signs = coefficients.toRows().map((row, i) => {
    if (row.every((c, k) => k <= i || c.isZero)) return row[i].sign;
    throw new LastbitError(
      "outside-domain",
      `the basis must be triangular, but polynomial ${i} has a degree above ${i}`,
    );
  });
  if (signs.every((sign) => sign > 0)) return "right";
  return signs.every((sign, i) => sign === (-1) ** i) ? "left" : "none";
}

/** The Wronskians of all runs of consecutive polynomials, each from shorter runs by an exact division. */
function* wronskians(basis: readonly Polynomial[]): Generator<Polynomial> {
  let [shorter, runs]: (readonly Polynomial[])[] = [basis.map(() => [1n]), basis];
  while (runs.length > 1) {
    // A run from p_0 has a constant Wronskian. The last polynomials come first, as their roots lie farthest out.
    yield* runs.slice(1).reverse();
    const longer = runs.slice(1).map((g, i) => {
      const f = runs[i];
      const [ahead, behind] = [product(f, derivative(g)), product(g, derivative(f))];
      return quotient(trimmed(ahead.map((c, k) => c - (behind[k] ?? 0n))), shorter[i + 1]) as Polynomial;
    });
    [shorter, runs] = [runs, longer];
  }
}

/** The Taylor coefficients of f at x, up to positive factors. */
function taylorAt(f: Polynomial, x: Rational): bigint[] {
  const [p, q] = x.toIntegers();
  const c = f.map((coefficient, k) => coefficient * q ** BigInt(f.length - 1 - k));
  for (let i = 0; i < c.length; i++) {
    requireTime();
    for (let k = c.length - 2; k >= i; k--) c[k] += p * c[k + 1];
  }
  return c;
}

/** By Descartes' rule, for a positive leading coefficient. */
const hasNoRootAbove = (f: Polynomial, x: Rational): boolean => taylorAt(f, x).every((c) => c >= 0n);

/** True proves it. False proves nothing, since Descartes' rule also counts complex roots. */
function isOutermostRoot(polynomials: readonly Polynomial[], x: Rational): boolean {
  return polynomials.some((f) => taylorAt(f, x)[0] === 0n) && polynomials.every((f) => hasNoRootAbove(f, x));
}

function realRoots(f: Polynomial): Real[] {
  const roots = integerRoots(f);
  const places = roots(8).flatMap(({ im }, k) => (im.isZero ? [k] : []));
  const enclose = (bits: number) => {
    const balls = roots(bits + 2);
    return places.map((k) => balls[k].re.enclosure());
  };
  return lazyReals(places.length, { enclose });
}

/**
 * The end τ of the half-line. As the nodes cluster at t, the collocation matrix is totally positive just when the
 * Taylor coefficients at t are, so τ is the outermost real root of a Wronskian of consecutive polynomials. For
 * orthogonal polynomials that is a zero of the last one, and the others need not be formed.
 */
export function positivityThreshold(coefficients: Matrix<Rational>, isOrthogonal = false): Real {
  const side = positivitySide(coefficients);
  if (side === "none")
    throw new LastbitError("outside-domain", "the basis is totally positive on no half-line");
  if (coefficients.rows < 2) {
    throw new LastbitError(
      "outside-domain",
      "a basis of one polynomial has no threshold: n must be at least 2",
    );
  }
  const basis = coefficients.toRows().map((row) => {
    const f = trimmed(clearDenominators(row).integers);
    return side === "left" ? mirrored(f) : f;
  });
  const candidates = (): Iterable<Polynomial> => (isOrthogonal ? basis.slice(-1) : wronskians(basis));
  const roots: Real[] = [];
  let reached: Rational | undefined;
  for (const f of candidates()) {
    if (reached && hasNoRootAbove(f, reached)) continue;
    roots.push(...realRoots(f));
    if (roots.length > 0) reached = max(roots).enclose(16).lower;
  }
  const [end] = lazyReals(1, {
    enclose: (bits) => [max(roots).enclose(bits)],
    equals: (_, x) => isOutermostRoot([...candidates()], x) || undefined,
  });
  return side === "left" ? negate(end) : end;
}
