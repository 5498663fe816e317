/** Turns a shrunk counterexample into small integers, as far as its fault and its domain allow. */
import type { Complex, Rows } from "../../core/answer.js";
import type { Case } from "../../core/case.js";
import { LastbitError } from "../../core/error.js";
import { requireDefinite } from "../../oracle/complex/factors.js";
import { rank } from "../../oracle/complex/index.js";
import { type GeneralMatrix, matrixOf } from "../../oracle/complex/matrix.js";
import { fromParts, type Value } from "../../oracle/complex/value.js";
import { Rational } from "../../oracle/numbers/real.js";
import { defaultMethod, methodsIn } from "../catalogue/declarations/family.js";
import { kindOf } from "../catalogue/declarations/kind.js";
import { CLASS_TRAITS, type Symmetry } from "../catalogue/matrix/classes/names.js";
import { inSingle } from "../generators/single.js";
import { questionOf } from "../judge/ask.js";
import { without } from "../judge/fields.js";
import { CONVENTIONAL, type Question } from "../judge/question.js";
import { runTrial } from "../judge/trial.js";
import { isInside } from "./bounds.js";
import {
  dropping,
  entryMoves,
  type Layout,
  type Move,
  partsIn,
  type Reals,
  weight,
  wholesaleMoves,
} from "./simpler-cases.js";
import { isGeneral, leastOrder, type Suite } from "./suite.js";
import { limited } from "./trial.js";

/** Edits tried in all. One of a large case counts for several, by its number of inputs. */
const MAX_EDITS = 1000;
const INPUTS_PER_EDIT = 48;

/** Puts a case to the algorithm. undefined means that nothing more can be asked. */
export type Attempt = (record: Case) => Promise<boolean | undefined>;

function realsOf({ record, family, problem }: Question): Reals {
  const values: Reals = { ...record, ...record.params };
  const names = Object.entries({ ...family.params, ...problem.fields })
    .filter(
      ([name, field]) => kindOf(field).element === "real" && partsIn(values[name]).every(Number.isFinite),
    )
    .map(([name]) => name);
  return Object.fromEntries(names.map((name) => [name, values[name]]));
}

function caseWith({ record }: Question, reals: Reals): Case {
  const inputs = (areParams: boolean): Reals =>
    Object.fromEntries(
      Object.entries(reals).filter(([name]) => Object.hasOwn(record.params ?? {}, name) === areParams),
    );
  return { ...without(record, "given"), params: { ...record.params, ...inputs(true) }, ...inputs(false) };
}

const symmetryOf = (suite: Suite): Symmetry => CLASS_TRAITS[suite.class ?? "general"].symmetry;

function layoutOf({ family, problem }: Question, suite: Suite, reals: Reals): Layout {
  const [matrix] = Object.keys(family.params);
  const arrays = Object.entries(problem.fields ?? {}).filter(([name]) => Array.isArray(reals[name]));
  const lists = arrays.filter(([, field]) => kindOf(field).depth === 1);
  const beside = arrays.filter((entry) => !lists.includes(entry)).map(([name]) => name);
  const named = (isByRow: boolean): string[] =>
    lists.filter(([, field]) => (kindOf(field).role === "right-hand-side") === isByRow).map(([name]) => name);
  const isSymmetric = symmetryOf(suite) !== "none" || problem.needs === "positive-definite";
  return { matrix, isSymmetric, byRow: named(true), byColumn: named(false), beside };
}

const isZero = (value: unknown): boolean => partsIn(value).every((x) => x === 0);
type Entries = Rows<number | Complex<number>>;

const exactValue = (x: Entries[number][number]): Value =>
  typeof x === "number" ? Rational.of(x) : fromParts(Rational.of(x.re), Rational.of(x.im));
const exactMatrix = (a: Entries): GeneralMatrix => matrixOf(a.map((row) => row.map(exactValue)));
const isDeficient = (a: Entries): boolean => rank(exactMatrix(a)) < Math.min(a.length, a[0].length);

/** A rank that is lost on the way would bring faults of its own. */
function classTest(
  question: Question,
  suite: Suite,
  start: Reals,
  { matrix }: Layout,
): (reals: Reals) => boolean {
  const wasDeficient = limited(suite, () => isDeficient(start[matrix] as Entries));
  return (reals) => {
    const a = reals[matrix] as Entries;
    if (Math.min(a.length, a[0].length) < leastOrder(suite, question.family)) return false;
    if (symmetryOf(suite) === "definite" || question.problem.needs === "positive-definite")
      limited(suite, () => requireDefinite(exactMatrix(a)));
    return wasDeficient || !limited(suite, () => isDeficient(a));
  };
}

/** The same signs and zeros, and in a list of parameters the same order and ties. */
function isAlike({ family }: Question, start: Reals, reals: Reals): boolean {
  return Object.keys(start).every((name) => {
    const [before, after] = [start[name], reals[name]].map(partsIn);
    const isList = Object.hasOwn(family.params, name) && kindOf(family.params[name]).depth === 1;
    const keepsOrder = (x: number, i: number): boolean =>
      before.every((y, j) => Math.sign(x - y) === Math.sign(after[i] - after[j]));
    return before.every((x, i) => Math.sign(x) === Math.sign(after[i]) && (!isList || keepsOrder(x, i)));
  });
}

/** The problems that the family's own algorithms are asked, where it has none for that of the case. */
const STAND_INS = 3;

/**
 * A family file states its domain. That of a built-in family is where its algorithm keeps its claim: the one for the
 * case's problem or, failing that, a few that kept theirs on the case as it was found.
 */
async function domainTest(
  found: Question,
  { limits, draws }: Suite,
): Promise<(record: Case) => Promise<boolean>> {
  const { family, record: start } = found;
  if (family.domains || family.asRow)
    return async ({ params = {} }) => family.relations?.hold(params) ?? true;
  const method = start.method === CONVENTIONAL ? undefined : start.method;
  const keepsClaim = async (record: Case, problem: string): Promise<boolean> => {
    const own = problem === record.problem && { method, ...picked(record, found.problem.fields) };
    const question = await questionOf({ family: record.family, params: record.params, problem, ...own });
    return (await runTrial(question, { limits })).outcome === "passed";
  };
  if (method ?? defaultMethod(family, start.problem, draws))
    return (record) => keepsClaim(record, start.problem);
  const standIns: string[] = [];
  for (const problem of Object.keys(methodsIn(family, draws))) {
    const isPlain = Object.values(family.problems[problem].fields ?? {}).every((field) => "wrapped" in field);
    if (isPlain && standIns.length < STAND_INS && (await keepsClaim(start, problem))) standIns.push(problem);
  }
  return async (record) => {
    for (const problem of standIns) if (!(await keepsClaim(record, problem))) return false;
    return standIns.length > 0;
  };
}

const picked = (record: Case, fields: object = {}): object =>
  Object.fromEntries(Object.entries(record).filter(([name]) => Object.hasOwn(fields, name)));

/**
 * Tries simpler and simpler cases, and moves on from each that `attempt` accepts. No edit can be known to keep a
 * prescribed spectrum or a chosen shape, so those stay as they are.
 */
export async function simplify(suite: Suite, found: Case, attempt: Attempt): Promise<void> {
  if (suite.spectrum || suite.shapes) return;
  const question = await questionOf(found);
  const { family } = question;
  const start = realsOf(question);
  const layout =
    family.hasClasses && !family.asRow && isGeneral(suite, family)
      ? layoutOf(question, suite, start)
      : undefined;
  const isInClass = layout && classTest(question, suite, start, layout);
  const isInDomain = layout ? async () => true : await domainTest(question, suite);
  const intervals = [family.domains, suite.ranges].flatMap((each) => Object.entries(each ?? {}));
  const isAllowed = async (reals: Reals): Promise<boolean> => {
    const isBounded = intervals.every(
      ([name, interval]) =>
        !Object.hasOwn(reals, name) || partsIn(reals[name]).every((x) => isInside(x, interval)),
    );
    // Zeros alone would make any fault look like a corner case.
    const isBlank = (name: string): boolean => isZero(reals[name]) && !isZero(start[name]);
    if (
      !isBounded ||
      Object.keys(reals).some(isBlank) ||
      !partsIn(Object.values(reals)).every(Number.isFinite)
    )
      return false;
    try {
      if (isInClass) return isInClass(reals);
      return isAlike(question, start, reals) && (await isInDomain(caseWith(question, reals)));
    } catch (thrown) {
      if (thrown instanceof LastbitError) return false;
      throw thrown;
    }
  };

  let [best, budget] = [start, MAX_EDITS];
  const tried = new Set<string>();
  const advance = async (move: Move): Promise<boolean> => {
    const toBeat = weight(best);
    for (const offered of move(best)) {
      if (budget <= 0) return false;
      const reals = suite.precision === "single" ? inSingle(offered) : offered;
      const key = JSON.stringify(reals);
      if (tried.has(key) || !(weight(reals) < toBeat)) continue;
      tried.add(key);
      budget -= Math.ceil(partsIn(Object.values(reals)).length / INPUTS_PER_EDIT);
      const showsFault = (await isAllowed(reals)) && (await attempt(caseWith(question, reals)));
      if (showsFault === undefined) budget = 0;
      if (!showsFault) continue;
      best = reals;
      return true;
    }
    return false;
  };
  for (let before: Reals | undefined; before !== best && budget > 0; ) {
    before = best;
    for (const move of wholesaleMoves(best)) await advance(move);
    while (layout && (await advance(dropping(layout))));
    for (const move of entryMoves(best, layout)) if (budget > 0) await advance(move);
  }
}
