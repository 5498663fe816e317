/** The properties that Brittin and Bueno prove, restated for ε = 2⁻⁵². The condition numbers are the oracle's. */

import type { Result } from "../../../core/answer.js";
import { LastbitError } from "../../../core/error.js";
import { Rational } from "../../../oracle/numbers/real.js";
import { toDouble } from "../../../oracle/numbers/rounding.js";
import type { LuCondition } from "../../../src/tridiagonal/lu-condition.js";
import type { Tridiagonal, TridiagonalFactors } from "../../../src/tridiagonal/tridiagonal.js";
import { inEpsilons } from "../answers/measure.js";
import { type Claim, EPSILON, type Evidence, epsilonText } from "../declarations/claim.js";

type ExactFactors = { readonly l: Rational[]; readonly u: Rational[] };
type ExactCondition = ExactFactors & { readonly max: Rational };

const CAVEAT = "no claim where ε·condC > 10⁻³";
const conditions = new WeakMap<Evidence, ExactCondition | undefined>();

function askCondition(evidence: Evidence): ExactCondition | undefined {
  try {
    return (evidence.ask("lu-condition") as { condC: ExactCondition }).condC;
  } catch (thrown) {
    if (thrown instanceof LastbitError && thrown.code === "singular") return undefined;
    throw thrown;
  }
}

const withinDomain = (condition?: ExactCondition): ExactCondition | undefined =>
  condition && EPSILON * toDouble(condition.max) <= 1e-3 ? condition : undefined;

/** condC, if the case is one that the claims cover. It costs more than the factors, so it is asked for once. */
function coveredCondition(evidence: Evidence): ExactCondition | undefined {
  if (!conditions.has(evidence)) conditions.set(evidence, withinDomain(askCondition(evidence)));
  return conditions.get(evidence);
}

function relativeAllowance(condition: ExactCondition | undefined, epsilons: (condC: number) => number) {
  const allowed = condition ? epsilons(toDouble(condition.max)) : Number.POSITIVE_INFINITY;
  return { measure: "relative", epsilons: allowed } as const;
}

function excess(what: string, gap: Rational, size: Rational, allowed: number): string | undefined {
  const epsilons = inEpsilons(gap.abs(), size.abs());
  if (epsilons <= allowed) return undefined;
  return `${what} is off by ${epsilonText(epsilons)} where ${epsilonText(allowed)} is allowed`;
}

/** L·U gives back the subdiagonal to ε/2, and the diagonal to 1.01ε of the terms that make it up. */
function residualFault({ l, u }: TridiagonalFactors, matrix: Required<Tridiagonal>): string | undefined {
  const { subdiagonal: c, diagonal: a, superdiagonal: b, shift } = matrix;
  const below = c.map((entry, k) =>
    excess(`(L·U)[${k + 1}][${k}]`, Rational.of(l[k]).times(u[k]).minus(entry), Rational.of(entry), 0.5),
  );
  const on = a.map((entry, k) => {
    const product = k === 0 ? Rational.ZERO : Rational.of(l[k - 1]).times(b[k - 1]);
    const terms = product.abs().plus(Math.abs(entry)).plus(Math.abs(u[k]));
    return excess(`(L·U)[${k}][${k}]`, product.plus(u[k]).plus(shift).minus(entry), terms, 1.01);
  });
  return [...below, ...on].find(Boolean);
}

/** Each entry is within 2ε times its own condition number. */
function entryFault(result: TridiagonalFactors, evidence: Evidence): string | undefined {
  const condition = coveredCondition(evidence);
  if (!condition) return undefined;
  const faults = (["l", "u"] as const).flatMap((name) =>
    (evidence.truth as ExactFactors)[name].map((truth, k) =>
      excess(`result.${name}[${k}]`, truth.minus(result[name][k]), truth, 2 * toDouble(condition[name][k])),
    ),
  );
  return faults.find(Boolean);
}

export function luClaim(basis: Claim["basis"]): Claim {
  return {
    statement: "2ε·condC in each entry, and a small residual",
    basis,
    caveat: `${CAVEAT}, but for the residual`,
    allowance: (evidence) => relativeAllowance(coveredCondition(evidence), (condC) => 2 * condC),
    invariant: (result: Result, evidence) =>
      residualFault(result as TridiagonalFactors, evidence.params) ??
      entryFault(result as TridiagonalFactors, evidence),
  };
}

export const compensatedClaim: Claim = {
  statement: "ε",
  basis: "observed",
  caveat: `${CAVEAT}; entries and factors within 2^±900`,
  allowance: (evidence) => relativeAllowance(coveredCondition(evidence), () => 1),
};

/** 1 ≤ condC ≤ condB ≤ 3·condC for every entry that is not zero, up to the error that the claim allows. */
function equivalenceFault({ condC, condB }: LuCondition, n: number): string | undefined {
  const slack = 1 + 8 * EPSILON * (condC.max + n);
  const faults = (["l", "u"] as const).flatMap((name) =>
    condC[name].map((c, k) => {
      const b = condB[name][k];
      const holds = c === 0 ? b === 0 : 1 <= slack * c && c <= slack * b && b <= 3 * slack * c;
      return holds
        ? undefined
        : `${name}[${k}] has condC ${c} and condB ${b}, against the order that is claimed`;
    }),
  );
  return faults.find(Boolean);
}

export const conditionClaim: Claim = {
  statement: "4ε(condC + n), and 1 ≤ condC ≤ condB ≤ 3·condC",
  basis: "observed",
  caveat: CAVEAT,
  allowance: ({ truth, n }) =>
    relativeAllowance(withinDomain((truth as { condC: ExactCondition }).condC), (condC) => 4 * (condC + n)),
  invariant: (result: Result, { n }) => equivalenceFault(result as LuCondition, n),
};
