/**
 * A rounded double travels through the program as an object that remembers how it was made. Inputs, indices and
 * other exact values stay plain numbers, so most of a program never meets one.
 */
import type { Site } from "../place.js";
import {
  type Branch,
  type Detours,
  EXACT,
  MAX_STEPS,
  type Output,
  type Step,
  type Tape,
  TESTS,
  type Test,
} from "../tape.js";
import { hasOrigin } from "./origins.js";

export type Value = Traced | number;

interface Run {
  steps: number;
  escapes: number;
  readonly branches: Traced[];
  readonly detours: Detours;
}

let run: Run = { steps: 0, escapes: 0, branches: [], detours: {} };
let serials = 0;

export class Traced {
  readonly serial = serials++;
  readonly operation: string;
  readonly value: number;
  readonly operands: readonly Value[];
  readonly site: Site;

  constructor(operation: string, value: number, operands: readonly Value[], site: Site) {
    // This ends the run; `recorded` tells it from the program's own errors by the count.
    if (++run.steps > MAX_STEPS) throw new RangeError("too many operations to follow");
    this.operation = operation;
    this.value = value;
    this.operands = operands;
    this.site = site;
  }

  /** Only code that is not instrumented converts a value, and what it computes from it has no history. */
  valueOf(): number {
    run.escapes++;
    return this.value;
  }

  toJSON(): number {
    return this.valueOf();
  }

  /** As a rule for a message. A number that is read back from the text has no origin, and is noticed then. */
  toString(radix?: number): string {
    return this.value.toString(radix);
  }

  toFixed(digits?: number): string {
    return this.valueOf().toFixed(digits);
  }

  toPrecision(digits?: number): string {
    return this.valueOf().toPrecision(digits);
  }

  toExponential(digits?: number): string {
    return this.valueOf().toExponential(digits);
  }
}

export function isValue(x: unknown): x is Value {
  return typeof x === "number" || x instanceof Traced;
}

/** What the program would have had in its place. */
export function bare<T>(x: T | Traced): T | number {
  return x instanceof Traced ? x.value : x;
}

/** False for a plain number from out of sight, and the run is then not followed in full. */
export function isAccountedFor(x: Value): boolean {
  if (x instanceof Traced || hasOrigin(x)) return true;
  run.escapes++;
  return false;
}

export function decide(test: Test, x: Value, y: Value, site: Site): number {
  const outcome = TESTS[test](bare(x), bare(y));
  if (typeof x === "number" && typeof y === "number") return outcome;
  const taken = run.detours[run.branches.length] ?? outcome;
  run.branches.push(new Traced(test, taken, [x, y], site));
  return taken;
}

/** The values that these depend on, in the order in which they were computed. */
function historyOf(ends: readonly Value[]): Traced[] {
  const found = new Set(ends.filter((end) => end instanceof Traced));
  for (const { operands } of found) {
    for (const operand of operands) if (operand instanceof Traced) found.add(operand);
  }
  return [...found].sort((a, b) => a.serial - b.serial);
}

function bareTree(tree: unknown, at: Output["at"], found: Map<Output["at"], Traced>): unknown {
  if (tree instanceof Traced) found.set(at, tree);
  if (typeof tree === "number") isAccountedFor(tree);
  if (typeof tree !== "object" || tree === null || tree instanceof Traced) return bare(tree);
  if (Symbol.iterator in tree)
    return Array.from(tree as Iterable<unknown>, (child, i) => bareTree(child, [...at, i], found));
  return Object.fromEntries(
    Object.entries(tree).map(([key, child]) => [key, bareTree(child, [...at, key], found)]),
  );
}

function tapeOf(answer: unknown): Tape {
  const { branches } = run;
  const entries = new Map<Output["at"], Traced>();
  const result = bareTree(answer, [], entries);
  const steps: Step[] = [];
  const numbers = new Map<Value, number>();
  const append = (x: Value, step: Step): number => {
    numbers.set(x, steps.length);
    return steps.push(step) - 1;
  };
  const numberOf = (x: Value): number =>
    numbers.get(x) ?? append(x, { operation: EXACT, value: bare(x), operands: [], site: "" });
  const stepOf = (x: Traced): Step => ({ ...x, operands: x.operands.map(numberOf) });
  for (const x of historyOf([...entries.values(), ...branches.flatMap(({ operands }) => operands)]))
    append(x, stepOf(x));
  return {
    steps,
    branches: branches.map(stepOf) as Branch[],
    result,
    outputs: [...entries].map(([at, x]) => ({ at, step: numberOf(x) })),
    isComplete: run.escapes === 0,
  };
}

/**
 * The tape of one run of instrumented code, or undefined if it takes too many steps. A run that throws has a tape
 * too, since a branch may be to blame.
 */
export async function recorded(work: () => unknown, detours: Detours): Promise<Tape | undefined> {
  run = { steps: 0, escapes: 0, branches: [], detours };
  let answer: unknown;
  try {
    answer = await work();
  } catch {
    // The plain run has reported what was thrown.
  }
  return run.steps <= MAX_STEPS ? tapeOf(answer) : undefined;
}
