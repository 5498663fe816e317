import type { Case } from "../../core/case.js";
import { errorRecord, LastbitError } from "../../core/error.js";
import type { Family } from "../catalogue/declarations/family.js";
import { loadFamily } from "../catalogue/index.js";
import { log10Condition } from "../judge/condition.js";
import { errorOfRounding } from "../judge/given.js";
import { isByLadder } from "../judge/grading/rule.js";
import { isAtLeast } from "../judge/grading/rungs.js";
import { lossText, specimenOf } from "../judge/grading/standing.js";
import { type Program, ProgramHalted } from "../judge/program.js";
import { isJudged, type Judged, type Trial, type Unanswered } from "../judge/trial.js";
import { verdictOf } from "../judge/verdict.js";
import { Choices, seedOf } from "./choices.js";
import { coverageOf } from "./coverage.js";
import { effortFor, type Marks, marksOf } from "./marks.js";
import { noiseGroups } from "./noise.js";
import { caseOf, type Draw, drawOf, leastOrder, type Suite } from "./suite.js";
import { traitsOf } from "./summary.js";
import { addTallies, type Closest, compareVerdicts, EMPTY_TALLY, type Sample, type Tally } from "./tally.js";
import { admit, finiteFigure, isFairToAsk, limited, shareOfClaim, tryCase } from "./trial.js";

/** The runs from `start` up to `end` of a suite: the unit of work for a worker. */
export interface Slice {
  readonly suite: Suite;
  readonly start: number;
  readonly end: number;
  /** Cases from a baseline, which are replayed first. */
  readonly stored?: readonly Case[];
  /** No case is begun after this time. */
  readonly deadline?: number;
}

/** A run that is discarded this often is given up, and the suite then fails for its discards. */
const MAX_ATTEMPTS = 40;

/** A climb ends after this many steps without a real gain, and a slice shorter than this has none. */
const PATIENCE = 20;
const MAX_CLIMB = 300;

/** From this share of its claim on, a small gain may decide the verdict, so a climb takes all its steps. */
const CLOSE_CALL = 0.5;

/** A program that has crashed this often and never answered is broken. One that hangs may cost a slice this much. */
const HOPELESS_HALTS = 12;
const SECONDS_OF_HANGS = 60;

function marksIn(suite: Suite, trial: Judged | Unanswered, run: number, draw?: Draw): Marks | undefined {
  const { question, standing } = trial;
  if (!question || !standing) return undefined;
  const result = isJudged(trial) ? trial.result : undefined;
  const reason =
    lossText(standing) ?? (isJudged(trial) && standing.lost ? verdictOf(trial).reason : undefined) ?? "";
  const exhibit = { run, draw, record: question.record, order: question.n, result, standing, reason };
  return limited(suite, () => {
    const traits = traitsOf(question, draw?.shape);
    const specimen = isByLadder(question) ? specimenOf(question) : undefined;
    const groups = specimen?.isDeficient()
      ? noiseGroups(traits, specimen.k, standing.isNoiseByScale === true)
      : [];
    return marksOf(exhibit, traits, groups);
  });
}

function tallyOf(suite: Suite, trial: Trial, run: number, draw?: Draw): Tally {
  if (trial.outcome === "discarded") return EMPTY_TALLY;
  const marks = marksIn(suite, trial, run, draw);
  if (trial.outcome === "unanswered") {
    const { record, thrown, by, standing } = trial;
    const hasHalted = thrown instanceof ProgramHalted;
    if (standing?.isVoid && !hasHalted && isAtLeast("stable", suite.require ?? "hra"))
      return { ...EMPTY_TALLY, unclaimed: 1, marks };
    const unanswered = { run, draw, record, error: errorRecord(thrown), isFatal: by === "oracle", hasHalted };
    return { ...EMPTY_TALLY, refused: Number(!trial.isFatal), halted: Number(hasHalted), unanswered, marks };
  }
  const { question, result } = trial;
  const verdict = verdictOf(trial);
  const closest = {
    run,
    draw,
    record: question.record,
    verdict,
    result,
    ...(!draw && { order: question.n }),
  };
  return {
    ...EMPTY_TALLY,
    failures: verdict.passed ? 0 : 1,
    ...(suite.baseline && !verdict.passed && verdict.limit === undefined && { isBroken: true }),
    unclaimed: Number(trial.outcome === "unclaimed"),
    worstByOrder: { [draw?.order ?? question.n]: verdict.worst },
    failuresByShape: verdict.passed ? {} : { [draw?.shape ?? "stored"]: 1 },
    closest,
    largest: closest,
    marks,
  };
}

function hasNonNumber(result: unknown): boolean {
  if (typeof result === "object" && result !== null) return Object.values(result).some(hasNonNumber);
  return result === null || ["NaN", "Infinity", "-Infinity"].includes(String(result));
}

function sampleOf(
  { question, truth, worst, outcome, result, discrepancy }: Judged,
  suite: Suite,
  run: number,
): Sample {
  const isLaddered = isByLadder(question);
  const isOutOfRange = outcome === "failed" && (hasNonNumber(result) || discrepancy.entry?.found === 0);
  return {
    run,
    order: question.n,
    log10Condition: finiteFigure(suite, () =>
      isLaddered ? Math.log10(specimenOf(question).condition()) : log10Condition(question),
    ),
    error: Math.min(worst, Number.MAX_VALUE),
    roundingAlone: finiteFigure(suite, () =>
      truth !== undefined && question.record.given && !isLaddered
        ? errorOfRounding(question, truth)
        : undefined,
    ),
    ...(isOutOfRange && { isOutOfRange }),
  };
}

/** The same case with a few of its random choices made anew, pushed to an end, or nudged, and at times at a lower order. */
function neighbour(suite: Suite, family: Family, draw: Draw, step: number): Draw {
  const made = new Choices(draw.seed, draw.edits);
  caseOf(suite, family, draw, made);
  const dice = new Choices(seedOf(draw.seed, "climb", step));
  const edits = { ...draw.edits };
  const share = dice.nextDouble();
  for (let count = 1 + Math.floor((share * share * made.count) / 3); count > 0; count--) {
    const k = dice.nextInt(0, Math.max(made.count - 1, 0));
    const nudged = made.fractionAt(k) + (dice.nextDouble() - 0.5) * 2 ** -dice.nextInt(0, 4);
    edits[k] = Math.max(
      0,
      Math.min([0, 1, dice.nextDouble(), nudged, nudged][dice.nextInt(0, 4)], 1 - 2 ** -53),
    );
  }
  // A claim is tighter at a lower order, where the same error may break it.
  const order = dice.nextInt(0, 3) === 0 ? dice.nextInt(leastOrder(suite, family), draw.order) : draw.order;
  return { ...draw, order, edits };
}

type Try = (record: Case) => Promise<Trial>;

/** Asked before each case, with what is known by then. */
type GoesOn = (soFar: Tally) => Promise<boolean>;

/** Random draws seldom meet a narrow fault, but the error rises toward it. This follows the error uphill. */
async function climb(
  suite: Suite,
  family: Family,
  start: Closest,
  attempt: Try,
  goesOn: GoesOn,
): Promise<Tally> {
  let tally = EMPTY_TALLY;
  let best = start;
  let record = shareOfClaim(start.verdict);
  for (
    let step = 0, patience = PATIENCE;
    (patience-- > 0 || (best.verdict.passed && record > CLOSE_CALL)) &&
    step < MAX_CLIMB &&
    best.draw &&
    !tally.unanswered &&
    (await goesOn(tally));
    step++
  ) {
    const draw = neighbour(suite, family, best.draw, step);
    const trial = await attempt(caseOf(suite, family, draw));
    const found = tallyOf(suite, trial, start.run, draw);
    tally = addTallies(tally, { ...found, unclaimed: 0, extra: isJudged(trial) ? 1 : 0 });
    if (found.closest && compareVerdicts(found.closest.verdict, best.verdict) > 0) best = found.closest;
    if (shareOfClaim(best.verdict) > 1.1 * record)
      [record, patience] = [shareOfClaim(best.verdict), 2 * PATIENCE];
    if (shareOfClaim(best.verdict) > 100) break;
  }
  return tally;
}

/** A case of more characters has too many inputs to be drawn twice, and keeping its truth would burden the collector. */
const SHORT_CASE = 160;

/** A built-in case may take less time than its checkpoint would. */
const CHECKPOINT_MILLISECONDS = 25;

/** `checkpoint` is given the tally between cases, for a run that may be interrupted. */
export async function runSlice(
  { suite, start, end, stored = [], deadline = Number.POSITIVE_INFINITY }: Slice,
  program?: Program,
  checkpoint?: (soFar: Tally) => Promise<void> | void,
): Promise<Tally> {
  const family = await loadFamily(suite.family);
  // A family with few parameters must repeat itself, and the built-in answer would be the same.
  const seen = new Map<string, Trial>();
  const drawn = suite.baseline?.isSameDraw && start < suite.runs ? suite : { ...suite, baseline: undefined };
  let tally = EMPTY_TALLY;
  let sampled = EMPTY_TALLY;
  let secondsLost = 0;
  let nextCheckpoint = 0;
  const tryOn = async (held: Suite, record: Case): Promise<Trial> => {
    const trial = await tryCase(held, record, program, (order) => effortFor(sampled.marks, order));
    if (trial.outcome === "unanswered" && trial.thrown instanceof ProgramHalted)
      secondsLost += trial.thrown.seconds;
    return trial;
  };
  const attempt: Try = async (record) => {
    if (program) return tryOn(drawn, record);
    const key = JSON.stringify(record);
    const trial = seen.get(key) ?? (await tryOn(drawn, record));
    if (key.length <= SHORT_CASE) seen.set(key, trial);
    return trial;
  };
  const isHopeless = (): boolean =>
    secondsLost >= SECONDS_OF_HANGS || (sampled.runs === 0 && (sampled.halted ?? 0) >= HOPELESS_HALTS);

  const goesOn = async (climbed = EMPTY_TALLY): Promise<boolean> => {
    if (program || Date.now() >= nextCheckpoint) {
      await checkpoint?.(addTallies(tally, addTallies(sampled, climbed)));
      nextCheckpoint = Date.now() + CHECKPOINT_MILLISECONDS;
    }
    return Date.now() <= deadline;
  };
  for (const [place, record] of stored.entries()) {
    if (!tally.unanswered?.isFatal && (await goesOn()))
      tally = addTallies(tally, {
        ...tallyOf(suite, await tryOn(suite, record), place - stored.length),
        unclaimed: 0,
        extra: 1,
      });
  }
  for (
    let run = start;
    run < end && !(sampled.unanswered ?? tally.unanswered)?.isFatal && (await goesOn());
    run++
  ) {
    for (let tries = 0, outcome = "discarded"; tries < MAX_ATTEMPTS && outcome === "discarded"; tries++) {
      const draw = drawOf(suite, family, run, tries);
      const trial = await attempt(caseOf(suite, family, draw));
      ({ outcome } = trial);
      const found = tallyOf(suite, trial, run, draw);
      const isProfiled =
        isJudged(trial) && run < (suite.profiledRuns ?? 0) && !(outcome === "unclaimed" && suite.require);
      const counts = {
        runs: Number(isJudged(trial) || found.unclaimed === 1),
        discarded: Number(outcome === "discarded"),
      };
      sampled = addTallies(sampled, {
        ...found,
        ...counts,
        coverage: isJudged(trial) ? coverageOf(trial.question, suite) : undefined,
        samples: isProfiled ? [sampleOf(trial, suite, run)] : [],
      });
    }
    if (sampled.unanswered && isHopeless())
      sampled = { ...sampled, unanswered: { ...sampled.unanswered, isFatal: true } };
  }
  const { closest, unanswered, runs } = sampled;
  // The limits of a ladder were set on drawn cases, and say nothing of the worst that a search can find.
  const isWorthClimbing =
    (suite.require === undefined || (suite.require === "hra" && !suite.class)) &&
    closest?.verdict.passed &&
    closest.verdict.worst > 0 &&
    !unanswered &&
    runs >= PATIENCE;
  if (isWorthClimbing) sampled = addTallies(sampled, await climb(suite, family, closest, attempt, goesOn));
  const whole = addTallies(tally, sampled);
  return suite.baseline?.grade ? { ...whole, heldMarks: (drawn.baseline ? whole : tally).marks } : whole;
}

/** The cases of a slice that an absent program can fairly be asked, for a batch. */
export async function casesOfSlice({ suite, start, end }: Slice): Promise<Case[]> {
  const family = await loadFamily(suite.family);
  const cases: Case[] = [];
  for (let run = start; run < end; run++) {
    for (let tries = 0; cases.length <= run - start; tries++) {
      if (tries === MAX_ATTEMPTS) {
        throw new LastbitError(
          "out-of-range",
          `most cases of ${suite.family} ${suite.problem} are out of range; lower --max-order`,
        );
      }
      const admitted = await admit(suite, caseOf(suite, family, drawOf(suite, family, run, tries)));
      const id = `${suite.family}-${suite.problem}-${run + 1}`;
      if (admitted && isFairToAsk(admitted, suite)) cases.push({ id, ...admitted.question.record });
    }
  }
  return cases;
}
