import { existsSync } from "node:fs";
import * as v from "valibot";
import type { Case } from "../../core/case.js";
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
import { seedOf } from "../../properties/verify/choices.js";
import { drawsVersion } from "../../properties/verify/options.js";
import type { Outcome } from "../../properties/verify/report.js";
import type { Suite } from "../../properties/verify/suite.js";
import { shareOfClaim } from "../../properties/verify/trial.js";
import { parseJson } from "../input/json.js";
import { wholeText } from "../input/text.js";
import { requireWritable } from "../output/destinations.js";
import { writeWhole } from "../output/files.js";

const FORMAT = "lastbit-baseline";
const VERSION = 1;

const storedCase = v.custom<Case>(
  (input) => typeof (input as Partial<Case> | null)?.family === "string",
  "must be a case",
);

const ENTRY = v.object(
  {
    suite: v.string("must be text"),
    draws: v.optional(drawsVersion, FIRST_DRAWS),
    /** A hash of the other settings that decide which cases are drawn. */
    draw: v.optional(v.string("must be text")),
    worst: v.optional(nonnegativeNumber),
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
function bare({ tolerance: _tolerance, ...record }: Case): Case {
  return without(record as Case, "truth");
}

/** Each suite's worst error, the case that had it, and its past counterexamples. */
export class BaselineFile {
  readonly path: string;
  readonly exists: boolean;
  private readonly entries: Map<string, Entry>;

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

  /** The version of the generators that the suite's entry was made with. */
  drawsOf(suite: Suite): number | undefined {
    return this.entries.get(suiteLabel(suite))?.draws;
  }

  /** The suite, held to its stored errors if it has any. */
  applyTo(suite: Suite): Suite {
    const { worst, share, tolerance, draw, draws } = this.entries.get(suiteLabel(suite)) ?? {};
    if (worst === undefined || share === undefined)
      return this.exists ? { ...suite, lacksBaseline: true } : suite;
    // A share of another tolerance says nothing, and leaves the stored error alone as the limit.
    const comparable = tolerance === suite.tolerance ? share : 1;
    return {
      ...suite,
      baseline: { worst, share: comparable, isSameDraw: draws === suite.draws && draw === drawHash(suite) },
    };
  }

  /** Whether the suite has failed in every run that wrote this file. */
  awaitsFirstPass(suite: Suite): boolean {
    const entry = this.entries.get(suiteLabel(suite));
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
    const { counterexamples = [], worstCase } = this.entries.get(suiteLabel(suite)) ?? {};
    const { tolerance, measure } = suite;
    return [...counterexamples, ...(worstCase ? [worstCase] : [])].map((record) => ({
      ...record,
      measure,
      ...(tolerance !== undefined && { tolerance }),
    }));
  };

  /** A broken claim is never accepted as the new normal: the old figures stay, and the counterexample is kept. */
  accept({ suite, tally, fault }: Outcome): void {
    const label = suiteLabel(suite);
    const { counterexamples, ...old } = this.entries.get(label) ?? { suite: label, draws: suite.draws };
    if (fault?.counterexample) {
      const all = [...(counterexamples ?? []), bare(fault.counterexample)];
      this.entries.set(label, {
        ...old,
        counterexamples: [...new Map(all.map((record) => [JSON.stringify(record), record])).values()],
      });
    } else if (tally.closest) {
      // Three digits, so that a last-bit change does not show in a diff.
      const [worst, share] = [
        Math.max(...Object.values(tally.worstByOrder)),
        shareOfClaim(tally.closest.verdict),
      ].map((x) => Number(x.toPrecision(3)));
      this.entries.set(label, {
        suite: label,
        draws: suite.draws,
        draw: drawHash(suite),
        worst,
        share,
        tolerance: suite.tolerance,
        worstCase: bare(tally.closest.record),
        counterexamples,
      });
    }
  }

  /** One suite on a line, in a fixed order. */
  save(): Promise<void> {
    const lines = [...this.entries.keys()].sort().map((label) => JSON.stringify(this.entries.get(label)));
    return writeWhole(
      this.path,
      `{"format":"${FORMAT}","version":${VERSION},"suites":[\n${lines.join(",\n")}\n]}\n`,
    );
  }
}
