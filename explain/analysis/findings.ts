/** What the shadows of a run say, by place in the source. */
import { EPSILON } from "../../properties/catalogue/declarations/claim.js";
import { pathText } from "../../properties/catalogue/declarations/names.js";
import { isNormal } from "../../src/arithmetic/range.js";
import type { Place, Site } from "../place.js";
import { placeOf } from "../sources.js";
import type { Branch, Output, Step } from "../tape.js";
import { type Charge, chargesFor } from "./blame.js";
import { log2Of } from "./operations.js";
import type { Shadows } from "./shadows.js";

/** JSON has no infinity and no NaN, so those are words. */
type Double = number | string;

export interface Operand {
  readonly value: Double;
  /** Its shadow, to the nearest double. */
  readonly exact: Double;
  /** Relative, in ε. */
  readonly error: number;
  /** The rounding that made most of that error. */
  readonly from?: Place;
}

/** One place, with the run of it that did most harm, or else the first. */
export interface Finding extends Place, Omit<Operand, "from" | "error"> {
  readonly kind: "cancellation" | "amplification" | "rounding" | "overflow" | "underflow" | "branch";
  readonly operation: string;
  readonly operands: readonly Operand[];
}

export interface Culprit extends Finding {
  /** How many of the bits that `output` lost were lost here. */
  readonly bitsLost: number;
  readonly output: string;
}

export interface Event extends Finding {
  readonly count: number;
}

/** Each wrong entry costs three passes over the tape, so only so many are traced. */
const MOST_TARGETS = 48;
const STEPS_FOR_TARGETS = 400_000;

/** Beside an entry's worst place, another is named only if it lost this many bits, and this share of as many. */
const LEAST_BITS = 2;
const LEAST_SHARE = 0.25;

const MOST_FINDINGS = 20;

const spelt = (x: number): Double => (Number.isFinite(x) ? x : `${x}`);
const toTenths = (x: number): number => Math.round(10 * x) / 10;

function operandOf(k: number, shadows: Shadows, origin?: number): Operand {
  const { steps } = shadows.tape;
  return {
    value: spelt(steps[k].value),
    exact: spelt(shadows.exactDouble(k)),
    error: Number((2 ** shadows.relative(k) / EPSILON).toPrecision(2)),
    ...(origin !== undefined && { from: placeOf(steps[origin].site) }),
  };
}

/** Whether a step left the range of doubles by itself. A sum is exact where it is subnormal. */
function rangeFault(k: number, shadows: Shadows): "overflow" | "underflow" | undefined {
  const { steps } = shadows.tape;
  const { operation, value, operands } = steps[k];
  const exact = shadows.exact[k];
  if (isNormal(value) || exact === undefined || exact.isZero || shadows.error(k).isZero) return undefined;
  const given = operands.map((i) => steps[i].value);
  if (!given.every((x) => Number.isFinite(x) && x !== 0) || Number.isNaN(value)) return undefined;
  if (!Number.isFinite(value)) return "overflow";
  const isTiny = log2Of(exact) < (operation === "fround" ? -126 : -1022);
  return isTiny && !["+", "-", "negate", "abs", "min", "max"].includes(operation) ? "underflow" : undefined;
}

function findingAt(
  k: number,
  kind: Finding["kind"],
  shadows: Shadows,
  origins: (number | undefined)[] = [],
): Finding {
  const { site, operation, operands } = shadows.tape.steps[k];
  const { value, exact } = operandOf(k, shadows);
  const given = operands.map((operand, i) => operandOf(operand, shadows, origins[i]));
  return { ...placeOf(site), kind, operation, operands: given, value, exact };
}

export function branchFinding(branch: Branch, shadows: Shadows): Finding {
  const { site, operation, value } = branch;
  const isRelation = /^[<>=!]/.test(operation);
  const operands = branch.operands.slice(0, isRelation ? 2 : 1).map((k) => operandOf(k, shadows));
  const [taken, exact] = [value, shadows.outcome(branch)].map((x) => (isRelation ? `${x === 1}` : spelt(x)));
  return { ...placeOf(site), kind: "branch", operation, operands, value: taken, exact };
}

function kindOf({ step, isOwn }: Charge, shadows: Shadows): Finding["kind"] {
  const { operation, operands } = shadows.tape.steps[step];
  const [x, y] = operands.map((k) => shadows.exact[k]?.sign ?? 0);
  if (isOwn) return rangeFault(step, shadows) ?? "rounding";
  if (operation !== "+" && operation !== "-") return "amplification";
  return (operation === "+" ? x * y : -x * y) < 0 ? "cancellation" : "rounding";
}

/** The places that lost the bits of one value, each with its total and its largest single charge. */
function lossesOf(target: number, shadows: Shadows, precision: number): { bits: number; worst: Charge }[] {
  const bySite = new Map<Site, { bits: number; worst: Charge }>();
  for (const charge of chargesFor(target, shadows, precision)) {
    const { site } = shadows.tape.steps[charge.step];
    const { bits, worst } = bySite.get(site) ?? { bits: 0, worst: charge };
    bySite.set(site, { bits: bits + charge.bits, worst: charge.bits > worst.bits ? charge : worst });
  }
  const losses = [...bySite.values()].sort((a, b) => b.bits - a.bits);
  return losses.filter(
    ({ bits }, k) => k === 0 || bits >= Math.max(LEAST_BITS, LEAST_SHARE * losses[0].bits),
  );
}

export interface Target {
  readonly name: string;
  readonly step: number;
}

/** The entries that rounding moved by more than `allowed`, relatively or against the norm, worst first. */
export function spoiledOutputs(shadows: Shadows, allowed: number, isNormwise: boolean): Target[] {
  const { outputs, steps } = shadows.tape;
  const sizeOf = ({ step }: Output): number => log2Of(shadows.exact[step] ?? shadows.error(step));
  const norm = outputs.reduce((most, output) => Math.max(most, sizeOf(output)), Number.NEGATIVE_INFINITY);
  const errorOf = (output: Output): number => {
    const { step } = output;
    if (shadows.error(step).isZero) return Number.NEGATIVE_INFINITY;
    if (!Number.isFinite(steps[step].value)) return Number.MAX_VALUE;
    return Math.min(Number.MAX_VALUE, log2Of(shadows.error(step)) - (isNormwise ? norm : sizeOf(output)));
  };
  return outputs
    .map((output) => ({ ...output, error: errorOf(output) }))
    .filter(({ error }) => error > Math.log2(allowed))
    .sort((a, b) => b.error - a.error)
    .map(({ at, step }) => ({ name: pathText(["result", ...at]), step }));
}

/** Worst first. Entries may fail for different reasons, so a long list of targets is sampled evenly. */
export function culpritsOf(targets: readonly Target[], shadows: Shadows, precision: number): Culprit[] {
  const { steps } = shadows.tape;
  const most = Math.max(2, Math.min(MOST_TARGETS, STEPS_FOR_TARGETS / steps.length));
  const stride = Math.ceil(targets.length / most);
  const bySite = new Map<Site, Culprit>();
  for (const { name, step } of targets.filter((_, k) => k % stride === 0)) {
    for (const { bits, worst } of lossesOf(step, shadows, precision)) {
      const [{ site }, bitsLost] = [steps[worst.step], toTenths(Math.min(bits, precision))];
      if (bitsLost <= (bySite.get(site)?.bitsLost ?? 0)) continue;
      const finding = findingAt(worst.step, kindOf(worst, shadows), shadows, worst.origins());
      bySite.set(site, { ...finding, bitsLost, output: name });
    }
  }
  return [...bySite.values()].sort((a, b) => b.bitsLost - a.bitsLost).slice(0, MOST_FINDINGS);
}

/** The branches that the shadows take the other way, by their numbers. */
export function strayBranches(shadows: Shadows): number[] {
  return shadows.tape.branches.flatMap((branch, k) => (shadows.outcome(branch) === branch.value ? [] : [k]));
}

/** Every overflow, underflow and stray branch, whether or not it did harm: the first at each place. */
export function eventsOf(shadows: Shadows): Event[] {
  const { steps, branches } = shadows.tape;
  const bySite = new Map<Site, Finding & { count: number }>();
  const note = ({ site }: Step, describe: () => Finding): void => {
    const event = bySite.get(site) ?? { ...describe(), count: 0 };
    event.count++;
    bySite.set(site, event);
  };
  for (const [k, step] of steps.entries()) {
    const fault = rangeFault(k, shadows);
    if (fault) note(step, () => findingAt(k, fault, shadows));
  }
  for (const k of strayBranches(shadows)) note(branches[k], () => branchFinding(branches[k], shadows));
  return [...bySite.values()].slice(0, MOST_FINDINGS);
}
