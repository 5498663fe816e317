import type { ErrorCode } from "../runner/host/index.js";
import type { CommandName } from "./usage.js";

export const ALL_WELL = 0;
const INACCURATE = 1;
export const BAD_INPUT = 2;
export const UNANSWERED = 3;

/** From least to most important. A broken claim is what a build must not miss. */
const RANKS = [ALL_WELL, UNANSWERED, BAD_INPUT, INACCURATE];

const NO_FAULT_OF_THE_INPUT: readonly ErrorCode[] = [
  "undecided",
  "no-convergence",
  "program-failed",
  "internal",
];

export function statusOfError(code: ErrorCode): number {
  return NO_FAULT_OF_THE_INPUT.includes(code) ? UNANSWERED : BAD_INPUT;
}

interface Judged {
  readonly error?: { readonly code: ErrorCode };
  readonly passed?: unknown;
  readonly verdict?: unknown;
  readonly otherMethods?: readonly Judged[];
}

function statusOfVerdict({ error, passed }: Judged): number {
  if (error) return statusOfError(error.code);
  return passed === false ? INACCURATE : ALL_WELL;
}

/** What a record calls for. A case that was not judged may have a field "passed" of the user's own. */
export function statusOf(command: CommandName, record: Judged): number[] {
  const { error, verdict, otherMethods = [] } = record;
  const isRow = "serial" in record;
  if (command === "verify" || (command === "merge" && !isRow))
    return [record, ...otherMethods].map(statusOfVerdict);
  if (command === "compute" || command === "truth") return [statusOfVerdict({ error })];
  if (command === "guess") return verdict === "none" ? [UNANSWERED] : [];
  if ((command === "prove" || command === "export") && verdict === "undecided") return [UNANSWERED];
  return ["check", "explain", "prove", "export"].includes(command) ? [statusOfVerdict(record)] : [];
}

/** The process ends with the most important status that it has met. */
export function noteStatus(status: number): void {
  if (RANKS.indexOf(status) > RANKS.indexOf(Number(process.exitCode ?? ALL_WELL))) process.exitCode = status;
}
