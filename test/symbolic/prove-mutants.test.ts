import fc from "fast-check";
import { expect, test } from "vitest";
import { LastbitError } from "../../core/error.js";
import { bd } from "../../oracle/algebra/neville.js";
import { Matrix } from "../../oracle/matrix.js";
import { Rational } from "../../oracle/numbers/real.js";
import { toDouble } from "../../oracle/numbers/rounding.js";
import { entriesOf, writtenBd } from "../../symbolic/family/matrix.js";
import { mapBindings } from "../../symbolic/formula/bindings.js";
import { doubles, evaluateExactly, parseFormula, reals } from "../../symbolic/index.js";
import { proveBd } from "../../symbolic/prove/prove.js";
import { stated } from "./families.js";

const ORDER = 3;

/** Right for all q and a in general position. */
const RIGHT = [
  { entry: "binomial(i, j)*q^(i - j + 2)", lower: "q", pivot: "q^2", upper: "0" },
  {
    entry: "q^abs(i - j)",
    lower: "if(j == 0, q, 0)",
    pivot: "if(i == 0, 1, (1 - q)*(1 + q))",
    upper: "if(i == 0, q, 0)",
  },
  {
    entry: "product(a + 1 + k, k, 0, i + j - 1)",
    lower: "a + i",
    pivot: "factorial(i)*product(a + k, k, 1, i)",
    upper: "a + j",
  },
  { entry: "(q + i)^j", lower: "1", pivot: "factorial(i)", upper: "q + i" },
  { entry: "if(i == j, a*a + q + r, 0)", lower: "0", pivot: "a*a + (q + r)", upper: "0" },
];

const BOUNDS = [
  {},
  { from: 0 },
  { above: 0 },
  { from: 1 },
  { above: 1 },
  { above: -1 },
  { above: 0, to: 1 },
  { from: -2, below: 0 },
];

/** Each leaves a formula F right at most parameters, or right but rounded otherwise. P is a parameter, and C a constant. */
const MUTATIONS = [
  "F",
  "if(P == C, 7, F)",
  "if(P > C, F, 7)",
  "if(P >= C, F, 7)",
  "if((P - C)^2 > 0, F, 7)",
  "if(q*a != 0, F, 7)",
  "if(P == C, (F + 1e9) - 1e9, F)",
  "(F)*(P - C)/(P - C)",
  "(F)*(q + a - C)/(q + a - C)",
  "(F) + (abs(P) - P)",
  "(F) + (max(P, C) - P)",
  "(F) + 0*sqrt(P - C)",
  "(F) + (P - C) - (P - C)",
  "(F)*floor(0.29*100)/29",
  "(F)*(0.1*10)",
  "(F)*(2^53 + 1 - 2^53)",
  "(F)*(P*P + (2 - r))/(P*P + (2 - r))",
  "(F) + binomial(r, 3)",
];

const mutants = fc.record({
  right: fc.constantFrom(...RIGHT),
  part: fc.constantFrom("pivot", "lower"),
  mutation: fc.constantFrom(...MUTATIONS),
  parameter: fc.constantFrom("q", "a"),
  constant: fc.constantFrom("0", "1", "2", "(-1)", "0.5"),
  q: fc.constantFrom(...BOUNDS),
  a: fc.constantFrom(...BOUNDS),
});

function familyOf({ right, part, mutation, parameter, constant, q, a }) {
  const { entry, ...parts } = right;
  const mutated = mutation.replaceAll("P", parameter).replaceAll("C", constant).replaceAll("F", parts[part]);
  const params = { q, a, r: { integer: true, from: 2, to: 3 } };
  return stated(JSON.stringify({ params, entry, bd: { ...parts, [part]: mutated } }));
}

/** The bounds themselves, the constants of the mutations, their neighbours, and a few values with all 53 bits. */
function valuesWithin({ from = -9, above = -9, to = 9, below = 9 }) {
  const values = [
    -2,
    -1,
    -0.5,
    0,
    0.5,
    1,
    2,
    1 + 2 ** -52,
    1 - 2 ** -53,
    -Math.SQRT2,
    -Math.LN2,
    Math.SQRT1_2,
    Math.E,
  ];
  return values.filter((x) => x >= from && x > above && x <= to && x < below);
}

function orNothing(compute) {
  try {
    return compute();
  } catch (error) {
    if (error instanceof LastbitError) return undefined;
    throw error;
  }
}

function bothAt(family, { n, r, q, a }) {
  const member = { integers: { n, r }, scalars: { q, a } };
  const exact = { ...mapBindings(member, Rational.of), integers: member.integers };
  const valuesOf = (rows) => rows.flat().map((x) => x.exact());
  return {
    member,
    right: orNothing(() => valuesOf(bd(Matrix.fromRows(entriesOf(family, reals, exact))))),
    written: orNothing(() => valuesOf(writtenBd(family, reals, exact))),
  };
}

const isExcepted = ({ exceptions = [] }, point) =>
  exceptions.some(
    ({ where }) => evaluateExactly(parseFormula(where.replace(/ = 0$/, ""), ["q", "a"]), point).isZero,
  );

test("what is called proved, bounded or refuted of a mutant is so, at random and boundary points", () => {
  const seen = { proved: 0, excepted: 0, bounded: 0, refuted: 0 };
  const property = fc.property(mutants, (mutant) => {
    const family = familyOf(mutant);
    const proof = proveBd(family, { maxOrder: ORDER, testOrder: ORDER });
    if (proof.wrong?.witness) {
      const { right, written } = bothAt(family, proof.wrong.witness.params);
      expect(right).toBeDefined();
      expect(`${written}`).not.toBe(`${right}`);
      seen.refuted++;
    }
    const n = proof.provedOrders.at(-1);
    const points = valuesWithin(mutant.q).flatMap((q) => valuesWithin(mutant.a).map((a) => ({ q, a })));
    for (const [k, point] of points.entries()) {
      const { member, right, written } = bothAt(family, { n: n ?? ORDER, r: 2 + (k % 2), ...point });
      if (n && isExcepted(proof, point)) seen.excepted++;
      else if (n) {
        expect(right).toBeDefined();
        expect(`${written}`).toBe(`${right}`);
        seen.proved++;
      }
      const epsilons = proof.roundings?.epsilons?.[member.integers.n - 1];
      if (epsilons === undefined || written === undefined) continue;
      for (const [place, double] of writtenBd(family, doubles, member).flat().entries()) {
        const error = toDouble(written[place].minus(double).abs());
        expect(error).toBeLessThanOrEqual(epsilons * Number.EPSILON * toDouble(written[place].abs()));
      }
      seen.bounded++;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(0);
});
