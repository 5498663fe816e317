/** The entries of a Gram matrix, by Euler's two integrals. `gamma` refuses an exponent at which they diverge. */
import { constant, negated, over, product, times } from "../algebra/factored.js";
import type { Formula } from "../formula/tree.js";
import type { Reader, Scope } from "./reader.js";
import { refuse } from "./refusal.js";
import { exponentOf, powerTerm } from "./terms/powers.js";
import { IN_UNIT_INTERVAL, ON_HALF_LINE } from "./terms/signs.js";
import type { Term } from "./terms/terms.js";

type Integrand = (t: Term) => Term;

/** On [0, 1], c·xʳ(1 − x)ˢ gives c·Γ(r + 1)·Γ(s + 1)/Γ(r + s + 2). */
function betaIntegral(reader: Reader, at: Integrand): Term {
  const { terms } = reader;
  const x = terms.real(IN_UNIT_INTERVAL);
  const integrand = at(x.term);
  reader.requireNonzero(integrand);
  // A whole power of 1 − x is kept as one of x − 1.
  const rest = terms.minus(constant(1), x.term);
  const [r, whole, real] = [x.term, negated(rest), rest].map((base) => exponentOf(terms, integrand, base));
  const s = terms.plus(whole, real);
  const c = terms.reduced(over(integrand, times(reader.power(x.term, r), reader.power(rest, s))));
  if ([c, r, s].some((part) => terms.mentions(part, x))) refuse("the integral is no Beta integral");
  const [left, right] = [r, s].map((exponent) => terms.plus(exponent, constant(1)));
  return over(product([c, reader.gamma(left), reader.gamma(right)]), reader.gamma(terms.plus(left, right)));
}

/** On [0, ∞), c·xʳ·exp(−λx) with λ > 0 gives c·Γ(r + 1)/λʳ⁺¹. */
function gammaIntegral(reader: Reader, at: Integrand): Term {
  const { terms } = reader;
  const x = terms.real(ON_HALF_LINE);
  const integrand = at(x.term);
  reader.requireNonzero(integrand);
  const [r, exponent] = [x.term, undefined].map((base) => exponentOf(terms, integrand, base));
  const decay = terms.minus(exponent, terms.substituted(exponent, x.number, constant(0)));
  const rate = negated(over(decay, x.term));
  const c = over(
    integrand,
    times(reader.power(x.term, r), powerTerm(terms, { exponent: decay, isWhole: false })),
  );
  if ([c, r, rate].some((part) => terms.mentions(part, x)) || !reader.isPositive(rate))
    refuse("the integral is no Gamma integral");
  const next = terms.plus(r, constant(1));
  return over(times(c, reader.gamma(next)), reader.power(rate, next));
}

export function integral(reader: Reader, [from, to]: readonly Formula[], scope: Scope, at: Integrand): Term {
  const { terms } = reader;
  const end = (node: Formula): Term => reader.term(node, scope);
  if (to.kind === "infinity") return gammaIntegral(reader, (x) => at(terms.plus(end(from), x)));
  if (from.kind === "infinity") return gammaIntegral(reader, (x) => at(terms.minus(end(to), x)));
  const width = terms.minus(end(to), end(from));
  return times(
    width,
    betaIntegral(reader, (x) => at(terms.plus(end(from), times(width, x)))),
  );
}
