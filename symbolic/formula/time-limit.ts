import { LastbitError } from "../../core/error.js";
import { requireTime } from "../../oracle/limits.js";

export function isOutOfTime(): boolean {
  try {
    requireTime();
    return false;
  } catch {
    return true;
  }
}

/** The result of work that may be refused, or else the refusal. Running out of time still ends the caller. */
export function attempt<T>(work: () => T): T | LastbitError {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof LastbitError)) throw error;
    requireTime();
    return error;
  }
}

/** Whether the work ended before the time limit that is in force. */
export function endsInTime(work: () => void): boolean {
  try {
    work();
    return true;
  } catch (error) {
    if (error instanceof LastbitError && isOutOfTime()) return false;
    throw error;
  }
}
