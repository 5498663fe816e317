/** Before any work: every output can be written, and none is an input or another output. */
import {
  accessSync,
  type BigIntStats,
  constants,
  existsSync,
  fstatSync,
  mkdtempSync,
  rmdirSync,
  statSync,
} from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { LastbitError } from "../../core/error.js";
import { familyNames } from "../../properties/catalogue/index.js";
import { manifestPath, partialPath } from "../dataset/names.js";
import { fileAndVariable } from "../input/flag-files.js";
import type { ProgramOptions } from "../programs/drivers.js";
import { type ReportOptions, reportTarget } from "../reports/files.js";
import { isStream, placeOf, writing } from "./files.js";

/** The options, of any command, that name a file. */
export interface FileOptions extends ProgramOptions, ReportOptions {
  readonly result?: string;
  readonly config?: string;
  readonly certificate?: string;
  readonly from?: readonly string[];
  readonly baseline?: string;
  readonly updateBaseline?: boolean;
  readonly shard?: object;
  readonly emit?: string;
  readonly out?: string;
  readonly counterexamples?: string;
}

interface Use {
  /** As a message names it. */
  readonly title: string;
  readonly place?: string;
  /** The same for all hard links to a file. */
  readonly inode?: string;
}

interface Output {
  readonly role: string;
  readonly path: string;
  readonly isOfDataset?: boolean;
}

function inodeOf(found: BigIntStats | undefined): string | undefined {
  return found?.isFile() && found.ino !== 0n ? `${found.dev}:${found.ino}` : undefined;
}

function useOf(role: string, path: string): Use {
  const place = placeOf(path);
  const inode = inodeOf(statSync(place, { bigint: true, throwIfNoEntry: false }));
  return { title: `${role} ${path}`, place, inode };
}

/** The file, if any, that the shell has put behind a descriptor. */
function redirected(title: string, descriptor: number): Use {
  return { title, inode: inodeOf(fstatSync(descriptor, { bigint: true })) };
}

function isWithin({ place }: Use, { place: folder }: Use): boolean {
  return place !== undefined && folder !== undefined && (place + sep).startsWith(folder + sep);
}

function covers(output: Use, other: Use): boolean {
  return isWithin(other, output) || (output.inode !== undefined && output.inode === other.inode);
}

/**
 * Only a trial tells: permissions say nothing of a file system that takes no new files. What may stand in the
 * place of a dataset's file is for its store to decide.
 */
export function requireWritable(path: string, isOfDataset = false): void {
  writing(path, () => {
    if (path === "") throw new Error("the name is empty");
    if (isStream(path)) return accessSync(path, constants.W_OK);
    const place = placeOf(path);
    const found = statSync(place, { throwIfNoEntry: false });
    if (!isOfDataset && (found?.isDirectory() || path.endsWith("/") || path.endsWith(sep)))
      throw new Error("it is a folder");
    if (found && !isOfDataset) accessSync(place, constants.W_OK);
    let folder = dirname(place);
    while (!existsSync(folder)) folder = dirname(folder);
    rmdirSync(mkdtempSync(join(folder, ".lastbit-")));
  });
}

/** Any word may name a file: an operand, or the value of a flag, as in `--rhs=data.mat:b`. */
function inputsOf(words: readonly string[], options: FileOptions): Use[] {
  const { result, config, certificate, from = [], module, interpreter, command = "", folder = "." } = options;
  const named = [...words, ...from, result]
    .flatMap((word) => (word === undefined || familyNames().includes(word) ? [] : word))
    .map((word) => word.replace(/^--[^=]*=/, ""))
    .flatMap((word) => [word, fileAndVariable(word).path, manifestPath(word)]);
  const run = command.split(/[\s"';&|<>]+/).map((word) => resolve(folder, word));
  const isThere = (path?: string): path is string =>
    path !== undefined && existsSync(path) && statSync(path).isFile();
  return [
    ...[...named, config, certificate, module, interpreter, ...run]
      .filter(isThere)
      .map((path) => useOf("the input", path)),
    ...(words.includes("-") || result === "-" ? [redirected("standard input", 0)] : []),
  ];
}

function outputsOf({ report = [], emit, out }: FileOptions, isDataset: boolean): Output[] {
  const outputs: Output[] = report.map((text) => ({ role: "the report", path: reportTarget(text).path }));
  if (emit !== undefined) outputs.push({ role: "--emit", path: emit });
  if (out !== undefined) outputs.push({ role: "--out", path: out, isOfDataset: isDataset });
  if (out !== undefined && isDataset) {
    outputs.push(
      { role: "the manifest", path: manifestPath(out), isOfDataset: true },
      { role: "the working folder", path: partialPath(out), isOfDataset: true },
    );
  }
  return outputs;
}

/** `words` are those of the command line that no option took. With `isDataset`, --out is a dataset. */
export function requireSafeOutputs(words: readonly string[], options: FileOptions, isDataset = false): void {
  const outputs = outputsOf(options, isDataset);
  for (const { path, isOfDataset } of outputs) requireWritable(path, isOfDataset);
  const { baseline, counterexamples } = options;
  if (counterexamples !== undefined) requireWritable(join(counterexamples, "case.jsonl"));
  // Whether the baseline must be writable is known only once it is read.
  if (baseline !== undefined) outputs.push({ role: "the baseline", path: baseline });
  const written = [
    redirected("standard output", 1),
    ...outputs.flatMap(({ role, path }) => writing(path, () => (isStream(path) ? [] : useOf(role, path)))),
  ];
  const inputs = inputsOf(words, options);
  for (const [k, output] of written.entries()) {
    const earlier = written.slice(0, k);
    const harmed =
      [...inputs, ...earlier].find((other) => covers(output, other)) ??
      earlier.find((other) => isWithin(output, other));
    if (harmed)
      throw new LastbitError(
        "invalid-input",
        `${output.title} would overwrite ${harmed.title}; nothing was run`,
      );
  }
}
