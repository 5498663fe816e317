/** The thread that holds a lock and keeps it fresh, which the main one cannot do in the middle of a long proof. */
import { once } from "node:events";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { lock } from "proper-lockfile";

/** A lock that has not been touched for this long was left by a killed run. */
const STALE_MILLISECONDS = 4000;

const port = parentPort as MessagePort;
const release = await lock(workerData as string, {
  realpath: false,
  stale: STALE_MILLISECONDS,
  update: 1000,
  // A fresh lock may be dated a second ahead, so this outwaits a killed run's.
  retries: { retries: (STALE_MILLISECONDS + 1500) / 250, factor: 1, minTimeout: 250 },
});
port.postMessage("held");
await once(port, "message");
await release();
