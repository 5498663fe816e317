import { withLimits } from "../../oracle/limits.js";

/** Starts `work` when the time limit has just passed. */
export const inOvertime = (work) =>
  withLimits({ seconds: 1e-9 }, () => {
    const start = Date.now();
    while (Date.now() <= start + 1);
    return work();
  });
