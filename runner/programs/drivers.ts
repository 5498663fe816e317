import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, delimiter, dirname, extname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Case } from "../../core/case.js";
import { errorRecord, LastbitError } from "../../core/error.js";
import { inDoubles } from "../../properties/catalogue/declarations/scalar.js";
import { ProgramHalted } from "../../properties/judge/program.js";
import { atExit } from "../context.js";
import type { Settings } from "../options/index.js";
import { temporaryFolder } from "../temporary.js";
import { bindingsOf, nativeFields } from "./bindings.js";
import { callSource, type Invocation, javascriptWords, type Language, variablesIn } from "./call.js";
import type { Launch } from "./line-process.js";
import { type Driver, OutsideProgram, SECONDS_TO_START } from "./outside-program.js";
import { FunctionCall, mainFunction, type NativeLanguage, type Signature } from "./signature.js";

/** Which program is under test. The same keys stand in a config file. */
export interface ProgramOptions extends Settings<"score"> {
  /** Where `command` runs. Default: here. */
  readonly folder?: string;
}

export const OCTAVE_ADAPTER = fileURLToPath(new URL("../../../clients/matlab/adapter/", import.meta.url));
const PYTHON_ADAPTER = fileURLToPath(
  new URL("../../../clients/python/adapter/lastbit_serve.py", import.meta.url),
);
const PYTHON_SIGNATURE = join(dirname(PYTHON_ADAPTER), "lastbit_signature.py");
const JULIA_ADAPTER = fileURLToPath(new URL("../../../clients/julia/adapter/serve.jl", import.meta.url));
const JAVASCRIPT_ADAPTER = fileURLToPath(new URL("./serve-javascript.js", import.meta.url));

export function languageOf({ module, interpreter, call = "" }: ProgramOptions): Language {
  if (module === undefined) {
    if (interpreter === undefined) return /\b(?:np|numpy|scipy)\./.test(call) ? "python" : "octave";
    if (/^julia/i.test(basename(interpreter))) return "julia";
    return /py/i.test(basename(interpreter))
      ? "python"
      : /^node/i.test(basename(interpreter))
        ? "javascript"
        : "octave";
  }
  const extension = extname(module).toLowerCase();
  if (/^\.[cm]?[jt]s$/.test(extension)) return "javascript";
  if (extension === ".jl") return "julia";
  if (extension === ".py" || extension === ".m") return extension === ".py" ? "python" : "octave";
  throw new LastbitError(
    "invalid-input",
    `--module takes .ts, .js, .py, .m and .jl files; for ${module} use --command`,
  );
}

function existing(path: string, kind: "file" | "folder"): string {
  if (existsSync(path) && statSync(path).isDirectory() === (kind === "folder")) return resolve(path);
  throw new LastbitError("invalid-input", `cannot read ${path}: there is no such ${kind}`);
}

/** The first Python that has NumPy or, failing that, the first that runs. */
function findPython(): string {
  const probe = "import importlib.util, sys; sys.exit(0 if importlib.util.find_spec('numpy') else 7)";
  let plain: string | undefined;
  for (const candidate of ["python3", "python", "/usr/bin/python3"]) {
    const { status } = spawnSync(candidate, ["-c", probe], { stdio: "ignore", timeout: 10_000 });
    if (status === 0) return candidate;
    if (status === 7) plain ??= candidate;
  }
  return plain ?? "python3";
}

function writeTemporary(name: string, content: string | Buffer): string {
  const folder = temporaryFolder();
  atExit(() => rmSync(folder, { recursive: true, force: true }));
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

interface Setup {
  readonly interpreter: string;
  /** Absolute, or empty. */
  readonly module: string;
  readonly folders: readonly string[];
  readonly callFile?: string;
}

// Folders reach Octave through the environment, so that no path is ever part of its source text.
const OCTAVE_START = [
  "crash_dumps_octave_core(false); sigterm_dumps_octave_core(false); sighup_dumps_octave_core(false)",
  // Octave prefers the current folder to its path, so a namesake there would stand in for the module.
  "cd(getenv('LASTBIT_FOLDER'))",
  "addpath(getenv('LASTBIT_PATH'))",
  // TNTool may come with a mexdlasq1.m that holds only help text, so only a compiled one is preferred.
  "if exist('mexdlasq1') ~= 3, addpath(getenv('LASTBIT_STAND_INS'), '-end'); end",
].join("; ");

function octaveLaunch({ interpreter, module, folders, callFile }: Setup, work: string): Launch {
  const flags = ["--no-gui", "--no-window-system", "--quiet", "--no-history", "--no-line-editing"];
  const path = [...(callFile ? [dirname(callFile)] : []), ...folders, OCTAVE_ADAPTER, process.cwd()];
  return {
    command: interpreter,
    args: [...flags, "--eval", `${OCTAVE_START}; ${work}`],
    env: {
      LASTBIT_FOLDER: module ? dirname(module) : process.cwd(),
      LASTBIT_PATH: path.join(delimiter),
      LASTBIT_STAND_INS: join(OCTAVE_ADAPTER, "stand-ins"),
    },
  };
}

const LAUNCHERS: Record<Language, (setup: Setup) => Launch> = {
  octave: (setup) => octaveLaunch(setup, "lastbit_answer('-', '-', @lastbit_call)"),
  python: ({ interpreter, module, folders, callFile = "" }) => ({
    command: interpreter,
    args: ["-B", PYTHON_ADAPTER, callFile, module, ...folders],
  }),
  julia: ({ interpreter, module, folders, callFile = "" }) => ({
    command: interpreter,
    args: ["--startup-file=no", "--color=no", JULIA_ADAPTER, callFile, module, ...folders],
  }),
  javascript: ({ interpreter, module, folders, callFile }) => ({
    command: interpreter,
    args: [JAVASCRIPT_ADAPTER, module, ...(callFile === undefined ? [] : [callFile])],
    env: { NODE_PATH: [...folders, process.env.NODE_PATH ?? ""].join(delimiter) },
  }),
};

const DEFAULT_INTERPRETERS: Record<Language, () => string> = {
  octave: () => "octave",
  python: findPython,
  julia: () => "julia",
  javascript: () => process.execPath,
};

const CALL_FILES: Record<Language, string> = {
  octave: "lastbit_call.m",
  python: "call.py",
  julia: "call.jl",
  javascript: "call.cjs",
};

function launchOf(language: Language, setup: Setup, source: string): Launch {
  return LAUNCHERS[language]({ ...setup, callFile: writeTemporary(CALL_FILES[language], `${source}\n`) });
}

/** A driver, and the fields that its call names. */
export interface NamingDriver extends Driver {
  readonly names: readonly string[];
  /** None for a command, or for a module that does not load. */
  readonly source?: Source;
}

/** Where a program's code is, and how it is called. */
export interface Source extends Pick<Setup, "module" | "folders"> {
  readonly language: Language;
  readonly invocation: (record: Case) => Promise<Invocation>;
  /** For a JavaScript call with a module. */
  readonly exports?: () => Promise<string[]>;
}

const asItIs = async (record: Case): Promise<Case> => record;

const SIGNATURE_READERS: Record<NativeLanguage, (setup: Setup, stem: string) => Launch> = {
  octave: (setup, stem) => {
    const { module } = setup;
    // Octave prefers a compiled namesake, whose parameters have no names.
    const isCompiled = [".oct", ".mex"].some((ending) => existsSync(join(dirname(module), stem + ending)));
    const source = isCompiled ? writeTemporary(`${stem}.m`, readFileSync(module)) : module;
    return octaveLaunch({ ...setup, module: source }, "lastbit_signature();");
  },
  python: (setup) => LAUNCHERS.python({ ...setup, callFile: PYTHON_SIGNATURE }),
  julia: LAUNCHERS.julia,
};

async function askedOnce(launch: Launch, request: unknown): Promise<unknown> {
  const reader = new OutsideProgram(
    { launch, saysReady: true, request: async () => request },
    SECONDS_TO_START,
  );
  try {
    return await reader.answer({} as Case);
  } finally {
    await reader.close();
  }
}

/** Asks the interpreter which functions the module has. */
async function functionsIn(language: NativeLanguage, setup: Setup): Promise<Signature[]> {
  const { module } = setup;
  const stem = basename(module, extname(module));
  if (language === "octave" && !/^[A-Za-z_]\w*$/.test(stem))
    throw new LastbitError(
      "invalid-input",
      `Octave calls a function by its file's name, so rename ${module}`,
    );
  return (await askedOnce(SIGNATURE_READERS[language](setup, stem), stem)) as Signature[];
}

/** The names that a JavaScript module puts in the scope of a call. */
async function exportsOf(setup: Setup): Promise<string[]> {
  const launch = launchOf("javascript", setup, callSource("javascript", "Object.keys(question)", []));
  return (await askedOnce(launch, {})) as string[];
}

/** Without --call, the module's function gets the fields that its parameters name. */
async function functionDriver(file: string, language: NativeLanguage, setup: Setup): Promise<NamingDriver> {
  let functions: Signature[];
  try {
    functions = await functionsIn(language, setup);
  } catch (thrown) {
    if (errorRecord(thrown).code !== "program-failed") throw thrown;
    // A module that does not load fails its own cases, and the other suites and the reports go on.
    const request = (): Promise<never> => Promise.reject(new ProgramHalted(errorRecord(thrown).message));
    return { launch: LAUNCHERS[language](setup), saysReady: true, request, names: [] };
  }
  const main = new FunctionCall(mainFunction(file, language, functions), language);
  return {
    launch: launchOf(language, setup, callSource(language, main.call, [])),
    saysReady: true,
    request: (record) => main.request(record),
    names: main.required,
    source: { ...setup, language, invocation: (record) => main.invocation(record) },
  };
}

function expressionDriver(expression: string, language: Language, setup: Setup): NamingDriver {
  const call = expression.trim().replace(/;$/, "");
  const names = variablesIn(language, call);
  const request = async (record: Case): Promise<unknown> => {
    if (language === "javascript") return inDoubles(await bindingsOf(record));
    return nativeFields(record, language);
  };
  const bound = names.filter((name) => !RESERVED.includes(name));
  const launch = launchOf(language, setup, callSource(language, call, bound));
  const invocation = async (record: Case): Promise<Invocation> => {
    const question = (await request(record)) as object;
    const words = language === "javascript" ? javascriptWords(call) : names;
    const used = Object.entries({ ...question, question }).filter(([name]) => words.includes(name));
    return { call, variables: Object.fromEntries(used) };
  };
  const exports = language === "javascript" && setup.module ? () => exportsOf(setup) : undefined;
  return { launch, saysReady: true, request, names, source: { ...setup, language, invocation, exports } };
}

export async function driverFor(options: ProgramOptions): Promise<NamingDriver> {
  const { command, call, folder } = options;
  if (command !== undefined)
    return { launch: { command, cwd: folder }, saysReady: false, request: asItIs, names: [] };
  if (/^matlab(?:\.\w+)?$/i.test(basename(options.interpreter ?? "")))
    throw new LastbitError(
      "invalid-input",
      'MATLAB cannot be the interpreter, only Octave, Python, Julia or Node. "lastbit verify --emit cases.jsonl" writes the cases and a function that answers them under "matlab -batch", for "lastbit check" to judge',
    );

  const language = languageOf(options);
  const module = options.module === undefined ? "" : existing(options.module, "file");
  const folders = [
    ...(module ? [dirname(module)] : []),
    ...(options.path ?? []).map((path) => existing(path, "folder")),
  ];
  const interpreter = options.interpreter ?? DEFAULT_INTERPRETERS[language]();
  const setup = { interpreter, module, folders };
  if (call !== undefined) return expressionDriver(call, language, setup);
  if (language !== "javascript") return functionDriver(options.module ?? "", language, setup);
  const invocation = async (record: Case): Promise<Invocation> => ({
    call: "main(input)",
    variables: { input: record },
    callee: "main",
  });
  const source = { ...setup, language, invocation };
  return { launch: LAUNCHERS.javascript(setup), saysReady: true, request: asItIs, names: [], source };
}

/** Words of a call that cannot be assigned to in Octave, and that no field is named. */
const RESERVED = ["end", "if", "else", "for", "while", "function", "question"];
