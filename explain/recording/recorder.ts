/** Turns the process that serves a module into one that serves its tapes. */
import fs from "node:fs";
import modules from "node:module";
import { type Detours, type PackedTape, packed } from "../tape.js";
import { instrument, RUNTIME } from "./instrument.js";
import { isFollowed } from "./loader.js";
import { adaptNatives } from "./natives.js";
import { admit } from "./origins.js";
import { runtime } from "./runtime.js";
import { recorded } from "./traced.js";

export interface TapeRequest {
  /** What the plain process would have been sent. */
  readonly input: unknown;
  readonly detours: Detours;
}

/** Instruments every module that loads from now on. */
export function startRecording(): void {
  if (modules.register === undefined)
    throw new Error(`following a run needs Node 20.6 or later, but this is ${process.version}`);
  Reflect.set(globalThis, RUNTIME, runtime);
  adaptNatives();
  modules.register("./loader.js", import.meta.url);
  // `require` and jiti have no hook in common, but both read their sources here.
  const read = fs.readFileSync;
  fs.readFileSync = ((file, options) => {
    const content = read(file, options);
    const isSource = typeof file === "string" && typeof content === "string" && isFollowed(file);
    return isSource ? instrument(content, file) : content;
  }) as typeof read;
}

/** The result is null for a run that is too long to record. */
export function recording(
  algorithm: (input: unknown) => unknown,
): (request: unknown) => Promise<PackedTape | null> {
  return async (request) => {
    const { input, detours } = request as TapeRequest;
    admit(input);
    const tape = await recorded(() => algorithm(input), detours);
    if (tape === undefined) return null;
    return packed({ ...tape, isComplete: tape.isComplete && !runtime.hasMissedSource });
  };
}
