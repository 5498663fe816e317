/** Tells a failure that is only a difference of convention, by trying the remedy. */
import type { Case } from "../../core/case.js";
import { epsilonOf } from "../../properties/catalogue/declarations/claim.js";
import type { Family } from "../../properties/catalogue/declarations/family.js";
import { questionOf } from "../../properties/judge/ask.js";
import { without } from "../../properties/judge/fields.js";
import type { Program } from "../../properties/judge/program.js";
import type { Question } from "../../properties/judge/question.js";
import { isJudged, runTrial, type Trial } from "../../properties/judge/trial.js";
import type { Hint } from "../../properties/verify/fault.js";
import type { Outcome } from "../../properties/verify/report.js";
import { caseOf, drawOf, leastOrder, type Suite } from "../../properties/verify/suite.js";
import type { Tally } from "../../properties/verify/tally.js";
import { tryCase } from "../../properties/verify/trial.js";
import { type Convention, conventionsFor } from "../programs/conventions.js";
import type { ProgramOptions, Source } from "../programs/drivers.js";
import { programFor, type UnderTest } from "../programs/options.js";
import { shellWord } from "../text/shell.js";

/** A misunderstanding leaves an error of this size somewhere in a run. */
const GROSS = 2 ** -10;

/** One small case can pass by luck, so a convention must also suit most of these many others, of the next few orders. */
const OTHER_CASES = 8;
const OTHER_ORDERS = 3;

/** A program may leave out the orders up to this one. The cases past them that must then pass. */
const TRIVIAL_ORDER = 2;
const CASES_PAST_TRIVIAL = 400;

interface Failure {
  readonly suite: Suite;
  readonly question: Question;
  readonly program: Program;
}

function* drawn(suite: Suite, family: Family, count: number): Generator<Case> {
  for (let run = 0; run < count; run++) yield caseOf(suite, family, drawOf(suite, family, run, 0));
}

const orderOf = ({ size }: Question): number => Math.min(size.rows, size.columns);

const isGross = (trial: Trial): boolean =>
  !isJudged(trial) ||
  (trial.outcome === "failed" && trial.worst * epsilonOf(trial.question.record.precision) >= GROSS);

/** The flags that must go with the bridged program, if it passes; undefined if it does not. */
async function fitOf({ suite, question, program }: Failure, bridged: Program): Promise<string[] | undefined> {
  const { record, family } = question;
  const isMended = (await tryCase(suite, record, bridged)).outcome === "passed";
  // A program that is asked for degree 0 may well refuse. Then the next failing case must pass.
  if (!isMended && orderOf(question) > 1) return undefined;
  const minOrder = Math.min(Math.max(2, leastOrder(suite, family)), suite.maxOrder);
  const near = { ...suite, minOrder, maxOrder: Math.min(minOrder + OTHER_ORDERS, suite.maxOrder) };
  let [lead, mendsAnother] = [0, false];
  for (const other of drawn(near, family, OTHER_CASES)) {
    const trial = await tryCase(suite, other, bridged);
    if (trial.outcome === "unanswered" && trial.isFatal) return undefined;
    if (trial.outcome !== "discarded") lead += isGross(trial) ? -1 : 1;
    if (!isMended && trial.outcome === "passed")
      mendsAnother ||= isGross(await tryCase(suite, other, program));
  }
  if (lead <= 0) return undefined;
  return isMended ? [] : mendsAnother ? ["--min-order 2"] : undefined;
}

/** The program behind the bridge. Its result is first brought to the shape of the truth, as Octave's must be. */
function behind({ onCase, onResult }: Convention, { suite, program }: Failure): Program {
  return async (record) => {
    if (onCase) return program(onCase(record) ?? record);
    const trial = await runTrial(await questionOf(record), { program, limits: suite.limits });
    if (!isJudged(trial)) throw trial.thrown;
    return onResult?.(trial.result);
  };
}

/** A call that does what the program does. A JavaScript module takes a whole case, which the call must build. */
async function callOf({ language, invocation }: Source, question: Question): Promise<string> {
  const { record, problem } = question;
  const { call, callee } = await invocation(record);
  if (language !== "javascript" || callee === undefined) return call;
  const members = (names: readonly string[]): string[] => names.map((name) => `${name}: ${name}`);
  const fields = [...Object.keys(problem.fields ?? {}), ...(record.given ?? [])].filter(
    (name) => name in record,
  );
  const params = `params: { ${members(Object.keys(record.params ?? {})).join(", ")} }`;
  return `question.default({ ${[...members(["problem", ...fields]), params].join(", ")} })`;
}

async function flagsOfCall(
  failure: Failure,
  options: ProgramOptions,
  call: string,
): Promise<string[] | undefined> {
  const { program } = await programFor({ ...options, call });
  try {
    const further = program && (await fitOf(failure, program.answer));
    return further && [`--call ${shellWord(call)}`, ...further];
  } finally {
    await program?.close();
  }
}

async function conventionHint(
  failure: Failure,
  options: ProgramOptions,
  source?: Source,
): Promise<Hint | undefined> {
  const { question } = failure;
  const call = source && (await callOf(source, question));
  for (const convention of conventionsFor(question, source?.language)) {
    const { name, habit, onCase, onCall } = convention;
    const bridgedCall = source && call && onCall?.(call, source.language);
    const isInCall = Boolean(bridgedCall) && bridgedCall !== call;
    // The running program can try any bridge but one that changes the arguments of a call.
    const isTriable = !onCase || (!isInCall && onCase(question.record) !== undefined);
    const fit = isTriable ? await fitOf(failure, behind(convention, failure)) : undefined;
    if (isTriable && !fit) continue;
    const flags = bridgedCall && isInCall ? await flagsOfCall(failure, options, bridgedCall) : undefined;
    if (!flags && !fit) continue;
    const tried = "Once that is allowed for, a case that failed passes";
    const remedy = flags ? `. Try ${flags.join(" ")}` : ", so change that in the program.";
    return {
      convention: name,
      text: `The program seems to follow another convention: it ${habit}. ${tried}${remedy}`,
      ...(flags && { flags: flags.join(" ") }),
    };
  }
  return undefined;
}

async function leastOrderHint(
  { suite, question, program }: Failure,
  { closest, unanswered, marks }: Tally,
): Promise<Hint | undefined> {
  // A fault that few cases show, as one of scale, may have shown at a low order by chance.
  const trait = `order:${orderOf(question)}`;
  if (suite.class && marks && (marks.failuresByTrait[trait] ?? 0) <= marks.casesByTrait[trait] / 2)
    return undefined;
  const failing = [closest?.verdict.passed ? undefined : closest, unanswered];
  const first = Math.max(orderOf(question), ...failing.map((found) => found?.draw?.order ?? 0));
  const count = Math.min(suite.runs, CASES_PAST_TRIVIAL);
  for (let order = first; order <= TRIVIAL_ORDER && order < suite.maxOrder; order++) {
    let passed = 0;
    for (const record of drawn({ ...suite, minOrder: order + 1, runs: count }, question.family, count)) {
      const { outcome } = await tryCase(suite, record, program);
      passed = outcome === "failed" || outcome === "unanswered" ? -1 : passed + Number(outcome === "passed");
      if (passed < 0) break;
    }
    const flags = `--min-order ${order + 1}`;
    const text = `The program passes ${passed} cases of order ${order + 1} or more. If it is not meant for a lower order, try ${flags}`;
    if (passed > 0) return { convention: "least-order", text, flags };
  }
  return undefined;
}

/** The outcome, with the remedy for its failure if one was tried and works. */
export async function withHint(
  outcome: Outcome,
  options: ProgramOptions,
  program: UnderTest["program"],
): Promise<Outcome> {
  const { suite, tally, fault, cutShort } = outcome;
  if (!program || !fault?.counterexample || cutShort || tally.unanswered?.isFatal) return outcome;
  const largest = Math.max(...Object.values(tally.worstByOrder)) * epsilonOf(suite.precision);
  if (largest < GROSS && !tally.unanswered) return outcome;
  const question = await questionOf(without(fault.counterexample, "truth"));
  const failure = { suite, question, program: program.answer };
  const hint =
    (await leastOrderHint(failure, tally)) ?? (await conventionHint(failure, options, program.source));
  return hint ? { ...outcome, fault: { ...fault, hint } } : outcome;
}
