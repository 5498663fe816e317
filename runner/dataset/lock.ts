import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { LastbitError } from "../../core/error.js";

export function takenOver(out: string): LastbitError {
  return new LastbitError("invalid-input", `another run took over ${out} while this one was suspended`);
}

/** Does `work` while no other run writes the dataset `out`, whose unfinished rows are in `folder`. Its signal tells if another takes over. */
export async function withLock<T>(
  out: string,
  folder: string,
  work: (lost: AbortSignal) => Promise<T>,
): Promise<T> {
  const keeper = new Worker(new URL("./lock-keeper.js", import.meta.url), {
    workerData: folder,
    execArgv: [],
  });
  const ended = new Promise((resolve) => keeper.once("exit", resolve));
  await once(keeper, "message").catch(({ code, message }: NodeJS.ErrnoException) => {
    const cause = code === "ELOCKED" ? "another run is writing it; wait for that one, or stop it" : message;
    throw new LastbitError("invalid-input", `cannot write ${out}: ${cause}`);
  });
  const holding = new AbortController();
  keeper.on("error", () => holding.abort(takenOver(out)));
  try {
    return await work(holding.signal);
  } finally {
    keeper.postMessage("done");
    await ended;
  }
}
