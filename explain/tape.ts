import type { Site } from "./place.js";

/** The most rounded operations that a run may have. */
export const MAX_STEPS = 1_000_000;

/** The operation of a step that is a double with no error: an input, a literal or an exact result. */
export const EXACT = "exact";

/** Followed by "p/q", the operation of a step that rounds that rational. */
export const LITERAL = "literal ";

/** One floating-point operation of a run. Its operands are earlier steps. */
export interface Step {
  /** An operator, the name of a `Math` function or constant, `EXACT`, or a `LITERAL`. */
  readonly operation: string;
  readonly value: number;
  readonly operands: readonly number[];
  readonly site: Site;
}

/** What turns doubles into a path through the program: a comparison, as 0 or 1, or a rounding to an integer. */
export const TESTS = {
  "<": (x, y) => Number(x < y),
  "<=": (x, y) => Number(x <= y),
  ">": (x, y) => Number(x > y),
  ">=": (x, y) => Number(x >= y),
  "===": (x, y) => Number(x === y),
  "!==": (x, y) => Number(x !== y),
  floor: Math.floor,
  ceil: Math.ceil,
  round: Math.round,
  trunc: Math.trunc,
  sign: Math.sign,
} satisfies Record<string, (x: number, y: number) => number>;

export type Test = keyof typeof TESTS;

/** A test on a value that may have an error, and the way it went. */
export interface Branch extends Step {
  readonly operation: Test;
}

/** Outcomes that a run must take whatever its doubles say, by the number of the branch. */
export type Detours = Readonly<Record<number, number>>;

/** The part of a run that its result or a branch depends on. */
export interface Tape {
  readonly steps: readonly Step[];
  readonly branches: readonly Branch[];
  /** In doubles; undefined if the program threw. */
  readonly result?: unknown;
  /** The entries of the result that may have an error. */
  readonly outputs: readonly Output[];
  /** False if a value went into code that is not followed, or came out of it looking exact. */
  readonly isComplete: boolean;
}

export interface Output {
  readonly at: readonly (string | number)[];
  readonly step: number;
}

/** A tape as JSON, with its steps and branches as rows of doubles. */
export interface PackedTape extends Omit<Tape, "steps" | "branches"> {
  readonly words: readonly string[];
  readonly steps: string;
  readonly branches: string;
}

/** operation, site, value, and two operands or −1. */
const ROW = 5;

export function packed(tape: Tape): PackedTape {
  const words = new Map<string, number>();
  const numberOf = (word: string): number => words.get(word) ?? words.set(word, words.size).size - 1;
  const rowsOf = (steps: readonly Step[]): string => {
    const rows = new Float64Array(ROW * steps.length);
    for (const [k, { operation, site, value, operands }] of steps.entries())
      rows.set([numberOf(operation), numberOf(site), value, operands[0] ?? -1, operands[1] ?? -1], ROW * k);
    return Buffer.from(rows.buffer).toString("base64");
  };
  return { ...tape, steps: rowsOf(tape.steps), branches: rowsOf(tape.branches), words: [...words.keys()] };
}

export function unpacked({ words, ...tape }: PackedTape): Tape {
  const stepsOf = (text: string): Step[] => {
    const rows = new Float64Array(new Uint8Array(Buffer.from(text, "base64")).buffer);
    return Array.from({ length: rows.length / ROW }, (_, k) => {
      const [operation, site, value, ...operands] = rows.subarray(ROW * k, ROW * (k + 1));
      const present = operands.filter((operand) => operand >= 0);
      return { operation: words[operation], site: words[site], value, operands: present };
    });
  };
  return { ...tape, steps: stepsOf(tape.steps), branches: stepsOf(tape.branches) as Branch[] };
}
