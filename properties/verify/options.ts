/** The options of the library's `verify`. The runner's table takes them in, for the commands that each one names. */

import * as v from "valibot";
import { type Given, GRADES, MEASURES } from "../../core/case.js";
import { isRecord } from "../../core/record.js";
import { DEFAULT_LIMITS, type Limits } from "../../oracle/limits.js";
import { numberOrFormula } from "../catalogue/declarations/schema.js";
import { CLASS_NAMES } from "../catalogue/matrix/classes/names.js";
import { LATEST_DRAWS } from "../generators/draws.js";
import type { Interval } from "../generators/nodes.js";
import type { Prescription } from "../generators/prescribed.js";
import type { Program } from "../judge/program.js";
import {
  choice,
  type Kind,
  mustBe,
  option,
  plainly,
  readNonnegative,
  several,
  someOf,
  spelt,
  text,
  toggle,
  whole,
} from "./option-kinds.js";

export const CASES = "Cases:";
export const JUDGING = "Judging:";
export const UNDER_TEST = "Program under test (default: the built-in algorithm):";

/** The commands that search for a failure, that draw cases, that judge answers, and that run a program. */
export const SEARCHING = ["verify", "explain"] as const;
export const DRAWING = [...SEARCHING, "dataset"] as const;
export const JUDGES = [...SEARCHING, "check"] as const;
export const TESTERS = [...JUDGES, "score"] as const;

export const GIVABLE: readonly Given[] = ["matrix", "bd"];

type Range = Omit<Interval, "degree">;
type Ranges = Readonly<Record<string, Range>>;

/** "0:1" and "[0,1]" are closed; "(0,1]" and "(0,inf)" have open ends. */
function readRange(written: string): Range {
  const [, opening, low = "?", high = "?", closing] =
    /^([[(]?)([^,:]*)[,:]([^,:)\]]*)([)\]]?)$/.exec(written.replace(/\s/g, "")) ?? [];
  const [least, most] = [low, high].map((end) =>
    /^(?:[+-]?inf(?:inity)?)?$/i.test(end) ? undefined : Number(end),
  );
  if (![least ?? 0, most ?? 0].every(Number.isFinite))
    mustBe("a parameter and an interval, such as nodes=0:1 or 'q=(0,1)'");
  return {
    ...(least !== undefined && { [opening === "(" ? "above" : "from"]: least }),
    ...(most !== undefined && { [closing === ")" ? "below" : "to"]: most }),
  };
}

const isRange = (given: unknown): boolean =>
  isRecord(given) &&
  Object.entries(given).every(
    ([end, x = 0]) => ["from", "above", "to", "below"].includes(end) && typeof x === "number",
  );

const ranges: Kind<Ranges, Readonly<Record<string, Range | string | readonly [number, number]>>> = {
  schema: v.record(
    v.string(),
    spelt<Range, Range>('an interval such as [0, 1] or "(0, 1)"', readRange, isRange).schema,
    "must map parameters to intervals",
  ) as never,
  read(written, earlier) {
    const [, name, range = ""] = /^(\w+)=(.*)$/.exec(written) ?? [];
    return { ...earlier, [name]: readRange(range) };
  },
  word: "name=interval",
  json: { type: "object" },
};

/** Several names as one text with commas. */
const names: Kind<string, string | readonly string[]> = {
  schema: v.pipe(
    several(text).schema,
    v.transform((list) => list.join(",")),
  ),
  read: (written, earlier) => (earlier === undefined ? written : `${earlier},${written}`),
  word: "names",
};

const tolerance: Kind<number | string> = {
  schema: numberOrFormula,
  read: (written) =>
    written.trim() !== "" && Number.isNaN(Number(written)) ? written : readNonnegative(written),
  word: "error",
};

const toAnswer = {
  help: 'what to answer: one or several, with commas; "lastbit list FAMILY" shows the choices',
};
const oneMethod = { help: "which algorithm, where a problem has several" };

/** What an option that says which cases are drawn has in common with the others. */
export const DRAWN = { group: CASES, config: "suite", recipe: true } as const;

export const VERIFY_OPTIONS = {
  /** Default: every problem that has an algorithm in doubles; for a program, the standard ones among those. */
  problem: option(names, [...DRAWING, "compute", "truth", "check"], {
    ...DRAWN,
    help: "repeatable (default: every problem that has an algorithm in doubles)",
    recipe: "problems",
    isField: true,
    in: {
      compute: toAnswer,
      truth: toAnswer,
      check: toAnswer,
      dataset: { help: "one or several, with commas (default: the family's standard problems)" },
    },
  }),
  method: option(text, [...DRAWING, "compute", "truth", "check", "score"], {
    ...DRAWN,
    help: 'default: every method that has a claim; "conventional" is ml-matrix',
    isField: true,
    in: {
      compute: oneMethod,
      truth: oneMethod,
      check: oneMethod,
      dataset: { help: "where a problem's methods are different quantities, such as bounds" },
      score: { help: 'a built-in method; "conventional" is ml-matrix', group: UNDER_TEST },
    },
  }),
  runs: option(whole(1), SEARCHING, {
    help: "judged cases for each family and problem (default: 200, or 10 with no family)",
    group: CASES,
    config: "suite",
  }),
  seed: option(whole(), DRAWING, { ...DRAWN, help: "the same seed gives the same cases (default: 1)" }),
  draws: option(whole(1, LATEST_DRAWS, ", the latest version that this lastbit draws"), DRAWING, {
    ...DRAWN,
    help: `of the generators (default: ${LATEST_DRAWS}, or that of a stored baseline or dataset)`,
    word: "version",
  }),
  minOrder: option(whole(1), DRAWING, { ...DRAWN, help: "the least order (default: 1)" }),
  maxOrder: option(whole(1), [...DRAWING, "prove"], {
    ...DRAWN,
    help: "the largest order (default: 12; 6 with no family, 68 with a class, and past where rounding starts for a program on a matrix of integers)",
    in: {
      prove: { kind: whole(1, DEFAULT_LIMITS.order), help: "prove each order up to this one", default: 5 },
    },
  }),
  class: option(choice(...CLASS_NAMES), [...DRAWING, "check"], {
    ...DRAWN,
    help: "dense: draw this class, in every form and scale, and up to order 68 unless told otherwise",
    in: {
      check: { help: "dense: what the matrix is known to be", group: JUDGING, conflicts: ["recompute"] },
    },
  }),
  shapes: option(
    several(text, (written) => written.split(",")),
    DRAWING,
    { ...DRAWN, help: 'draw only these; "lastbit list FAMILY" shows them', word: "names" },
  ),
  ranges: option(ranges, DRAWING, {
    ...DRAWN,
    help: "keep a parameter in an interval, such as nodes=0:1; repeatable",
    flag: "range",
  }),
  /** For dense, tridiagonal and bidiagonal matrices: build each around these singular values. */
  spectrum: option(plainly<Prescription>("an object", isRecord), []),
  precision: option(choice("double", "single"), [...DRAWING, "check"], {
    ...DRAWN,
    help: "generate, shrink and judge in this format",
    word: "format",
    isField: true,
    in: {
      check: {
        help: "the format that the answer was computed in, whose ε is the unit",
        conflicts: ["recompute", "orders"],
      },
    },
  }),
  extreme: option(toggle, DRAWING, {
    ...DRAWN,
    help: "give a program the whole range of the format, not only 2^±500",
  }),
  growth: option(toggle, SEARCHING, {
    help: "report the error against order and condition number (default for a program)",
    group: CASES,
    config: "suite",
  }),
  tolerance: option(tolerance, JUDGES, {
    help: "the largest error allowed, in place of the claim: a number, or a formula in n, eps and cond",
    group: JUDGING,
    config: "suite",
    isField: true,
  }),
  measure: option(choice(...MEASURES), JUDGES, {
    help: "how the error is measured",
    group: JUDGING,
    config: "suite",
    isField: true,
  }),
  require: option(choice(...GRADES), ["verify", "check"], {
    help: "the least grade that passes (default: stable for a program on dense, and elsewhere the claim)",
    group: JUDGING,
    word: "grade",
    config: "suite",
  }),
  /** The algorithm under test, in place of the built-in ones. */
  program: option(
    plainly<Program>("a function", (given) => typeof given === "function"),
    TESTERS,
    {
      conflicts: [
        "module",
        "call",
        "command",
        "interpreter",
        "path",
        "timeout",
        "emit",
        "result",
        "recompute",
      ],
    },
  ),
  give: option(someOf(GIVABLE, "matrix, bd or both"), TESTERS, {
    help: "add matrix or bd to each case, correctly rounded",
    group: UNDER_TEST,
    word: "fields",
    config: "suite",
  }),
  /** The oracle checks them. */
  limits: option<Partial<Limits>, Partial<Limits>>({ schema: v.any() }, []),
};

/** A stored file may come from a later lastbit. */
export const drawsVersion = VERIFY_OPTIONS.draws.kind.schema;
