import fc from "fast-check";
import { expect, test } from "vitest";
import { LastbitError } from "../../../core/error.js";
import { range } from "../../../core/lists.js";
import { bd } from "../../../oracle/algebra/neville.js";
import { Matrix } from "../../../oracle/matrix.js";
import { sign } from "../../../oracle/numbers/arithmetic.js";
import { integerChoices, isMember, sampleMember, wideMember } from "../../../symbolic/family/samples.js";
import { specialMembers } from "../../../symbolic/family/special-points.js";
import { attempt } from "../../../symbolic/formula/time-limit.js";
import { Work } from "../../../symbolic/formula/work.js";
import { decideAllOrders } from "../../../symbolic/prove/all-orders.js";
import { matrixAt, wrongAtOnePoint, wrongAtSpecialPoint } from "../../../symbolic/prove/at-points.js";
import { familyOf, RIGHT } from "./right.js";

const MUTANTS = Number(process.env.LASTBIT_MUTANTS ?? 300);
/** No mutation has a constant above 6, so each that is wrong shows by this order. */
const ORDERS = [1, 2, 3, 5, 9];

/** What a mutation does to an index or a number T. Many leave it as it is, but only a careful reading shows which. */
const OF_TOKENS = [
  "(T + 1)",
  "(T - 1)",
  "(-T)",
  "(2*T)",
  "i",
  "j",
  "n",
  "min(T, C)",
  "max(T, C)",
  "max(T, 0)",
  "min(T, n)",
  "abs(T)",
  "abs(T - C) + C",
  "(T + C - C)",
  "sum(1, y, 1, T)",
  "binomial(T, 1)",
  "(T*T/T)",
];

/** What it does to a whole formula F, with an index I and a real parameter P. */
const OF_FORMULAS = [
  "(F)*(I - C)/(I - C)",
  "(F)*(I + C)/(I + C)",
  "(F)*(I - j - C)/(I - j - C)",
  "(F)*(I*I - C)/(I*I - C)",
  "(F)*(2^I - 2^C)/(2^I - 2^C)",
  "(F)*(1 + binomial(I, C))",
  "(F)*(1 + binomial(I - n, C))",
  "(F)*(1 + binomial(j, i + C))",
  "(F)*product(2, y, C, I)",
  "(F)*product(2, y, 1, I - C)/2^(I - C)",
  "(F)*product(2, y, 1, I + C)/2^(I + C)",
  "(F)*product(y + C, y, 1, I)*factorial(C)/factorial(I + C)",
  "(F)*product(y - C, y, 1, I)/product(I + 1 - y - C, y, 1, I)",
  "(F)*product((2*y)*(2*y - 1), y, 1, I)/factorial(2*I)",
  "(F)*product(if(y == C, 1, y), y, 1, I)*max(C, 1)/factorial(I)",
  "(F)*(1 + product(y - C, y, 0, I + 6))",
  "(F)*(1 + product(y - I, y, 0, C))",
  "(F)*(sum(2^y, y, 0, I - 1) + 1)/2^I",
  "(F)*(1 + sum(y, y, C, I) - (I + C)*(I - C + 1)/2)",
  "(F)*(-1)^(I*(I + C))",
  "(F)*(-1)^(I*(I - 1)/2*C)",
  "(F)*sqrt((I - C)^2)/(I - C)",
  "(F)*(1 + 0^(I + C))",
  "(F)*factorial(n - I - C)/factorial(n - I - C)",
  "if(I == C, 2*(F), F)",
  "if(I < n + C - 2, F, 0)",
  "if(i - j > C, 0, F)",
  "if(2*i > 3*j + C, F, (F)*1)",
  "(F)*2^I",
  "(F)*(P - C)/(P - C)",
  "(F)*(P + I - C)/(P + I - C)",
  "(F)*sqrt(P^2)/P",
  "(F)*(P^I - P^C)/(P^I - P^C)",
  "(F)*(1 + (P - 1)*sum(P^y, y, 0, I - C))/P^(I - C + 1)",
  "(F)*product(P + y, y, 0, I)/product(P + I - y, y, C, I + C)",
  "(F)*product(P + y, y, 0, I)/product(P + I + C - y, y, C, I + C)",
];

/** Other bounds leave the BD right, and change its signs. */
const BOUNDS = [{}, { from: 0 }, { above: 0 }, { above: -1 }, { below: 0 }, { from: 1 }, { above: 0, to: 1 }];

const mutations = fc.record({
  place: fc.noBias(fc.nat(999)),
  token: fc.noBias(fc.nat(999)),
  pattern: fc.constantFrom(...OF_TOKENS, ...OF_FORMULAS),
  constant: fc.integer({ min: 0, max: 6 }),
  index: fc.constantFrom("i", "j"),
});

const mutants = fc.record({
  right: fc.constantFrom(...Object.values(RIGHT)),
  mutation: mutations,
  bounds: fc.option(fc.constantFrom(...BOUNDS), { freq: 2 }),
});

function mutated(text, { token, pattern, constant, index }, real) {
  const filled = pattern.replaceAll("C", constant).replaceAll("I", index).replaceAll("P", real);
  const tokens = [...text.matchAll(/\b(?:[ijrc]|\d+)\b/g)];
  if (OF_FORMULAS.includes(pattern) || tokens.length === 0) return filled.replace(/[FT]/g, text);
  const { 0: found, index: at } = tokens[token % tokens.length];
  return `${text.slice(0, at)}(${filled.replaceAll("T", found)})${text.slice(at + found.length)}`;
}

function mutantOf({ right, mutation, bounds }) {
  const copy = structuredClone(right);
  const holders = [
    ...[copy.bd, copy.define ?? {}].flatMap((table) => Object.keys(table).map((key) => [table, key])),
    [copy, "entry" in copy ? "entry" : "basis"],
  ];
  const [table, key] = holders[mutation.place % holders.length];
  const reals = Object.entries(copy.params ?? {}).filter(([, { integer }]) => !integer);
  const [real = "3"] = reals.map(([name, { list }]) => (list ? `${name}[i]` : name));
  table[key] = mutated(table[key], mutation, real);
  for (const [name, { list }] of bounds ? reals : []) copy.params[name] = { list, ...bounds };
  return attempt(() => familyOf(copy));
}

/** At random points, on the bounds and at short numbers, wherever the matrix has a value. */
function expectOnDomain(family, { allParameters, totalPositivity }) {
  const integers = integerChoices(family, 4).at(-1);
  const members = [
    sampleMember(family, integers, 10),
    ...range(0, 3).map((seed) => wideMember(family, integers, 10, seed)),
    ...specialMembers(family, integers, [], 4),
  ];
  for (const member of members.filter((each) => isMember(family, each))) {
    const a = attempt(() => Matrix.fromRows(matrixAt(family, member)));
    if (a instanceof LastbitError) continue;
    if (allParameters) expect(wrongAtSpecialPoint(family, member)).toBeUndefined();
    if (!totalPositivity) continue;
    const signs = bd(a).flatMap((row, i) =>
      row.map((x, j) => sign(x) - Number(i === j || totalPositivity === "strict")),
    );
    expect(Math.min(...signs)).toBeGreaterThanOrEqual(0);
  }
}

test("nothing that is proved of a mutant differs from exact elimination", () => {
  const seen = { proved: 0, positive: 0, refused: 0 };
  const property = fc.property(mutants, (mutant) => {
    const family = mutantOf(mutant);
    fc.pre(!(family instanceof LastbitError));
    const { theorem } = decideAllOrders(family);
    seen[theorem ? "proved" : "refused"]++;
    if (!theorem) return;
    for (const n of ORDERS)
      expect(wrongAtOnePoint(family, integerChoices(family, n).at(-1), new Work(1e8))).toBeUndefined();
    expectOnDomain(family, theorem);
    if (theorem.totalPositivity) seen.positive++;
  });
  fc.assert(property, { numRuns: MUTANTS, endOnFailure: true });
  console.info(seen);
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(MUTANTS / 10);
});
