import { spawnSync } from "node:child_process";
import { existsSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, delimiter, dirname, extname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Case } from "../../core/case.js";
import { LastbitError } from "../../core/error.js";
import { inDoubles } from "../../properties/scalar.js";
import { temporaryFolder } from "../temporary.js";
import { type Bindings, bindingsOf, nativeFields } from "./bindings.js";
import { callOf, callSource, type Language, mainFunction, namesIn, type Signature } from "./call.js";
import { atExit } from "./cleanup.js";
import type { Launch } from "./line-process.js";
import type { ProgramOptions } from "./options.js";
import type { Driver } from "./outside-program.js";

export const OCTAVE_ADAPTER = fileURLToPath(new URL("../../../adapters/octave/", import.meta.url));
const PYTHON_ADAPTER = fileURLToPath(new URL("../../../adapters/python/lastbit_serve.py", import.meta.url));
const JAVASCRIPT_ADAPTER = fileURLToPath(new URL("./serve-javascript.js", import.meta.url));

export function languageOf({ module, interpreter, call = "" }: ProgramOptions): Language {
  if (module === undefined) {
    if (interpreter === undefined) return /\b(?:np|numpy|scipy)\./.test(call) ? "python" : "octave";
    return /py/i.test(basename(interpreter))
      ? "python"
      : /^node/i.test(basename(interpreter))
        ? "javascript"
        : "octave";
  }
  const extension = extname(module).toLowerCase();
  if (/^\.[cm]?[jt]s$/.test(extension)) return "javascript";
  if (extension === ".py" || extension === ".m") return extension === ".py" ? "python" : "octave";
  throw new LastbitError(
    "invalid-input",
    `--module takes .ts, .js, .py and .m files; for ${module} use --command`,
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

function writeTemporary(name: string, source: string): string {
  const folder = temporaryFolder();
  atExit(() => rmSync(folder, { recursive: true, force: true }));
  writeFileSync(join(folder, name), `${source}\n`);
  return join(folder, name);
}

interface Setup {
  readonly interpreter?: string;
  /** Absolute, or empty. */
  readonly module: string;
  readonly folders: readonly string[];
  readonly source: string | undefined;
}

// Folders reach Octave through the environment, so that no path is ever part of its source text.
const OCTAVE_START = [
  "crash_dumps_octave_core(false); sigterm_dumps_octave_core(false); sighup_dumps_octave_core(false)",
  // Octave prefers the current folder to its path, so a namesake there would stand in for the module.
  "cd(getenv('LASTBIT_FOLDER'))",
  "addpath(getenv('LASTBIT_PATH'))",
  // TNTool may come with a mexdlasq1.m that holds only help text, so only a compiled one is preferred.
  "if exist('mexdlasq1') ~= 3, addpath(getenv('LASTBIT_STAND_INS'), '-end'); end",
  "lastbit_answer('-', '-', @lastbit_call)",
].join("; ");

const LAUNCHERS: Record<Language, (setup: Setup) => Launch> = {
  octave: ({ interpreter = "octave", module, folders, source = "" }) => ({
    command: interpreter,
    args: [
      "--no-gui",
      "--no-window-system",
      "--quiet",
      "--no-history",
      "--no-line-editing",
      "--eval",
      OCTAVE_START,
    ],
    env: {
      LASTBIT_FOLDER: module ? dirname(module) : process.cwd(),
      LASTBIT_PATH: [
        dirname(writeTemporary("lastbit_call.m", source)),
        ...folders,
        OCTAVE_ADAPTER,
        process.cwd(),
      ].join(delimiter),
      LASTBIT_STAND_INS: join(OCTAVE_ADAPTER, "stand-ins"),
    },
  }),
  python: ({ interpreter = findPython(), module, folders, source = "" }) => ({
    command: interpreter,
    args: ["-B", PYTHON_ADAPTER, writeTemporary("call.py", source), module, ...folders],
  }),
  javascript: ({ interpreter = process.execPath, module, folders, source }) => ({
    command: interpreter,
    args: [JAVASCRIPT_ADAPTER, module, ...(source === undefined ? [] : [writeTemporary("call.cjs", source)])],
    env: { NODE_PATH: [...folders, process.env.NODE_PATH ?? ""].join(delimiter) },
  }),
};

function requireBound({ name, parameters }: Signature, bindings: Bindings): void {
  const unbound = parameters.find((parameter) => !(parameter in bindings));
  if (unbound === undefined) return;
  const fields = `${Object.keys(bindings).slice(2).join(", ")}, matrix and bd`;
  throw new LastbitError(
    "invalid-input",
    `${name} takes "${unbound}", but the case has ${fields}; --call says what to pass`,
  );
}

/** A driver, and the fields that its call names. */
export function driverFor(options: ProgramOptions): Driver & { readonly names: readonly string[] } {
  const asItIs = async (record: Case): Promise<Case> => record;
  if (options.command !== undefined)
    return {
      launch: { command: options.command, cwd: options.folder },
      saysReady: false,
      request: asItIs,
      names: [],
    };

  const language = languageOf(options);
  const module = options.module === undefined ? "" : existing(options.module, "file");
  const folders = [
    ...(module ? [dirname(module)] : []),
    ...(options.path ?? []).map((path) => existing(path, "folder")),
  ];
  const launch = (source?: string): Launch =>
    LAUNCHERS[language]({ interpreter: options.interpreter, module, folders, source });
  if (language === "javascript" && options.call === undefined)
    return { launch: launch(), saysReady: true, request: asItIs, names: [] };

  // Without --call, a function's parameters are bound by name. A lone one that names no field gets the whole case.
  const main = options.call === undefined ? mainFunction(module, language) : undefined;
  const call = main ? callOf(main) : (options.call ?? "").trim().replace(/;$/, "");
  // Only in Octave can bd(i, j) be an entry of a field. Elsewhere it calls the user's own bd.
  const names = main?.parameters ?? namesIn(language === "octave" ? call : call.replace(/\w+\s*\(/g, "("));
  const lone = main?.parameters.length === 1 ? main.parameters[0] : undefined;
  let needsNote = !NAMES_FOR_A_CASE.includes(lone ?? "");
  const request = async (record: Case): Promise<unknown> => {
    const bindings = await bindingsOf(record);
    if (language === "javascript") return inDoubles(bindings);
    const fields = nativeFields(bindings, record, language === "octave" ? 1 : 0);
    if (lone !== undefined && !(lone in bindings)) {
      const params = Object.fromEntries(
        Object.entries(fields).filter(([name]) => name in (record.params ?? {})),
      );
      if (needsNote) {
        const known = [...Object.keys(params), "matrix"].join(", ");
        console.error(
          `lastbit: "${lone}" names no field, so it gets them all; --call can pass ${known} instead`,
        );
        needsNote = false;
      }
      // The call knows the request itself as "question".
      return lone === "question" ? { ...fields, params } : { [lone]: { ...fields, params } };
    }
    if (main) requireBound(main, bindings);
    return fields;
  };
  const bound = names.filter((name) => !RESERVED.includes(name));
  return { launch: launch(callSource(language, call, bound)), saysReady: true, request, names };
}

/** A lone parameter of another name may well expect a list. */
const NAMES_FOR_A_CASE = ["c", "case", "question", "record", "fields"];

/** Words of a call that cannot be assigned to in Octave, and that no field is named. */
const RESERVED = ["end", "if", "else", "for", "while", "function", "question"];
