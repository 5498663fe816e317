/** Runs the build's bundle of program.js, with the code that V8 compiled for it on an earlier run. */
import { createRequire } from "node:module";
import type * as Program from "./program.js";

// An import of a built-in module reads all its exports, which loads streams and promises that a brief run may not need.
const require = createRequire(import.meta.url);
const fs: typeof import("node:fs") = require("node:fs");
const { dirname, join }: typeof import("node:path") = require("node:path");
const { homedir }: typeof import("node:os") = require("node:os");
const { Script }: typeof import("node:vm") = require("node:vm");

/** The bundle's first line names its content, and a cache starts with the line of the bundle that it was made for. */
function stampOf(bundle: Buffer): Buffer {
  return bundle.subarray(0, bundle.indexOf("\n"));
}

/** A cache is code, so it lies in a folder of the user's own. Each command compiles other functions. */
function cachePath(command: string): string {
  const folder = process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
  return join(folder, "lastbit", `${command}-${process.version}-${process.arch}.v8`);
}

/** The command needs no cache, so no failure to read or to write one may stop it. */
function ifPossible<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function save(path: string, content: Buffer): void {
  fs.mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  require("write-file-atomic").sync(path, content);
}

export function loadBundle(command: string): typeof Program {
  const filename = require.resolve("./bundle.cjs");
  const bundle = fs.readFileSync(filename);
  const stamp = stampOf(bundle);
  const cache = ifPossible(() => fs.readFileSync(cachePath(command)));
  const cachedData = cache?.subarray(0, stamp.length).equals(stamp)
    ? cache.subarray(stamp.length)
    : undefined;
  const script = new Script(bundle.toString(), { filename, cachedData });
  if (!cachedData || script.cachedDataRejected) {
    process.once("exit", () =>
      ifPossible(() => save(cachePath(command), Buffer.concat([stamp, script.createCachedData()]))),
    );
  }
  const module = { exports: {} as typeof Program };
  // A script has no `import()` and no `import.meta` of its own.
  script.runInThisContext()(module, require, (name: string) => import(name), import.meta.url);
  return module.exports;
}
