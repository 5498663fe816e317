/** Why there is no answer. */
export type ErrorCode =
  /** A missing or ill-typed field, a wrong length, an unknown name, a broken file. */
  | "invalid-input"
  /** Well formed, but not where the algorithm or the answer is defined, such as unordered nodes. */
  | "outside-domain"
  /** The problem needs an inverse, and the matrix has none. */
  | "singular"
  /** The answer is too large for a double, or too small to keep its digits in one. */
  | "out-of-range"
  /** An order or an exponent is past a stated limit. */
  | "too-large"
  /** This layer has no route to this problem for this family. */
  | "unsupported"
  /** A limit on precision or time was reached, or a value cannot be told from zero. */
  | "undecided"
  /** An iteration in doubles reached its cap. */
  | "no-convergence"
  /** The program under test crashed, hung or broke the protocol. */
  | "program-failed"
  /** A fault in lastbit itself. */
  | "internal";

/** The one error that lastbit throws on purpose. Its message names the cause. */
export class LastbitError extends Error {
  override readonly name = "LastbitError";
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: { readonly cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

/** The oracle cannot tell a value from zero, or two values apart, within its `zeroBits` limit. */
export class UnprovableZero extends LastbitError {
  constructor(message: string) {
    super("undecided", message);
  }
}

/** Such a value is an entry of a matrix, and is proved to be 2^zeroBits times smaller than another entry. */
export class NegligibleEntry extends UnprovableZero {}

/** Whether an error is of this kind, or restates one that is. */
export function isCausedBy(thrown: unknown, kind: new (...args: never[]) => LastbitError): boolean {
  return (
    thrown instanceof LastbitError && (thrown instanceof kind || isCausedBy((thrown as Error).cause, kind))
  );
}

/** What a case's `error` field holds. */
export interface ErrorRecord {
  readonly code: ErrorCode;
  readonly message: string;
}

export function errorRecord(thrown: unknown): ErrorRecord {
  if (thrown instanceof LastbitError) return { code: thrown.code, message: thrown.message };
  return { code: "internal", message: `a fault in lastbit: ${thrown}` };
}

/** Runs `work`, and puts `place` before the message of its refusal. */
export function located<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    throw thrown instanceof LastbitError
      ? new LastbitError(thrown.code, `${place}: ${thrown.message}`, { cause: thrown })
      : thrown;
  }
}

/** Runs `work`, whose refusal means no value: any refusal, or only one with one of the `codes`. */
export function unlessRefused<T>(work: () => T, codes?: readonly ErrorCode[]): T | undefined {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof LastbitError && (codes?.includes(thrown.code) ?? true)) return undefined;
    throw thrown;
  }
}
