import { existsSync, mkdirSync } from "node:fs";
import { dirname } from "node:path";
import * as v from "valibot";
import { type Case, GRADES } from "../../core/case.js";
import { LastbitError } from "../../core/error.js";
import { quoted } from "../../properties/catalogue/declarations/names.js";
import {
  listOf,
  nonnegativeNumber,
  numberOrFormula,
  parseFields,
} from "../../properties/catalogue/declarations/schema.js";
import { FIRST_DRAWS } from "../../properties/generators/draws.js";
import { without } from "../../properties/judge/fields.js";
import { higherOf } from "../../properties/judge/grading/rungs.js";
import { seedOf } from "../../properties/verify/choices.js";
import { drawsVersion } from "../../properties/verify/options.js";
import type { Outcome, Report } from "../../properties/verify/report.js";
import type { Suite } from "../../properties/verify/suite.js";
import { shareOfClaim } from "../../properties/verify/trial.js";
import { parseJson } from "../input/json.js";
import { wholeText } from "../input/text.js";
import { requireWritable } from "../output/destinations.js";
import { placeOf, writeWhole, writing } from "../output/files.js";

const FORMAT = "lastbit-baseline";
const VERSION = 1;

const storedCase = v.custom<Case>(
  (input) => typeof (input as Partial<Case> | null)?.family === "string",
  "must be a case",
);

const grade = v.picklist(GRADES, `must be one of ${GRADES.join(", ")}`);

const ENTRY = v.object(
  {
    suite: v.string("must be text"),
    draws: v.optional(drawsVersion, FIRST_DRAWS),
    /** A hash of the other settings that decide which cases are drawn. */
    draw: v.optional(v.string("must be text")),
    grade: v.optional(grade),
    /** On a ladder, an error is that of the rungs up to the required one. */
    require: v.optional(grade),
    worst: v.optional(nonnegativeNumber),
    worstByOrder: v.optional(v.record(v.string(), nonnegativeNumber, "must be errors by order")),
    share: v.optional(nonnegativeNumber),
    /** What `share` is a share of, if not the claim. */
    tolerance: v.optional(numberOrFormula),
    worstCase: v.optional(storedCase),
    counterexamples: v.optional(listOf(storedCase, "cases", 0)),
  },
  "is missing",
);

type Entry = v.InferOutput<typeof ENTRY>;

/** Errors under different measures, or of different inputs, are not comparable, so these tell suites apart. */
export function suiteLabel(suite: Suite): string {
  const { name, family, problem, method, measure, precision, give = [] } = suite;
  const words = [
    family,
    problem,
    suite.class,
    method,
    measure,
    precision,
    ...give.map((field) => `given ${field}`),
  ];
  return `${name === undefined ? "" : `${name}: `}${words.filter(Boolean).join(" ")}`;
}

function drawHash({ seed, runs, minOrder, maxOrder, shapes, ranges, spectrum, extreme }: Suite): string {
  return seedOf(JSON.stringify([seed, runs, minOrder, maxOrder, shapes, ranges, spectrum, extreme])).toString(
    16,
  );
}

/** The inputs alone: the answer is proved again, and the limit is the suite's of the day. */
function bare({ tolerance: _tolerance, require: _require, baselineLimit: _limit, ...record }: Case): Case {
  return without(record as Case, "truth");
}

/** Three digits, so that a last-bit change does not show in a diff. The largest double stands for infinity. */
function rounded(figure: number): number {
  return Math.min(Number(figure.toPrecision(3)), Number.MAX_VALUE);
}

/** A lock this old was left by a killed run, and the retries outwait it. */
const LOCK = { realpath: false, stale: 20_000, retries: { retries: 500, factor: 1, minTimeout: 50 } };

/** Each suite's grade and worst error, the case that had it, and its past counterexamples. */
export class BaselineFile {
  readonly path: string;
  readonly exists: boolean;
  private readonly entries: Map<string, Entry>;
  private readonly accepted = new Map<string, Entry>();

  private constructor(path: string, entries?: readonly Entry[]) {
    this.path = path;
    this.exists = entries !== undefined;
    this.entries = new Map(entries?.map((entry) => [entry.suite, entry]));
  }

  static async open(path: string): Promise<BaselineFile> {
    if (!existsSync(path)) return new BaselineFile(path);
    const text = await wholeText(path);
    try {
      const file = Object(parseJson(text)) as { format?: unknown; version?: unknown };
      if (file.format !== FORMAT) throw new Error(`its "format" is not "${FORMAT}"`);
      if (file.version !== VERSION)
        throw new Error(`it has version ${file.version}, and this lastbit reads version ${VERSION}`);
      return new BaselineFile(path, parseFields({ suites: listOf(ENTRY, "suites", 0) }, file).suites);
    } catch (thrown) {
      throw new LastbitError(
        "invalid-input",
        `cannot use ${path} as a baseline: ${(thrown as Error).message}`,
      );
    }
  }

  entryOf(suite: Suite): Entry | undefined {
    return this.entries.get(suiteLabel(suite));
  }

  /** The version of the generators that the suite's entry was made with. */
  drawsOf(suite: Suite): number | undefined {
    return this.entryOf(suite)?.draws;
  }

  /** Release 0.1.0, which stored no errors by order, had another formula for the backward error of least squares. */
  isOutdated(suite: Suite): boolean {
    const { worst, worstByOrder } = this.entryOf(suite) ?? {};
    const isRedefined = suite.problem === "least-squares" && suite.measure === "backward";
    return isRedefined && worst !== undefined && worstByOrder === undefined;
  }

  /** The suite, held to its stored errors and grade if it has any. */
  applyTo(suite: Suite): Suite {
    const { worst, worstByOrder, share, grade, tolerance, require, draw, draws } = this.entryOf(suite) ?? {};
    if (worst === undefined || share === undefined || this.isOutdated(suite))
      return this.exists ? { ...suite, lacksBaseline: true } : suite;
    const isSameDraw = draws === suite.draws && draw === drawHash(suite);
    if (require && suite.require && higherOf(require, "stable") !== higherOf(suite.require, "stable"))
      return { ...suite, baseline: { share: 1, grade, isSameDraw } };
    // A share of another tolerance says nothing, and leaves the stored error alone as the limit.
    const comparable = tolerance === suite.tolerance ? share : 1;
    return { ...suite, baseline: { worst, worstByOrder, share: comparable, grade, isSameDraw } };
  }

  /** Whether the suite has failed in every run that wrote this file. */
  awaitsFirstPass(suite: Suite): boolean {
    const entry = this.entryOf(suite);
    return entry !== undefined && entry.worst === undefined;
  }

  /** Before the work: refuses a stored case of another family, and a file that is due to be written but cannot be. */
  prepareFor(suites: readonly Suite[], isUpdated = false, isOnlyRead = false): void {
    for (const suite of suites) {
      const foreign = this.storedCases(suite).find(({ family }) => family !== suite.family);
      if (foreign) {
        throw new LastbitError(
          "invalid-input",
          `cannot use ${this.path} as a baseline: the suite "${suiteLabel(suite)}" has a case of another family, ${quoted(foreign.family)}`,
        );
      }
    }
    if (!isOnlyRead && (isUpdated || !this.exists || suites.some((suite) => this.awaitsFirstPass(suite))))
      requireWritable(this.path);
  }

  readonly storedCases = (suite: Suite): Case[] => {
    const { counterexamples = [], worstCase } = this.entryOf(suite) ?? {};
    const { tolerance, measure, require } = suite;
    return [...counterexamples, ...(worstCase ? [worstCase] : [])].map((record) => ({
      ...record,
      measure,
      ...(require && { require }),
      ...(tolerance !== undefined && { tolerance }),
    }));
  };

  /** A failure is never accepted as the new normal: the old figures and grade stay, and the counterexample is kept. */
  private entryAfter({ suite, tally }: Outcome, { passed, counterexample, grade }: Report): Entry {
    const label = suiteLabel(suite);
    const old = this.entryOf(suite) ?? { suite: label, draws: suite.draws };
    if (counterexample) {
      const all = [...(old.counterexamples ?? []), bare(counterexample)];
      return {
        ...old,
        counterexamples: [...new Map(all.map((record) => [JSON.stringify(record), record])).values()],
      };
    }
    if (!passed || !tally.closest) return old;
    const errors = Object.entries(tally.worstByOrder).map(
      ([order, worst]) => [order, rounded(worst)] as const,
    );
    return {
      suite: label,
      draws: suite.draws,
      draw: drawHash(suite),
      grade,
      require: suite.require,
      worst: Math.max(...errors.map(([, worst]) => worst)),
      worstByOrder: Object.fromEntries(errors),
      share: rounded(shareOfClaim(tally.closest.verdict)),
      tolerance: suite.tolerance,
      worstCase: bare(tally.closest.record),
      counterexamples: old.counterexamples,
    };
  }

  accept(outcome: Outcome, report: Report): void {
    const entry = this.entryAfter(outcome, report);
    this.entries.set(entry.suite, entry);
    this.accepted.set(entry.suite, entry);
  }

  /** One suite on a line, in a fixed order. The suites that another run has written meanwhile stay. */
  async save(): Promise<void> {
    const { lock } = await import("proper-lockfile");
    const place = writing(this.path, () => placeOf(this.path));
    writing(this.path, () => mkdirSync(dirname(place), { recursive: true }));
    const release = await lock(place, LOCK).catch(({ message }: Error) => {
      throw new LastbitError("invalid-input", `cannot write ${this.path}: ${message}`);
    });
    try {
      const entries = new Map([...(await BaselineFile.open(this.path)).entries, ...this.accepted]);
      const lines = [...entries.keys()].sort().map((label) => JSON.stringify(entries.get(label)));
      await writeWhole(
        this.path,
        `{"format":"${FORMAT}","version":${VERSION},"suites":[\n${lines.join(",\n")}\n]}\n`,
      );
    } finally {
      await release();
    }
  }
}
