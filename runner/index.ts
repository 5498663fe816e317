/** lastbit/node: what the commands do. Each takes the command's operands, and its flags in camel case as options. */
/// <reference types="node" preserve="true" />

import type { Case } from "../core/case.js";
import type { FamilyDescription } from "../properties/catalogue/describe.js";
import type { Row } from "../properties/dataset/row.js";
import type { CheckedCase } from "../properties/judge/check.js";
import type { Report } from "../properties/verify/report.js";
import type { Manifest } from "./dataset/manifest.js";
import type { Score } from "./dataset/score.js";
import type { ExportRecord } from "./export/run.js";
import type { Entry } from "./formats/array.js";
import type { GuessRecord, ProofRecord } from "./formulas.js";
import type { OptionsOf as Options } from "./options/index.js";
import { type Run, startRun } from "./run.js";
import type { ExplainedCase } from "./text/explanation-text.js";

export { LastbitError } from "../core/error.js";
export type { Progress } from "./options/kinds.js";
export type { Options, Run };

type Names = string | readonly string[];

/** Files of cases, matrix files or a family's name; or the cases themselves. */
type Cases = Names | Case | Iterable<Case> | AsyncIterable<Case>;

/** Adds `result` to each case: the answer in doubles. A case that has none gets an `error`. */
export function compute(cases: Cases, options?: Options<"compute">): Run<Case> {
  return startRun("compute", cases, options, async () =>
    (await import("./cases/run.js")).runCases("compute"),
  );
}

/** Adds `expect` to each case: the certified answer. A case that has none gets an `error`. */
export function truth(cases: Cases, options?: Options<"truth">): Run<Case> {
  return startRun("truth", cases, options, async () => (await import("./cases/run.js")).runCases("truth"));
}

/** Judges each case's `result` against its `expect`, and fills in whichever is missing. */
export function check(cases: Cases, options?: Options<"check">): Run<CheckedCase> {
  return startRun("check", cases, options, async () => (await import("./cases/run.js")).runCases("check"));
}

/** One report for each family and problem. No family means all. If it is aborted, it reports what it has judged. */
export function verify(families?: Names, options?: Options<"verify">): Run<Report> {
  return startRun("verify", families, options, async () => (await import("./suites/run.js")).runVerify);
}

/** Finds the operations at which an algorithm loses its digits: on these cases, or on one that it finds in a family. */
export function explain(sources?: Cases, options?: Options<"explain">): Run<ExplainedCase> {
  // An empty list of failures must not start a search of every family.
  const given = Array.isArray(sources) && sources.length === 0 ? sources.values() : sources;
  return startRun("explain", given, options, async () => (await import("./explain/run.js")).runExplain);
}

/** Seeded, certified ground truth: the rows or, if they are written to `out`, their manifest. */
export function dataset(families: Names, options: Options<"dataset"> & { out: string }): Run<Manifest>;
export function dataset(families: Names, options?: Options<"dataset">): Run<Row>;
export function dataset(families: Names, options?: Options<"dataset">): Run<Row | Manifest> {
  return startRun("dataset", families, options, async () => (await import("./dataset/run.js")).runDataset);
}

/** A solver's right digits on a dataset in JSON Lines: in all, by condition number and by problem. */
export function score(file: string, options?: Options<"score">): Run<Score> {
  return startRun("score", file, options, async () => (await import("./dataset/score.js")).runScore);
}

/** The records that one run of `verify` or of `dataset` would have given, from the files of its shards. */
export function merge(shards: Names, options?: Options<"merge">): Run<Report | Row | Manifest> {
  return startRun("merge", shards, options, async () => (await import("./merge.js")).runMerge);
}

/** One record: whether a family file's `bd` is right for all parameters. */
export function prove(file: string, options?: Options<"prove">): Run<ProofRecord> {
  return startRun("prove", file, options, async () => (await import("./formulas.js")).runProve);
}

/** One record: closed forms that may be the BD of a family file. */
export function guess(file: string, options?: Options<"guess">): Run<GuessRecord> {
  return startRun("guess", file, options, async () => (await import("./formulas.js")).runGuess);
}

/** One record: a family file's proved `bd` is written to `out`, as a function or as LaTeX. */
function exportBd(file: string, options: Options<"export"> & { out: string }): Run<ExportRecord> {
  return startRun("export", file, options, async () => (await import("./export/run.js")).runExport);
}

export { exportBd as export };

/** The parameters, problems and claims of each family. No family means all. */
export function list(families?: Names, options?: Options<"list">): Run<FamilyDescription> {
  return startRun("list", families, options, async () => (await import("./list.js")).runList);
}

/** Starts a regression suite in a folder. Its records are the files that it wrote. */
export function init(folder?: string, options?: Options<"init">): Run<{ readonly file: string }> {
  return startRun("init", folder, options, async () => (await import("./init/run.js")).runInit);
}

/** The control points of a curve, a surface or a volume, as one case for each patch. */
export function draw(coordinates: readonly string[], options: Options<"draw">): Run<Case> {
  return startRun("draw", coordinates, options, async () => (await import("./drawing/draw.js")).runDraw);
}

/** The rows of a matrix file. An entry that no double holds, or that `decimals` asks for, is an exact string. */
export function readMatrix(
  file: string,
  options: Options<"readMatrix"> & { readonly complex: true },
): Promise<Entry[][]>;
export function readMatrix(file: string, options?: Options<"readMatrix">): Promise<(number | string)[][]>;
export async function readMatrix(file: string, options?: Options<"readMatrix">): Promise<Entry[][]> {
  const load = async () => (await import("./input/sources.js")).runReadMatrix;
  return (await startRun("readMatrix", file, options, load))[0];
}
