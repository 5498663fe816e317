/** The checker's terms hold a product as G(end)/G(start). Here these values of G become loops again. */
import { range } from "../../../core/lists.js";
import { alone, constant, isZero, over, product, raised, times } from "../../algebra/factored.js";
import type { Factor } from "../../algebra/factors.js";
import { refuse } from "../../checker/refusal.js";
import { type Affine, add, scale, subtract } from "../../checker/terms/affine.js";
import { shifted } from "../../checker/terms/powers.js";
import type { Term } from "../../checker/terms/terms.js";
import { groupedBy, leastBy } from "../writing.js";
import { type Frame, multipleOf, valueAt } from "./frame.js";

/** The product of a sequence from `start` to before `end`, to the power 1 or −1. */
export interface Run {
  readonly sequence: Factor;
  readonly start: Affine;
  readonly end: Affine;
  readonly power: number;
}

/** Runs, times a term without any. */
export interface Closed {
  readonly runs: readonly Run[];
  readonly loose: Term;
}

const MOVES = [1, -1, 2, -2, 3, -3];
/** Beside 1 for each loose factor. A short loop is one whose runs are in step, and so has quotients of like terms. */
const COSTS = { zeroInRun: 100, zeroAtCorner: 4, number: 1 / 2, character: 1 / 256 };

export const lengthOf = ({ start, end }: Run): Affine => subtract(end, start);

export const byLength = (runs: readonly Run[]): Run[][] => groupedBy(runs, (run) => `${lengthOf(run)}`);

function termAt({ terms, a }: Frame, { sequence }: Run, position: Affine): Term {
  return shifted(terms, alone(sequence), a.reader.region.spare, position);
}

/** Runs of one length as one body, in a k that counts from `first`. Each goes in the direction that reads best. */
export function inOneLoop(frame: Frame, runs: readonly Run[]): { first: number; body: Term; size: number } {
  const sizeOf = (x: Term): number => frame.text(x).length;
  const ways = [1, 0].map((first) => {
    const step = add(frame.a.k, -first);
    const factors = runs.map((run) =>
      leastBy(
        [add(run.start, step), subtract(run.end, step, -1)].map((at) => termAt(frame, run, at)),
        sizeOf,
      ),
    );
    const body = product(factors.map((factor, place) => raised(factor, runs[place].power)));
    return { first, body, size: factors.reduce((size, factor) => size + sizeOf(factor), 0) };
  });
  return leastBy(ways, ({ size }) => size);
}

/** Joins each G above the bar to the nearest of its sequence below the bar. */
function paired(frame: Frame, x: Term): Closed {
  const loose = new Map(x.powers);
  let ends: { sequence: Factor; end: Affine; power: number }[] = [];
  for (const [factor, power] of x.powers) {
    const unknown = frame.terms.asUnknown(factor);
    if (unknown?.kind !== "product" || !unknown.sequence) continue;
    const { sequence, end } = unknown;
    loose.delete(factor);
    ends.push(...range(0, Math.abs(power)).map(() => ({ sequence, end, power: Math.sign(power) })));
  }
  const runs: Run[] = [];
  while (ends.length > 0) {
    const pairs = ends.flatMap((high) =>
      ends
        .filter((low) => low.sequence === high.sequence && low.power !== high.power)
        .map((low) => ({
          low,
          high,
          distance: valueAt(subtract(high.end, low.end).with(0, 0), frame.sample),
        }))
        .filter(({ distance }) => distance > 0),
    );
    const { low, high } =
      pairs.sort((p, q) => p.distance - q.distance)[0] ?? refuse("a product has no start");
    runs.push({ ...high, start: low.end });
    ends = ends.filter((end) => end !== low && end !== high);
  }
  return { runs: runs.flatMap((run) => aroundZero(frame, run)), loose: { ...x, powers: loose } };
}

/** The same value, with the two ends of one run moved by these numbers of places. */
function moved(frame: Frame, { runs, loose }: Closed, place: number, atStart: number, atEnd: number): Closed {
  const run = runs[place];
  const passed = (from: Affine, count: number): Term => {
    const terms = range(Math.min(count, 0), Math.max(count, 0)).map((step) =>
      termAt(frame, run, add(from, step)),
    );
    return raised(product(terms.filter((term) => !isZero(term))), Math.sign(count));
  };
  return {
    runs: runs.with(place, { ...run, start: add(run.start, atStart), end: add(run.end, atEnd) }),
    loose: times(loose, raised(over(passed(run.start, atStart), passed(run.end, atEnd)), run.power)),
  };
}

function costOf(frame: Frame, { runs, loose }: Closed): number {
  const holdsZero = (run: Run): boolean =>
    range(0, MOVES.length / 2).some((step) =>
      [add(run.start, step), add(run.end, -1 - step)].some((position) =>
        isZero(termAt(frame, run, position)),
      ),
    );
  let cost = COSTS.zeroInRun * runs.filter(holdsZero).length;
  for (const group of byLength(runs)) cost += COSTS.character * inOneLoop(frame, group).size;
  if (!loose.coefficient.abs().equals(1)) cost += COSTS.number;
  for (const [factor, power] of loose.powers) {
    const unknown = frame.terms.asUnknown(factor);
    // Powers of a parameter all become one.
    if (unknown?.kind === "power" || (unknown?.kind === "real" && !unknown.index)) continue;
    cost += Math.abs(power) * (frame.vanishesAtCorner(alone(factor)) ? COSTS.zeroAtCorner : 1);
  }
  return cost;
}

/** Slides the runs while that leaves fewer loose factors. Those of one length grow together, to share a loop. */
function settled(frame: Frame, closed: Closed): Closed {
  const { runs } = closed;
  const cheapest = (choices: readonly Closed[]): Closed => leastBy(choices, (each) => costOf(frame, each));
  const slid = runs.flatMap((_, place) => MOVES.map((step) => moved(frame, closed, place, step, step)));
  const unusual = [...runs.keys()].filter((place) => !multipleOf(lengthOf(runs[place]), frame.steps));
  const grown = groupedBy(unusual, (place) => `${lengthOf(runs[place])}`).map((places) =>
    places.reduce(
      (each, place) => cheapest([moved(frame, each, place, 0, 1), moved(frame, each, place, -1, 0)]),
      closed,
    ),
  );
  const best = cheapest([closed, ...slid, ...grown]);
  return best === closed ? closed : settled(frame, best);
}

/** G passes over a term that is 0, as x[i] − x[k] is at k = i. A loop must stop before it, and start again. */
function aroundZero(frame: Frame, run: Run): Run[] {
  const isBefore = (p: Affine, q: Affine): boolean => valueAt(subtract(q, p).with(0, 0), frame.sample) > 0;
  const zero = [frame.a.i, frame.a.j]
    .flatMap((index) => [0, ...MOVES].map((step) => add(index, step)))
    .find((at) => isBefore(run.start, at) && isBefore(at, run.end) && isZero(termAt(frame, run, at)));
  return zero
    ? [
        { ...run, end: zero },
        { ...run, start: add(zero, 1) },
      ]
    : [run];
}

/** A run of several times the usual length is as many runs. */
function inBlocks({ steps }: Frame, run: Run): Run[] {
  const count = multipleOf(lengthOf(run), steps);
  if (count === 0) return [run];
  return range(0, count).map((block) => {
    const start = add(run.start, scale(steps, block));
    return { ...run, start, end: add(start, steps) };
  });
}

/** No run has a negative length at the frame's corner. */
export function closedForm(frame: Frame, x: Term): Closed {
  if (isZero(x)) return { runs: [], loose: constant(0) };
  const first = paired(frame, x);
  const emptyAtCorner = first.runs.reduce(
    (closed, run, place) => moved(frame, closed, place, 0, -valueAt(lengthOf(run), frame.corner)),
    first,
  );
  const { runs, loose } = settled(frame, emptyAtCorner);
  return { runs: runs.flatMap((run) => inBlocks(frame, run)), loose };
}
