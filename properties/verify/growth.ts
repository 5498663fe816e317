import { HRA } from "../catalogue/declarations/claim.js";
import type { Sample, Tally } from "./tally.js";

/** How the error depends on the size and the conditioning of the matrix. */
export interface Growth {
  /** The largest error at each order, in ε, and p in the fit n^p. */
  readonly byOrder: readonly { readonly order: number; readonly worst: number }[];
  readonly orderExponent?: number;
  /** The largest error among condition numbers from 10^log10Condition up to the next row's, and p in the fit cond^p. */
  readonly byCondition: readonly { readonly log10Condition: number; readonly worst: number }[];
  readonly conditionExponent?: number;
  /** This is what "not HRA" means. Left out where the cases differ too little in conditioning to tell. */
  readonly growsWithCondition?: boolean;
  /** Where every failure is a NaN, an infinity or a zero: the largest error of the other cases, in ε. */
  readonly worstInRange?: number;
}

/** Errors under half an ulp say nothing about growth. */
const FLOOR = 0.5;

const GROSS_ERROR = 0.01;

/** Decades of condition number: fine while digits are still being lost, and coarse after. */
const BIN_STARTS = [0, 2, 4, 6, 8, 10, 12, 14, 16, 20, 30, 50, 100, 200, 400];

/** The slope of the least-squares line, to two decimals. */
function slope(points: readonly (readonly [number, number])[]): number | undefined {
  const mean = (k: 0 | 1): number => points.reduce((sum, point) => sum + point[k], 0) / points.length;
  const [x0, y0] = [mean(0), mean(1)];
  const spread = points.reduce((sum, [x]) => sum + (x - x0) ** 2, 0);
  if (!(spread > 0)) return undefined;
  return Math.round((100 * points.reduce((sum, [x, y]) => sum + (x - x0) * (y - y0), 0)) / spread) / 100 + 0;
}

function againstCondition(
  samples: readonly Sample[],
  epsilon: number,
): Pick<Growth, "conditionExponent" | "growsWithCondition"> {
  const known = samples.filter((sample) => sample.log10Condition !== undefined) as Required<Sample>[];
  const sorted = known.toSorted((a, b) => a.log10Condition - b.log10Condition);
  // An ill-conditioned case can be easy, so the fit is to the largest error so far. It ends where no digit is left.
  const envelope: [number, number][] = [];
  let most = FLOOR;
  for (const { log10Condition, error } of sorted) {
    most = Math.min(Math.max(most, error), 1 / epsilon);
    envelope.push([log10Condition, Math.log10(most)]);
    if (most === 1 / epsilon) break;
  }
  const widest = (sorted.at(-1)?.log10Condition ?? 0) - (sorted[0]?.log10Condition ?? 0);
  if (widest < 3) return {};
  // Conditioning cannot explain this, and a fit would only blame it.
  if (sorted.some(({ log10Condition, error }) => log10Condition < 2 && error * epsilon > GROSS_ERROR))
    return { growsWithCondition: false };
  const mild = sorted.filter(({ log10Condition }) => log10Condition <= sorted[0].log10Condition + 1);
  const worstOfMild = Math.max(FLOOR, ...mild.map(({ error }) => error));
  const losesDigits = ({ order, error }: Sample): boolean =>
    error > Math.max(100 * worstOfMild, usualAllowance(order));
  return { conditionExponent: slope(envelope), growsWithCondition: sorted.some(losesDigits) };
}

function ofRange(
  samples: readonly Sample[],
): Pick<Growth, "growsWithCondition" | "worstInRange"> | undefined {
  const inRange = samples.filter(({ isOutOfRange }) => !isOutOfRange);
  const isOfRange =
    inRange.length > 0 &&
    inRange.length < samples.length &&
    inRange.every(({ order, error }) => error <= usualAllowance(order));
  return isOfRange
    ? { growsWithCondition: false, worstInRange: Math.max(...inRange.map(({ error }) => error)) }
    : undefined;
}

function usualAllowance(n: number): number {
  return HRA.allowance({ n } as Parameters<typeof HRA.allowance>[0]).epsilons;
}

export function growthOf({ worstByOrder, samples }: Tally, epsilon: number, isWrong: boolean): Growth {
  const byOrder = Object.entries(worstByOrder)
    .map(([order, worst]) => ({ order: Number(order), worst }))
    .sort((a, b) => a.order - b.order);
  const fitted = byOrder.filter(({ worst }) => worst < Number.MAX_VALUE);
  const byCondition = BIN_STARTS.flatMap((start, k) => {
    const isInBin = ({ log10Condition = Number.NaN }: Sample): boolean =>
      Math.max(log10Condition, 0) >= start && !(log10Condition >= BIN_STARTS[k + 1]);
    const errors = samples.filter(isInBin).map(({ error }) => error);
    return errors.length > 0 ? [{ log10Condition: start, worst: Math.max(...errors) }] : [];
  });
  const fit = againstCondition(samples, epsilon);
  // Conditioning explains neither a wrong formula nor an overflow, however well it fits.
  const acquitted = fit.growsWithCondition ? { growsWithCondition: false } : undefined;
  const otherCause = isWrong ? acquitted : ofRange(samples);
  return {
    byOrder,
    orderExponent: slope(
      fitted.map(({ order, worst }) => [Math.log10(order), Math.log10(Math.max(worst, FLOOR))]),
    ),
    byCondition,
    ...(otherCause ?? fit),
  };
}
