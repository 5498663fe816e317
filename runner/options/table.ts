/** Every option of every command, once. */
import { availableParallelism } from "node:os";
import { isRecord } from "../../core/record.js";
import { DEFAULT_LIMITS, FORMULA_SECONDS } from "../../oracle/limits.js";
import { DATASET_OPTIONS } from "../../properties/dataset/options.js";
import {
  choice,
  conditionNumber,
  file,
  type Option,
  option,
  plainly,
  several,
  type Table,
  text,
  toggle,
  whole,
} from "../../properties/verify/option-kinds.js";
import {
  CASES,
  DRAWING,
  DRAWN,
  JUDGES,
  JUDGING,
  SEARCHING,
  TESTERS,
  UNDER_TEST,
  VERIFY_OPTIONS,
} from "../../properties/verify/options.js";
import { FORMATS } from "../dataset/names.js";
import { TWO_DIAGONAL_FAMILIES } from "../input/stcollection.js";
import { EXTENSIONS } from "../reports/files.js";
import { duration, listener, orders, type Progress, reportFile, seconds, shard } from "./kinds.js";

export const DEFAULT_TIMEOUT = 10;

/** The commands that read cases, that ask the oracle, that use workers, and that work on formulas. */
const READING = ["compute", "truth", "check", "explain"] as const;
const ASKING = [...JUDGES, "truth", "dataset"] as const;
const WORKING = [...ASKING, "compute", "score"] as const;
const ON_FORMULAS = ["prove", "guess", "export"] as const;
const OF_FILES = [...READING, "readMatrix", "dataset"] as const;
const ALL = [...WORKING, ...ON_FORMULAS, "list", "merge", "init", "draw", "readMatrix"] as const;

const PROGRAM = { group: UNDER_TEST, config: "suite" } as const;
const SPECTRUM = { ...DRAWN, recipe: "spectrum" } as const;
const FILES = {
  group: "Matrix files (.mtx, .npy, .npz, .mat, CSV, text; a flag such as --rhs takes one too):",
  recipe: true,
} as const;
const LISTED = { group: "Listed cases, in place of drawn ones:", recipe: true } as const;
const PAPER = { group: "The table for a paper:" };
const SUITE = { group: "Regression suite:" };
const WRITING = { group: "Writing a dataset:" };
const REPORTS = { group: "Reports:" };
const LIMITS = { group: "Limits of the oracle:" };
const RUNNING = { group: "Running:" };
const SHAPE = { group: "The shape:", word: "from,to" };

const { order, verifiedOrder, bandOrder, bits } = DEFAULT_LIMITS;
/** The forms of a true answer that are not doubles. */
const OTHER_FORMS = ["digits", "exact", "symbolic", "latex"];

const PROGRAMS = ["module", "call", "command"];

export const OPTIONS = {
  name: option(text, [], { config: "suite" }),
  family: option(several(text), [], { config: "suite", path: "family" }),
  ...VERIFY_OPTIONS,
  condition: option(conditionNumber, DRAWING, {
    ...SPECTRUM,
    help: "dense, tridiagonal, bidiagonal: σmax/σmin of each matrix",
  }),
  rank: option(whole(0), DRAWING, { ...SPECTRUM, help: "likewise, its rank before rounding" }),
  positiveDefinite: option(toggle, DRAWING, {
    ...SPECTRUM,
    help: "likewise, make it symmetric positive definite",
  }),
  ...DATASET_OPTIONS,
  /** A family's parameters and a problem's fields, which are flags of their own on the command line. */
  fields: option(plainly<Readonly<Record<string, unknown>>>("an object", isRecord), [...READING, "dataset"]),
  symbolic: option(toggle, ["truth"], {
    help: "for a family file: answer in the parameters that are not given, factored",
    group: "Answers:",
  }),
  latex: option(toggle, ["truth"], { help: "the same, as LaTeX", group: "Answers:" }),
  doubles: option(toggle, ["truth"], {
    help: "give correctly rounded doubles, as numbers",
    group: "Answers:",
    conflicts: OTHER_FORMS,
  }),
  result: option(file, ["check"], {
    help: "the answer to judge: a file, FILE:VARIABLE or a list",
    group: CASES,
    conflicts: [...PROGRAMS, "orders"],
  }),
  recompute: option(toggle, ["check"], {
    help: "hold a dataset to its manifest's checksum and to the oracle",
    group: CASES,
    conflicts: [...PROGRAMS, "problem", "result", "report", "orders"],
  }),

  orders: option(orders, ["dataset", "check"], {
    ...LISTED,
    help: "a grid of these orders, such as 5:5:25",
    word: "list",
    in: {
      check: { ...PAPER, help: "one row for each order, such as 5:5:25, beside the conventional method" },
    },
  }),
  param: option(several(text), ["dataset", "check"], {
    ...LISTED,
    help: "in n and the index i from 0; repeat a name to vary it",
    word: "name=formula",
    in: { check: { ...PAPER, help: "a parameter or rhs, in n and the index i from 0; repeatable" } },
  }),
  strict: option(toggle, ["check"], {
    help: "fail a case that is unclaimed: its limit allows nearly any answer",
    group: JUDGING,
  }),
  least: option(toggle, ["check"], { ...PAPER, help: "judge only the least eigenvalue or singular value" }),
  from: option(several(file), ["dataset"], {
    ...LISTED,
    help: "a file of cases, or a matrix file; repeatable",
    conflicts: ["orders", "param"],
  }),
  suite: option(text, ["dataset"], {
    ...LISTED,
    help: "a named benchmark set: standard-1",
    conflicts: ["the recipe"],
  }),

  module: option(file, TESTERS, { ...PROGRAM, help: "a .ts, .js, .py, .m or .jl file", path: "file" }),
  call: option(text, TESTERS, {
    ...PROGRAM,
    help: "what to run, with the case's fields by name, such as 'eig(matrix)'",
    word: "expression",
  }),
  command: option(text, TESTERS, {
    ...PROGRAM,
    help: 'any other program: a case per line in, a line with "result" out',
    word: "command",
    conflicts: ["module", "call", "interpreter"],
  }),
  path: option(several(text), TESTERS, {
    ...PROGRAM,
    help: "where the module's own helpers are; repeatable",
    word: "folder",
    path: "file",
  }),
  interpreter: option(text, [...TESTERS, "export"], {
    ...PROGRAM,
    help: "which Octave, Python, Julia or Node",
    word: "executable",
    path: "executable",
    in: { export: { ...RUNNING, help: "which Octave, Python or Node verifies the function" } },
  }),
  timeout: option(duration, TESTERS, {
    ...PROGRAM,
    help: `for one case (default: ${DEFAULT_TIMEOUT}s)`,
    word: "time",
  }),
  emit: option(file, ["verify"], {
    help: "only write the cases, for a program on another computer",
    group: UNDER_TEST,
    conflicts: [...PROGRAMS, "shard", "time", "report"],
  }),

  variable: option(text, OF_FILES, {
    ...FILES,
    help: "which of a file's variables is the matrix, such as A or Problem.A",
  }),
  decimals: option(choice("nearest", "exact"), OF_FILES, {
    ...FILES,
    help: "0.1 as the nearest double (default), or as 1/10",
    word: "reading",
  }),
  decimalMark: option(choice("point", "comma"), OF_FILES, {
    ...FILES,
    help: "for a table where 1,234 is in doubt",
    word: "mark",
  }),
  headerLines: option(whole(0), OF_FILES, { ...FILES, help: "how many lines stand above a table's numbers" }),
  labelColumns: option(whole(0), OF_FILES, { ...FILES, help: "how many columns stand to the left of them" }),
  complex: option(toggle, ["readMatrix"], { help: "take complex entries too, each as { re, im }" }),
  totals: option(choice("drop", "keep"), OF_FILES, {
    ...FILES,
    help: "for a table's row or column of totals",
    word: "choice",
  }),
  as: option(choice(...TWO_DIAGONAL_FAMILIES), OF_FILES, {
    ...FILES,
    help: "how to read an STCollection file (default: from its name)",
    word: "family",
  }),

  config: option(file, SEARCHING, {
    ...SUITE,
    help: 'run the suites of a YAML or JSON file; "lastbit init" writes one',
    in: { explain: { help: "take the suites of a YAML or JSON file", group: CASES } },
  }),
  baseline: option(file, ["verify", "merge"], {
    ...SUITE,
    help: "fail if accuracy is lost since this file was written; it is created if missing",
    config: "file",
    path: "file",
    in: { merge: { help: "create this baseline from the whole run, if it is missing" } },
  }),
  updateBaseline: option(toggle, ["verify", "merge"], {
    ...SUITE,
    help: "accept this run's errors as the baseline",
    conflicts: ["time"],
  }),
  shard: option(shard, ["verify", "dataset"], {
    ...SUITE,
    help: 'run one part, for "lastbit merge"',
    word: "i/n",
    in: { dataset: { ...WRITING, help: 'write one part, for "lastbit merge"' } },
  }),
  time: option(duration, ["verify"], {
    ...SUITE,
    help: "go on with new cases for this long, such as 10m, from a fresh seed",
    word: "time",
  }),
  report: option(several(reportFile), [...JUDGES, "merge", "prove"], {
    ...REPORTS,
    help: `also write a report: ${EXTENSIONS}; repeatable`,
    word: "[format=]file",
    config: "file",
    path: "report",
    in: {
      prove: { ...RUNNING, help: "write the theorem and its proof for all orders, as .tex", word: "file" },
    },
  }),
  counterexamples: option(text, ["verify"], {
    ...REPORTS,
    help: "save each counterexample there, and replay it from that file (default on Windows: a temporary folder)",
    word: "folder",
  }),

  u: option(text, ["draw"], { ...SHAPE, help: "the interval of u, such as 0,pi/2", isRequired: true }),
  v: option(text, ["draw"], { ...SHAPE, help: "the interval of v, for a surface" }),
  w: option(text, ["draw"], { ...SHAPE, help: "the interval of w, for a volume" }),
  denominator: option(text, ["draw"], {
    ...SHAPE,
    help: "divides all coordinates, for a rational shape",
    word: "formula",
  }),
  elevation: option(toggle, ["draw"], {
    group: SHAPE.group,
    help: "keep the least order, even if a weight is negative",
    default: true,
  }),
  pieces: option(whole(1), ["draw"], {
    ...SHAPE,
    help: "cut each interval into equal parts (default: only one that is too long)",
    word: "count",
  }),
  testOrder: option(whole(1, order), ["prove"], {
    help: "test further orders up to this one at random exact points (default: 24 and a few beyond, or none once all orders are proved)",
    group: CASES,
  }),
  allOrders: option(toggle, ["prove", "export"], {
    help: "anything less than a proof for all orders is undecided",
    group: CASES,
  }),
  certificate: option(file, ["prove"], {
    help: "check the certificate that --out saved, and search for none; implies --all-orders",
    group: CASES,
  }),

  out: option(file, ["truth", "dataset", "merge", "prove", "guess", "export", "draw"], {
    ...WRITING,
    help: "with a manifest beside it; the same command resumes (default: standard output)",
    word: "path",
    in: {
      truth: {
        group: "Answers:",
        help: "write the answer as correctly rounded doubles: .npy, .npz, .mat, .mtx or .csv",
        word: "file",
        conflicts: OTHER_FORMS,
      },
      prove: { ...RUNNING, help: "save the certificate for all orders, as JSON", word: "file" },
      guess: {
        ...RUNNING,
        help: "write the family file again with that bd, as YAML or JSON by its extension",
        word: "file",
      },
      export: { ...RUNNING, help: "the file to write: .m, .py, .ts or .tex", word: "file", isRequired: true },
      draw: { ...RUNNING, help: "write the shape and its control net as .svg or .obj", word: "file" },
    },
  }),
  format: option(choice(...FORMATS), ["dataset", "merge"], {
    ...WRITING,
    help: "default: from the extension, else jsonl",
  }),
  force: option(toggle, ["dataset", "merge", "export"], {
    ...WRITING,
    help: "replace other data at that path",
    in: { export: { ...RUNNING, help: "write a function that fails verify, with a warning in it" } },
  }),

  limitOrder: option(whole(1), ASKING, {
    ...LIMITS,
    help: `the largest order (default: ${order}, ${verifiedOrder} on the verified routes, ${bandOrder} for a band matrix)`,
  }),
  limitBits: option(whole(1, 2 ** 28), ASKING, {
    ...LIMITS,
    help: "the highest working precision",
    default: bits,
  }),
  limitSeconds: option(seconds, [...ASKING, ...ON_FORMULAS], {
    ...LIMITS,
    help: "the time for one case",
    default: DEFAULT_LIMITS.seconds,
    in: {
      prove: { ...RUNNING, help: "the time for the whole run", default: FORMULA_SECONDS },
      export: { ...RUNNING, help: "the time for the proof", default: FORMULA_SECONDS },
      guess: { ...RUNNING, help: "the time for the whole search", default: FORMULA_SECONDS },
    },
  }),
  jobs: option(whole(1, 1024), WORKING, {
    ...RUNNING,
    help: "worker threads, by default one per core",
    default: availableParallelism(),
  }),
  modules: option(toggle, [...WORKING, ...ON_FORMULAS, "list", "merge"], {
    ...RUNNING,
    help: "refuse a family that is a TypeScript or JavaScript module",
    default: true,
  }),

  /** Ends the run early. */
  signal: option(
    plainly<AbortSignal>("an AbortSignal", (given) => given instanceof AbortSignal),
    ALL,
  ),
  onProgress: option(listener<Progress>(), ALL),
  /** Hears each remark that the command writes to standard error. */
  onNote: option(listener<string>(), ALL),
  /** Hears, piece by piece, what the command shows on a terminal. If it returns a promise, the run waits. */
  onText: option(listener<string>(), ALL),
};

/** The options that say how a matrix file is read. */
export const FILE_OPTIONS: Table = Object.fromEntries(
  Object.entries<Option>(OPTIONS).filter(([, { group }]) => group === FILES.group),
);
