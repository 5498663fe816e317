import { LastbitError } from "../../../core/error.js";
import { Matrix } from "../../matrix.js";
import { integerPower, minus, product, times } from "../../numbers/arithmetic.js";
import { exp, log, power } from "../../numbers/elementary.js";
import { requireTotalBits } from "../../numbers/range.js";
import { Rational, type Real } from "../../numbers/real.js";
import { collocationMatrix } from "./collocation.js";

/** Past this, q^α is enclosed even where it is rational: its exact terms would be too long to work with. */
const MAX_EXACT_POWER = 256;

/** With z = q^α, t^k has in L_m the coefficient (−z)^k·q^(k²)·(1 − z·q^(k+1))⋯(1 − z·q^m) / ((q; q)_k·(q; q)_(m−k)). */
function coefficients(n: number, q: Rational, alpha: Rational): Real[][] {
  if (n === 1) return [[Rational.ONE]];
  if (q.abs().equals(1))
    throw new LastbitError("outside-domain", "q must not be 1 or −1, where (q; q)_m is zero");
  const longest = (n - 1) ** 2 * q.termBits;
  requireTotalBits(longest, (longest * n * n) / 2);
  const z = q.sign > 0 && alpha.compare(MAX_EXACT_POWER) > 0 ? exp(times(alpha, log(q))) : power(q, alpha);
  const pochhammer = [Rational.ONE];
  for (let m = 1; m < n; m++) pochhammer.push(pochhammer[m - 1].times(Rational.ONE.minus(q.pow(m))));
  let numerators: Real[] = [];
  return pochhammer.map((_, m) => {
    const factor = minus(1, times(z, q.pow(m)));
    const leading = product([integerPower(z, m), q.pow(m * m), (-1) ** m]);
    numerators = [...numerators.map((numerator) => times(numerator, factor)), leading];
    return pochhammer.map((_, k) =>
      k > m ? Rational.ZERO : times(numerators[k], pochhammer[k].times(pochhammer[m - k]).reciprocal()),
    );
  });
}

/** L_j^(α)(t_i; q) for any nodes. Its entries are enclosed where q^α is irrational. */
export function qLaguerreMatrix(nodes: readonly Rational[], q: Rational, alpha: Rational): Matrix {
  const n = nodes.length;
  return collocationMatrix(
    nodes,
    Matrix.built(n, n, () => coefficients(n, q, alpha)),
  );
}
