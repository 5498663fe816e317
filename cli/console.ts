import { once } from "node:events";
import { createRequire } from "node:module";
import type { SingleBar } from "cli-progress";
import { jsonPieces, lineBehind, printable } from "../runner/host/index.js";
import type { Progress } from "../runner/index.js";
import { ALL_WELL, BAD_INPUT, noteStatus } from "./exit-status.js";

let bar: SingleBar | undefined;

let isOutputLost = false;
let onLostOutput: (() => void) | undefined;

/**
 * A reader such as `head` may leave early. The run then goes on unheard, so that its status and its files are
 * those of the whole.
 */
export function watchOutput(): void {
  process.stderr.on("error", () => undefined);
  process.stdout.on("error", ({ code, message }: NodeJS.ErrnoException) => {
    if (isOutputLost) return;
    isOutputLost = true;
    if (code !== "EPIPE") {
      printNote(`cannot write the output: ${message}`);
      noteStatus(BAD_INPUT);
    }
    onLostOutput?.();
  });
}

/** For a run that has nothing to give but its output. With `status`, it has left a verdict open. */
export function endWithReader(status = ALL_WELL): void {
  onLostOutput = () => {
    if (status !== ALL_WELL) printNote("cut short: the output was closed before the input ended");
    noteStatus(status);
    process.exit();
  };
}

/** Waits for a slow reader, so that memory stays constant however long the output is. */
export async function print(text: string): Promise<void> {
  if (isOutputLost) return;
  if (bar && process.stdout.isTTY) process.stderr.write("\r\x1b[K");
  // A failure is `watchOutput`'s to handle.
  if (!process.stdout.write(text)) await once(process.stdout, "drain").catch(() => undefined);
}

/** For the user, beside the output. */
export function printNote(text: string): void {
  console.error(`${bar ? "\r\x1b[K" : ""}lastbit: ${printable(text)}`);
}

/** A long result is never held as one text. The last piece goes out with the line's end. */
export async function printJson(record: object): Promise<void> {
  let waiting = "";
  for (const piece of jsonPieces(lineBehind(record))) {
    if (waiting !== "") await print(waiting);
    waiting = piece;
  }
  await print(`${waiting}\n`);
}

function startBar({ unit, total }: Progress): SingleBar {
  const bars: typeof import("cli-progress") = createRequire(import.meta.url)("cli-progress");
  const format = total
    ? `{bar} {value}/{total} ${unit}, {duration_formatted}{proof}`
    : `{value} ${unit} done, {duration_formatted}{proof}`;
  // `linewrap` keeps the bar from changing the terminal's mode, which a killed run could not undo.
  const shown = new bars.SingleBar({
    format,
    clearOnComplete: true,
    linewrap: true,
    forceRedraw: true,
    barsize: 30,
  });
  shown.start(total ?? 0, 0, { proof: "" });
  return shown;
}

/** A progress bar, if standard error is a terminal. Without a total it is a counter. */
export function showProgress(progress: Progress): void {
  if (!process.stderr.isTTY) return;
  bar ??= startBar(progress);
  const { done, proof } = progress;
  bar.update(done, {
    proof: proof ? `; ${proof.step}, ${Math.floor((100 * proof.done) / proof.total)}%` : "",
  });
  if (!progress.isFinished) return;
  bar.stop();
  bar = undefined;
}
