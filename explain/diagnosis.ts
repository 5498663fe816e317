/** What the tape of a run says about its result. */

import { epsilonOf } from "../properties/catalogue/declarations/claim.js";
import type { CheckedCase } from "../properties/judge/check.js";
import { type Bound, boundOf } from "./analysis/bound.js";
import {
  branchFinding,
  type Culprit,
  culpritsOf,
  type Event,
  eventsOf,
  spoiledOutputs,
  strayBranches,
} from "./analysis/findings.js";
import { Shadows } from "./analysis/shadows.js";
import type { Detours, Tape } from "./tape.js";

export interface Diagnosis {
  /** What spoiled the result; undefined if nothing did, or if the tape cannot tell. */
  readonly cause?: "rounding" | "formula";
  readonly culprits: readonly Culprit[];
  readonly events: readonly Event[];
  readonly bound?: Bound;
}

export interface Examination {
  /** The plain run, judged. It has no `passed` if the program threw. */
  readonly checked: CheckedCase;
  readonly record: (detours: Detours) => Promise<Tape>;
  /** Whether the oracle accepts a result. */
  readonly accepts: (result: unknown) => Promise<boolean>;
  readonly limited: <T>(work: () => T) => T;
}

/** A cancellation across the whole range of doubles, twice over, still leaves bits at the last of these. */
const PRECISIONS = [256, 1024, 6144];

/** Each stray branch that is put right costs a run, and an iteration to convergence would never end. */
const MOST_DETOURS = 8;

/** Where a loss of fewer bits turns a branch, the branch is too delicate, and the loss is not to blame. */
const DECISIVE_BITS = 8;

const bitsOf = ({ precision }: CheckedCase): number => 1 - Math.log2(epsilonOf(precision));
const allowedError = ({ allowed = 0, precision }: CheckedCase): number => allowed * epsilonOf(precision);

/** At the least precision that gives an acceptable result, or else at the highest. */
async function shadowsOf(tape: Tape, { accepts, limited }: Examination): Promise<[Shadows, boolean]> {
  for (let k = 0; ; k++) {
    const shadows = limited(() => new Shadows(tape, PRECISIONS[k]));
    const isRight = await accepts(shadows.result());
    if (isRight || k === PRECISIONS.length - 1) return [shadows, isRight];
  }
}

/** A branch that went astray, after whatever cancellation sent it there. */
function blameBranch(k: number, shadows: Shadows, checked: CheckedCase): Culprit[] {
  const branch = shadows.tape.branches[k];
  const finding = branchFinding(branch, shadows);
  const targets = branch.operands.map((step) => ({ name: `the test ${finding.source}`, step }));
  const causes = culpritsOf(targets, shadows, bitsOf(checked)).filter(
    ({ bitsLost }) => bitsLost >= DECISIVE_BITS,
  );
  const bitsLost = Math.min(bitsOf(checked), Math.round(Math.log2(2 * (checked.worst ?? Number.MAX_VALUE))));
  return [...causes, { ...finding, bitsLost, output: "result" }];
}

function differ(a: unknown, b: unknown, allowed: number): boolean {
  if (typeof a === "number" && typeof b === "number") return Math.abs(a - b) > allowed * Math.abs(a);
  if (typeof a !== "object" || a === null) return a !== b;
  return Object.entries(a).some(([key, part]) => differ(part, Reflect.get(Object(b), key), allowed));
}

/**
 * Runs again along the path of exact arithmetic, one stray branch at a time. The first that moves the result is to
 * blame. The formula is cleared only if that path ends at a right result; in a bisection, too many branches stray.
 * undefined if the path makes no difference.
 */
async function blamePath(first: Shadows, examination: Examination): Promise<Partial<Diagnosis> | undefined> {
  const { checked, record, accepts, limited } = examination;
  const detours: Record<number, number> = {};
  let suspects: Culprit[] | undefined;
  for (let shadows = first, count = 0; count < MOST_DETOURS; count++) {
    const [k] = strayBranches(shadows);
    if (k === undefined) return undefined;
    const blame = (): Culprit[] => limited(() => blameBranch(k, shadows, checked));
    detours[k] = shadows.outcome(shadows.tape.branches[k]);
    const tape = await record(detours);
    const next = limited(() => new Shadows(tape, first.floats.bits));
    if (tape.result !== undefined) {
      if (await accepts(next.result())) return { cause: "rounding", culprits: suspects ?? blame() };
      if (differ(first.result(), next.result(), allowedError(checked))) suspects ??= blame();
    }
    shadows = next;
  }
  return suspects && { culprits: suspects };
}

/** A program that refuses a good case was, as a rule, misled by the last branch that went astray. */
function diagnoseRefusal(tape: Tape, checked: CheckedCase): Diagnosis {
  const shadows = new Shadows(tape, PRECISIONS[1]);
  const last = strayBranches(shadows).at(-1);
  const events = eventsOf(shadows);
  if (last === undefined) return { culprits: [], events };
  return { cause: "rounding", culprits: blameBranch(last, shadows, checked), events };
}

export async function diagnose(tape: Tape, examination: Examination): Promise<Diagnosis> {
  const { checked, limited } = examination;
  if (checked.passed === undefined) return limited(() => diagnoseRefusal(tape, checked));
  if (checked.passed) {
    const shadows = limited(() => new Shadows(tape, PRECISIONS[0]));
    return { culprits: [], events: eventsOf(shadows), bound: boundOf(shadows) };
  }
  const [shadows, isRight] = await shadowsOf(tape, examination);
  const isNormwise = (checked.measure ?? "relative") !== "relative";
  const spoiled = spoiledOutputs(shadows, allowedError(checked), isNormwise);
  // A claim may be broken in a way that no single entry shows.
  const targets =
    isRight && spoiled.length === 0 ? spoiledOutputs(shadows, 0, isNormwise).slice(0, 1) : spoiled;
  const found = {
    culprits: limited(() => culpritsOf(targets, shadows, bitsOf(checked))),
    events: eventsOf(shadows),
    bound: boundOf(shadows),
  };
  if (isRight) return { ...found, cause: "rounding" };
  const path = await blamePath(shadows, examination);
  return { ...found, ...(path ?? { cause: tape.isComplete ? "formula" : undefined }) };
}
