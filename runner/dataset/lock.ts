import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { BAD_INPUT } from "../../cli/exit-status.js";
import { printNote } from "../../cli/output/console.js";
import { LastbitError } from "../../core/error.js";

export function takenOver(out: string): LastbitError {
  return new LastbitError("invalid-input", `another run took over ${out} while this one was suspended`);
}

/** Does `work` while no other run writes the dataset `out`, whose unfinished rows are in `folder`. */
export async function withLock<T>(out: string, folder: string, work: () => Promise<T>): Promise<T> {
  const keeper = new Worker(new URL("./lock-keeper.js", import.meta.url), { workerData: folder });
  const ended = new Promise((resolve) => keeper.once("exit", resolve));
  await once(keeper, "message").catch(({ code, message }: NodeJS.ErrnoException) => {
    const cause = code === "ELOCKED" ? "another run is writing it; wait for that one, or stop it" : message;
    throw new LastbitError("invalid-input", `cannot write ${out}: ${cause}`);
  });
  keeper.on("error", () => {
    // The folder is another's, so nothing in it may be tidied away.
    printNote(takenOver(out).message);
    process.exit(BAD_INPUT);
  });
  try {
    return await work();
  } finally {
    keeper.postMessage("done");
    await ended;
  }
}
