import { existsSync } from "node:fs";
import { basename } from "node:path";
import type { Precision } from "../../core/case.js";
import { errorRecord, LastbitError } from "../../core/error.js";
import { inputsByName } from "../../properties/catalogue/declarations/kind.js";
import { hasParts } from "../../properties/catalogue/declarations/schema.js";
import { familyNames, isFamilyPath, loadFamily } from "../../properties/catalogue/index.js";
import { note } from "../context.js";
import type { Entry, ReadOptions } from "../formats/array.js";
import type { CaseText } from "./case-file.js";
import { givenResult, hasArrayExtension, withFileFlags } from "./flag-files.js";
import { type Arguments, fieldsFromFlags, isForOthers, jsonOf, problemsIn, soleOperand } from "./flags.js";
import { readStCollection, rowsOfTwoDiagonals, type TwoDiagonalFamily } from "./stcollection.js";
import { peek, sourceName } from "./text.js";

export interface SourceOptions extends ReadOptions {
  readonly problem?: string;
  readonly as?: TwoDiagonalFamily;
  /** Which of a matrix file's variables. */
  readonly variable?: string;
  /** Someone's answer: a file or a list. */
  readonly result?: string;
  readonly precision?: Precision;
}

/** A source that cannot be read is one error record among the answers, and the other sources go on. */
export type Input = (CaseText & { readonly problem?: string }) | { readonly failure: object };

async function singleCase(
  matrix: { id?: string; family: string; params?: object },
  flags: Arguments["flags"],
  options: SourceOptions,
  isSingleMatrix = false,
): Promise<CaseText> {
  const family = await loadFamily(matrix.family);
  const { problem = family.problemFile && Object.keys(family.problems)[0] } = options;
  if (problem === undefined) {
    throw new LastbitError(
      "invalid-input",
      `--problem is missing; "lastbit list ${matrix.family}" shows the choices`,
    );
  }
  // --variable names the matrix, or if no file holds that, what a flag reads.
  const files = matrix.params ? { ...options, variable: undefined, taken: options.variable } : options;
  const spelt = await withFileFlags(
    flags,
    inputsByName(family.params, family.problems[problem]?.fields),
    files,
  );
  const { params, ...fields } = fieldsFromFlags(spelt, matrix.family, family, problem);
  let isSingleResult = false;
  const onSingles = (): void => {
    isSingleResult = options.precision === undefined;
  };
  const result =
    options.result === undefined ? undefined : await givenResult(options.result, { ...files, onSingles });
  // Singles that answer a question in doubles may be a fault, so only the user can allow them their larger ε.
  const precision = isSingleResult && isSingleMatrix ? "single" : undefined;
  if (isSingleResult) {
    note(
      precision
        ? "the matrix and the result are singles, so ε is 2⁻²³; --precision double makes it 2⁻⁵²"
        : "the result is in singles, but is judged as doubles; --precision single makes ε 2⁻²³",
    );
  }
  return {
    json: JSON.stringify({
      ...matrix,
      params: { ...matrix.params, ...params },
      problem,
      ...fields,
      precision,
      result,
    }),
  };
}

/** One case for each of the problems. */
async function casesOf(
  ...[matrix, flags, options, isSingle]: Parameters<typeof singleCase>
): Promise<Input[]> {
  if (options.problem === undefined) return [await singleCase(matrix, flags, options, isSingle)];
  const [family, problems] = [await loadFamily(matrix.family), problemsIn(options.problem)];
  const cases: Input[] = [];
  for (const problem of problems) {
    const own = new Map([...flags].filter(([flag]) => !isForOthers(flag, family, problem, problems)));
    cases.push({ ...(await singleCase(matrix, own, { ...options, problem }, isSingle)), problem });
  }
  return cases;
}

/** The STCollection's files start with the order alone, and other tables are called .dat too. */
function isStCollection(source: string, start: string, { as, headerLines }: SourceOptions): boolean {
  if (as !== undefined) return true;
  return (
    headerLines === undefined && /\.dat$/i.test(source) && /^\s*(?:[^\s,;]+[ \t]*(?:[\r\n]|$)|$)/.test(start)
  );
}

/** Where neither the name nor the content tells, a broken file of cases is likelier unless --problem is given. */
function holdsCases(source: string, start: string, { problem }: SourceOptions): boolean {
  if (/\.(?:jsonl|ndjson)$/i.test(source) || /^[\s[]*\{\s*"/.test(start)) return true;
  if (start.includes("\0")) return false;
  return /"family"\s*:/.test(start) || (problem === undefined && !hasArrayExtension(source));
}

/** A word that could not be a file's name and is not one is taken for a family, so that a slip gets a suggestion. */
function namesFamily(source: string, { flags }: Arguments): boolean {
  // A JSON file may hold cases too, but only a family takes flags.
  if (isFamilyPath(source)) return flags.size > 0 || !/\.json$/i.test(source);
  if (existsSync(source)) return flags.size > 0 && familyNames().includes(source);
  return /^[a-z][\w-]*$/i.test(source);
}

async function* inputsOf(source: string, given: Arguments, options: SourceOptions): AsyncGenerator<Input[]> {
  if (namesFamily(source, given)) {
    yield await casesOf({ family: source }, given.flags, options);
    return;
  }
  const { start, chunks } = await peek(source);
  let isSingle = false;
  const onSingles = (): void => {
    isSingle = true;
  };
  const caseOf = async (matrix: { family: string; params: object }): Promise<Input[]> => {
    const id = source === "-" ? undefined : basename(source);
    const cases = await casesOf({ id, ...matrix }, given.flags, options, isSingle);
    return cases.map((input) => ({ ...input, where: sourceName(source) }));
  };
  if (isStCollection(source, start, options)) {
    yield await caseOf(await readStCollection(source, options.as, chunks));
  } else if (holdsCases(source, start, options)) {
    const [flag = options.result && "result"] = given.flags.keys();
    if (flag) throw new LastbitError("invalid-input", `unknown option --${flag} for a file of cases`);
    yield* (await import("./case-file.js")).casesInFile(source, chunks);
  } else {
    const { readRows } = await import("./array-file.js");
    const entries = await readRows({ ...options, path: source, chunks, choice: "--variable", onSingles });
    yield await caseOf({ family: "dense", params: { entries } });
  }
}

function inputOf(record: unknown): Input {
  try {
    return { json: jsonOf(record) };
  } catch (thrown) {
    return { failure: { error: errorRecord(thrown) } };
  }
}

export function noCasesIn({ operands }: Arguments): LastbitError {
  return new LastbitError("invalid-input", `there are no cases in ${operands.join(", ") || "the list"}`);
}

/** The cases that are given: as they are, in files, on standard input, or by a family and its flags. */
export async function* readInputs(given: Arguments, options: SourceOptions): AsyncGenerator<Input[]> {
  if (given.cases && options.result !== undefined)
    throw new LastbitError(
      "invalid-input",
      "the option result is for a family's name or a matrix file, not for cases",
    );
  if (Array.isArray(given.cases)) yield given.cases.map(inputOf);
  else for await (const record of given.cases ?? []) yield [inputOf(record)];
  for (const source of given.operands) {
    try {
      yield* inputsOf(source, given, options);
    } catch (thrown) {
      yield [{ failure: { error: errorRecord(thrown) } }];
    }
  }
}

export async function* runReadMatrix(
  given: Arguments,
  options: SourceOptions & { readonly complex?: boolean },
): AsyncGenerator<Entry[][]> {
  const path = soleOperand(given);
  const { start, chunks } = await peek(path);
  if (isStCollection(path, start, options)) {
    yield rowsOfTwoDiagonals(await readStCollection(path, options.as, chunks));
  } else {
    const { readRows } = await import("./array-file.js");
    const rows = await readRows({ ...options, path, chunks, choice: "the option variable" });
    if (!options.complex && hasParts(rows))
      throw new LastbitError(
        "invalid-input",
        `${sourceName(path)} is complex; the option complex takes such entries`,
      );
    yield rows;
  }
}

/** An input that names no problem of its own is asked each of these. */
export function posed(input: Input, problems: readonly (string | undefined)[]): Input[] {
  return "failure" in input || input.problem !== undefined
    ? [input]
    : problems.map((problem) => ({ ...input, problem }));
}
