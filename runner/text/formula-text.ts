import { PARTS, statedBounds } from "../../symbolic/family/formulas.js";
import type { Scope } from "../../symbolic/family/samples.js";
import { positionText } from "../../symbolic/formula/tree.js";
import type { Guess } from "../../symbolic/guess/guess.js";
import type { Open } from "../../symbolic/prove/all-orders.js";
import type { Exception } from "../../symbolic/prove/identity.js";
import type { ProductProof, Proof } from "../../symbolic/prove/prove.js";
import type { Roundings } from "../../symbolic/prove/roundings.js";
import type { WrongEntry } from "../../symbolic/prove/wrong-entry.js";
import { printable } from "./printable.js";

/** Increasing integers, with each run as "3 to 9". */
function runsText(values: readonly number[]): string {
  const starts = [...values.keys()].filter((k) => values[k - 1] !== values[k] - 1);
  const runs = starts.map((start, k) => values.slice(start, starts[k + 1]));
  return runs.map((run) => (run.length > 1 ? `${run[0]} to ${run.at(-1)}` : run[0])).join(", ");
}

function ordersText(orders: readonly number[]): string {
  return `${orders.length === 1 ? "order" : "orders"} ${runsText(orders)}`;
}

function valuesText(values: object): string {
  return Object.entries(values)
    .map(([name, value]) => `${name} = ${JSON.stringify(value)}`)
    .join(", ");
}

/** ", with r = 0, 1, 2, 3", or nothing. */
function integersText({ integers = {} }: Scope): string {
  const values = Object.entries(integers).map(([name, tried]) => `${name} = ${tried.join(", ")}`);
  return values.length > 0 ? `, with ${values.join(" and ")}` : "";
}

function realsText({ reals = {} }: Scope): string {
  const each = Object.entries(reals).map(([name, { list, named, ...bounds }]) => {
    const { from, above, to, below } = statedBounds(bounds, named);
    const listed = (text: string): string => (list ? `${text} (${list})` : text);
    const lower = from === undefined ? above !== undefined && `${above} < ` : `${from} ≤ `;
    const upper = to === undefined ? below !== undefined && ` < ${below}` : ` ≤ ${to}`;
    if (lower && !upper) return listed(`${name} ${from === undefined ? `> ${above}` : `≥ ${from}`}`);
    const bounded = lower || upper ? `${lower || ""}${name}${upper || ""}` : `real ${name}`;
    return listed(bounded);
  });
  return each.length > 0 ? ` for all ${each.join(" and ")}` : "";
}

function testedIntegersText({ orders, choices }: NonNullable<Proof["testedIntegers"]>): string {
  const names = Object.keys(choices[0]);
  const values = names.map((name) => {
    const distinct = new Set(choices.map((choice) => choice[name]));
    return `${name} = ${runsText([...distinct].sort((a, b) => a - b))}`;
  });
  const which =
    names.length === 1 ? values[0] : `${choices.length} of the combinations of ${values.join(" and ")}`;
  return `Tested, not proved: it holds at ${ordersText(orders)} with ${which}.`;
}

const MAX_EXCEPTIONS_STATED = 6;

function exceptionsText(exceptions: readonly Exception[] = []): string {
  const stated = exceptions.slice(0, MAX_EXCEPTIONS_STATED).map(({ where }) => where);
  const rest = exceptions.length - stated.length;
  if (stated.length === 0) return "";
  return `, except where ${stated.join(" or ")}${rest > 0 ? `, and at ${rest} more of the places listed` : ""}`;
}

const POSITIVITY = {
  strict: "strictly totally positive",
  nonnegative: "totally nonnegative, and of full rank",
};

function subjectText({ signs }: Proof): string {
  return signs ? `the matrix with the signs ${signs}` : "the matrix";
}

/** The sentences on all orders. */
function theoremText(proof: Proof): string {
  const { allParameters, totalPositivity, integers = {} } = proof;
  const names = Object.keys(integers);
  const scope = `${realsText(proof)} at every order${names.length > 0 ? `, and for every ${names.join(" and ")}` : ""}`;
  return [
    `Proved: bd is the Neville BD${scope}${allParameters ? "" : ", except perhaps where a divisor or an entry of bd is 0"}.`,
    totalPositivity
      ? `Proved: ${subjectText(proof)} is ${POSITIVITY[totalPositivity]}, at every order${allParameters ? "" : " and wherever it has a value"}.`
      : `It is not shown that ${subjectText(proof)} is totally positive.`,
  ].join(" ");
}

function openText({ route, obligation, reason, integers }: Open): string {
  if (obligation === undefined) return `Not proved for all orders: no certificate was found, as ${reason}.`;
  const values = valuesText(integers ?? {});
  return `Not proved for all orders: by ${route}, the obligation "${obligation}" is open in a case from ${values} on, as ${reason}.`;
}

/** The sentences on the product of the factors. */
function productStatement(
  proof: Proof,
  { allOrders, provedOrders, testedOrders, wrong }: ProductProof,
): string {
  const claim = `${subjectText(proof)} is the product of its factors`;
  if (wrong) {
    const { n, i, j, witness } = wrong;
    return `Refuted: at order ${n}, for i = ${i}, j = ${j} and ${valuesText(witness.params)}, the matrix has ${witness.right}, but the product of its factors has ${witness.written}.`;
  }
  const scope = allOrders ? "every order" : ordersText(provedOrders) + integersText(proof);
  return [
    (allOrders || provedOrders.length > 0) && `Proved: ${claim} at ${scope}, wherever they all have values.`,
    testedOrders.length > 0 &&
      `${allOrders ? "Tested too" : "Tested, not proved"}: ${claim} at a random exact point at ${ordersText(testedOrders)}${integersText(proof)}.`,
    !allOrders && `Not proved for all orders: that ${claim}.`,
    proof.totalPositivity && "Proved: so it is totally nonnegative there, as they are.",
    proof.verdict === "undecided" && "Undecided: less is proved than was asked for.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** Exactly what is proved, what is only tested, and what is wrong. */
export function proofStatement(proof: Proof): string {
  const { factors = [], product } = proof;
  if (product)
    return [
      ...factors.map((each, k) => `Factor ${k + 1}. ${proofStatement(each)}`),
      "The product.",
      productStatement(proof, product),
    ].join(" ");
  const { provedOrders, testedOrders, testedIntegers, exceptions, obstacle, wrong, allOrders, open } = proof;
  const integers = integersText(proof);
  return [
    wrong &&
      `Refuted: bd.${wrong.part} is wrong at order ${wrong.n}, for i = ${wrong.i}, j = ${wrong.j}${wrong.where ? `, where ${wrong.where}` : ""}.`,
    obstacle && `Undecided: ${obstacle}.`,
    allOrders && theoremText(proof),
    provedOrders.length > 0 &&
      !proof.allParameters &&
      `Proved: bd is the Neville BD${realsText(proof)} at ${ordersText(provedOrders)}${integers}${exceptionsText(exceptions)}.`,
    testedOrders.length > 0 &&
      `${allOrders ? "Tested too" : "Tested, not proved"}: it holds at random exact points at ${ordersText(testedOrders)}${integers}.`,
    testedIntegers && testedIntegersText(testedIntegers),
    open && openText(open),
  ]
    .filter(Boolean)
    .join(" ");
}

function exceptionLines({ where, of, file, line, column, witness }: Exception): string[] {
  const place =
    line !== undefined && column !== undefined ? ` (${positionText({ file, line, column })})` : "";
  const causes = {
    bd: "a divisor of bd vanishes",
    matrix: "the matrix may have no value",
    elimination: "a divisor of the elimination vanishes",
  };
  return [
    `  where ${where}, ${causes[of]}${place}`,
    ...(witness
      ? [`    At ${valuesText(witness.params)} the entry is ${witness.right}, but bd has no value.`]
      : []),
  ];
}

function wrongLines(wrong: WrongEntry): string[] {
  const { right, written, witness } = wrong;
  return [
    positionText(wrong),
    ...(right === undefined ? [] : [`  the entry is       ${right}`]),
    ...(written === undefined ? [] : [`  the formula gives  ${written}`]),
    ...(witness === undefined
      ? []
      : [
          `At ${valuesText(witness.params)}:`,
          `  the entry is       ${witness.right}`,
          `  the formula gives  ${witness.written ?? `no value: ${witness.error}`}`,
        ]),
  ];
}

function roundingLines(roundings: Roundings): string[] {
  const {
    hazards,
    epsilons,
    bound,
    boundForAllOrders,
    orders = [],
    assumedEpsilons = {},
    maxExponent,
  } = roundings;
  if (epsilons === undefined) {
    const lines = hazards.map(({ text, reason, integers, ...at }) => {
      const when = integers ? `, at ${valuesText(integers)}` : "";
      return `  ${positionText(at)}: ${text.replace(/\s+/g, " ")} ${reason}${when}`;
    });
    return ["As written, bd may lose digits to cancellation:", ...lines];
  }
  const assumed = Object.entries(assumedEpsilons).map(([name, most]) => `${name} to ${most}ε`);
  const isForAll = boundForAllOrders !== undefined;
  const scope = isForAll ? "every order" : ordersText(orders) + integersText(roundings);
  const boundLine = isForAll
    ? `  at every order, C(n) ≤ ${boundForAllOrders}, while indices stay below 2^53 and exponents below 2^31`
    : bound && `  at these orders, C(n) ≤ ${bound}`;
  return [
    `As written, bd is free of inaccurate cancellation at ${scope}.`,
    "Where it has a value, to first order in ε and barring overflow and underflow, its relative error is at most C(n)·ε:",
    `  C(1), …, C(${epsilons.length}) = ${epsilons.join(", ")}${isForAll ? integersText(roundings) : ""}`,
    ...(boundLine ? [boundLine] : []),
    ...(assumed.length > 0 ? [`  if the engine computes ${assumed.join(", ")}`] : []),
    ...(maxExponent
      ? [`  and only where every exponent is at most 2^${Math.log2(maxExponent)} in size`]
      : []),
  ];
}

export const sentences = (statement: string): string => statement.replace(/(?<=\.) (?=[A-Z])/g, "\n");

export function proofText(proof: Proof): string {
  const { factors = [], product } = proof;
  if (product)
    return [
      ...factors.map((each, k) => `Factor ${k + 1}\n${proofText(each).trimEnd()}`),
      `The product\n${printable(sentences(productStatement(proof, product)))}`,
    ].join("\n\n");
  const details = proof.wrong
    ? wrongLines(proof.wrong)
    : proof.roundings
      ? roundingLines(proof.roundings)
      : [];
  const exceptions = proof.exceptions
    ? [
        "The proof leaves out these parameters, if the bounds allow them:",
        ...proof.exceptions.flatMap(exceptionLines),
        "",
      ]
    : [];
  return printable([sentences(proofStatement(proof)), "", ...exceptions, ...details].join("\n"));
}

function conjectureText(guess: Guess): string {
  const { fittedOrders, confirmedOrders } = guess;
  const origin =
    fittedOrders.length > 0 ? `fitted at ${ordersText(fittedOrders)}` : "derived from the matrix's formula";
  return `conjecture, ${origin} and confirmed at ${ordersText(confirmedOrders)}${integersText(guess)}.`;
}

export function guessStatement(guess: Guess): string {
  const { bd, factors, signs, allOrders, obstacle } = guess;
  const missing = factors ? [] : PARTS.filter((part) => bd[part] === undefined);
  const none = `No closed form found for ${missing.map((part) => `bd.${part}`).join(", ")}${obstacle ? `: ${obstacle}` : ""}.`;
  if (missing.length === PARTS.length) return none;
  const whole = allOrders
    ? "Found, and proved at every order, for parameters in general position."
    : `A ${conjectureText(guess)}`;
  return [
    missing.length > 0 ? `${none} The rest is a ${conjectureText(guess)}` : whole,
    factors && `It is a product of ${factors.length} factors, each with a BD.`,
    signs && `It concerns ${signs}, as A itself has negative entries in its BD.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** The keys of a family file that a guess gives. */
export function guessedKeys({ signs, factors, bd }: Guess): object {
  return { ...(signs && { signs }), ...(factors ? { factors } : Object.keys(bd).length > 0 && { bd }) };
}

/** `keys` are the guessed keys as YAML. */
export function guessText(guess: Guess, keys: string): string {
  return printable([sentences(guessStatement(guess)), keys].filter(Boolean).join("\n\n"));
}
