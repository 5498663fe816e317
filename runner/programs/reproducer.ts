/** A few lines in the program's own language that show a counterexample to someone who has no lastbit. */
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { LastbitError, unlessRefused } from "../../core/error.js";
import { toDouble } from "../../oracle/numbers/rounding.js";
import { JUDGING_DIGITS, mapReals } from "../../properties/catalogue/answers/truth.js";
import { questionOf } from "../../properties/judge/ask.js";
import { specimenOf, standingOf } from "../../properties/judge/grading/standing.js";
import type { Question } from "../../properties/judge/question.js";
import type { Outcome } from "../../properties/verify/report.js";
import type { Suite } from "../../properties/verify/suite.js";
import { limited } from "../../properties/verify/trial.js";
import { type Invocation, javascriptWords, type Language, namesIn } from "./call.js";
import type { Source } from "./drivers.js";
import { identityLines } from "./identities.js";
import { literal } from "./literals.js";

interface Script extends Invocation, Pick<Source, "module" | "folders"> {
  /** One line, for a comment. */
  readonly reason: string;
  /** The literals of the variables, and that of the right answer. */
  readonly inputs: readonly (readonly [string, string])[];
  readonly right: string;
  /** How many values Octave is asked for. */
  readonly outputs: number;
  /** What a JavaScript module offers to a call. */
  readonly exported: readonly string[];
  /** Further lines that test `got`. */
  readonly tests: readonly string[];
}

const isIdentifier = (name: string): boolean => /^[A-Za-z_]\w*$/.test(name);

/** A file of a package is imported through the package, so that its relative imports work. */
function pythonImports({ module, folders, call, callee }: Script): string[] {
  const parts = [basename(module, extname(module))];
  let root = dirname(module);
  for (
    ;
    module && existsSync(join(root, "__init__.py")) && isIdentifier(basename(root));
    root = dirname(root)
  )
    parts.unshift(basename(root));
  const path = literal([...new Set([...(module ? [root] : []), ...folders])], "python");
  const dotted = parts.filter((part) => part !== "__init__");
  const [name, last] = [dotted.join("."), dotted.at(-1)];
  const own = !dotted.every(isIdentifier)
    ? ["import runpy", `globals().update(runpy.run_path(${literal(module, "python")}))`]
    : callee
      ? [`from ${name} import ${callee}`]
      : [`import ${name}${name === last ? "" : ` as ${last}`}`, `globals().update(vars(${last}))`];
  return [
    "import numpy as np",
    ...(namesIn(call).includes("numpy") ? ["import numpy"] : []),
    ...(namesIn(call).includes("scipy") ? ["import scipy.linalg"] : []),
    ...(!callee && /(?<![\w.])\w+\s*\(/.test(call) ? ["from numpy.linalg import *"] : []),
    ...(folders.length > 0 ? ["import sys", `sys.path[:0] = ${path}`] : []),
    ...(module ? own : []),
  ];
}

/** A call may span lines, and end in a comment that would swallow whatever follows it. */
const closed = (call: string, comment: string): string =>
  call.includes(comment) || call.includes("\n") ? `(${call}\n)` : call;

function python(script: Script): string[] {
  const { reason, inputs, right, call } = script;
  return [
    ...pythonImports(script),
    // On the first two lines a comment could declare an encoding.
    "",
    `# ${reason}`,
    ...inputs.map(([name, value]) => `${name} = ${value}`),
    'np.set_printoptions(floatmode="unique", threshold=10**6)',
    `print("right:", ${right}, sep="\\n")`,
    `got = ${closed(call, "#")}`,
    'print("got:", got, sep="\\n")',
    ...script.tests,
  ];
}

function octave({ folders, reason, inputs, right, call, outputs, tests }: Script): string[] {
  const show = (name: string): string =>
    `if isnumeric(${name}), disp(mat2str(${name}, 17)); else, disp(${name}); end`;
  const asked = `[got{:}] = ${call};`;
  // As in the adapter, a function of the user's own may have one output, which is a cell.
  const orAsOne = [
    "try",
    `  ${asked}`,
    "catch fault",
    `  got = ${call};`,
    "  if ~iscell(got), rethrow(fault); end",
    "end",
  ];
  const several = [
    `got = cell(1, ${outputs});`,
    ...(folders.length > 0 || call.includes("{") ? orAsOne : [asked]),
    "disp('got:');",
    `for k = 1:numel(got), ${show("got{k}")}; end`,
  ];
  return [
    `% ${reason}`,
    ...(folders.length > 0
      ? [`addpath(${folders.map((folder) => literal(folder, "octave")).join(", ")});`]
      : []),
    ...inputs.map(([name, value]) => `${name} = ${value};`),
    "format long;",
    `right_answer = ${right};`,
    `disp('right:'); ${show("right_answer")}`,
    ...(outputs > 1 ? several : [`got = ${call};`, `disp('got:'); ${show("got")}`]),
    ...tests,
  ];
}

/** The variables are local, as a global one may not take the name of a function. */
function julia({ module, folders, reason, inputs, right, call, tests }: Script): string[] {
  const others = folders.filter((folder) => folder !== dirname(module));
  const lines = [
    ...inputs.map(([name, value]) => `${name} = ${value}`),
    `println("right:\\n", ${right})`,
    `got = ${closed(call, "#")}`,
    'println("got:\\n", got)',
    ...tests,
  ];
  // Where the file is a module, the call may use its functions whether or not they are exported.
  const scope = module && readFileSync(module, "utf8").match(/^module\s+(\w+)/m)?.[1];
  const words = namesIn(call).filter((word) => !inputs.some(([name]) => name === word));
  const imports = [
    `for name in Symbol.(${literal(words, "julia")})`,
    `    isdefined(${scope}, name) && !isdefined(Main, name) && @eval import .${scope}: $name`,
    "end",
  ];
  return [
    `# ${reason}`,
    "using LinearAlgebra",
    ...(others.length > 0 ? [`append!(LOAD_PATH, ${literal(others, "julia")})`] : []),
    ...(module ? [`include(${literal(module, "julia")})`] : []),
    ...(scope ? imports : []),
    "let",
    ...lines,
    "end",
  ];
}

/** Not a keyword, and not a name that the script itself needs. */
function isFreeName(name: string): boolean {
  try {
    compileFunction(`"use strict"; async () => { let ${name}; }`);
    return name !== "console" && name !== "exported";
  } catch {
    return false;
  }
}

function javascriptImports({ module, exported, inputs, call, callee }: Script): string[] {
  const bound = inputs.map(([name]) => name);
  const used = javascriptWords(call).filter(
    (name) => exported.includes(name) && isFreeName(name) && !bound.includes(name),
  );
  return [
    `const exported = await import(${literal(pathToFileURL(module).href, "javascript")});`,
    callee
      ? `const ${callee} = [exported.default, ...Object.values(exported)].find((f) => typeof f === "function");`
      : `const { ${used.join(", ")} } = { ...exported.default, [exported.default?.name]: exported.default, ...exported };`,
  ];
}

/** It has no `import` statement and no `await` at the top, so that it runs from a file of any ending. */
function javascript(script: Script): string[] {
  const { module, reason, inputs, right, call } = script;
  const all = "{ depth: null, maxArrayLength: null }";
  const lines = [
    ...(module ? javascriptImports(script) : []),
    ...inputs.map(([name, value]) =>
      module && name === "question"
        ? `const question = { ...exported, ...${value} };`
        : `const ${name} = ${value};`,
    ),
    `console.dir({ right: ${right} }, ${all});`,
    `console.dir({ got: await (${closed(call, "//")}) }, ${all});`,
  ];
  return [
    `// ${reason}`,
    ...(/ts$/i.test(module) ? ["// This needs a Node that reads TypeScript, or tsx."] : []),
    "(async () => {",
    ...lines,
    "})();",
  ];
}

const WRITERS: Record<Language, (script: Script) => string[]> = { python, octave, julia, javascript };

/** The nearest doubles to the truth. The oracle cannot single out the vectors of a repeated value. */
function rightAnswer(question: Question, suite: Suite): unknown {
  return unlessRefused(() => limited(suite, () => mapReals(question.truth(JUDGING_DIGITS), toDouble)));
}

function testsOf(
  question: Question,
  suite: Suite,
  result: unknown,
  language: Language,
  { variables }: Invocation,
): string[] {
  const { problem, family, record } = question;
  const matrix = ["matrix", ...(family.hasClasses ? Object.keys(family.params) : [])].find(
    (name) => name in variables,
  );
  if (!matrix || !problem.ladder || problem.answer !== "factorization") return [];
  const { ladder } = problem;
  const { flaw } = limited(suite, () => standingOf(result, ladder, specimenOf(question), "stable"));
  return flaw
    ? []
    : identityLines(record.problem, language, matrix, result, specimenOf(question).isSymmetric);
}

/** The outcome, with a script that prints the right answer to its counterexample, and then the program's. */
export async function withReproducer(outcome: Outcome, source?: Source): Promise<Outcome> {
  const { suite, tally, fault, cutShort } = outcome;
  // Where the oracle gave out, or the program never ran, there is nothing of the program's to show.
  if (!source || !fault?.counterexample || cutShort || (fault.error && tally.unanswered?.isFatal))
    return outcome;
  const { expect: _expect, ...record } = fault.counterexample;
  const { language } = source;
  const question = await questionOf(record);
  const found = await Promise.all([source.invocation(record), source.exports?.()]).catch((thrown) => {
    // The module does not load, or the case does not fit the function's parameters, so there was no call.
    if (!(thrown instanceof LastbitError)) throw thrown;
  });
  if (!found) return outcome;
  const [invocation, exported = []] = found;
  const reason = fault.reason.split("\n")[0].replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, " ");
  const { answer, summary, outputs = 1 } = question.problem;
  const lines = WRITERS[language]({
    ...source,
    ...invocation,
    exported,
    reason: `The fault: ${reason}${answer === "factorization" ? ". Other factors than those shown may be right too." : ""}`,
    inputs: Object.entries(invocation.variables).map(([name, value]) => [name, literal(value, language)]),
    right: literal(rightAnswer(question, suite) ?? summary, language, true),
    tests: testsOf(question, suite, fault.result, language, invocation),
    outputs: Array.isArray(fault.result) || fault.result === undefined ? outputs : 1,
  });
  return { ...outcome, fault: { ...fault, reproducer: `${lines.join("\n")}\n` } };
}
