/** Which order, shape, form and scale each run of a class takes. */
import { SCALE_SHARE } from "../catalogue/matrix/classes/determinant-range.js";
import { type ClassRequest, formsOf } from "../catalogue/matrix/classes/index.js";
import { CLASS_TRAITS, type MatrixClass } from "../catalogue/matrix/classes/names.js";
import type { Form } from "../generators/shapes.js";
import { seedOf } from "./choices.js";

/** At and just past the orders where libraries turn to blocks, or to divide and conquer. */
const SWITCH_ORDERS = [16, 17, 17, 17, 20, 25, 26, 26, 32, 33, 33, 64, 65];
const FURTHER_SWITCH_ORDERS = [128, 129, 256, 257];

/** The default for the longest side: order 65, and three more lines. */
export const CLASS_MAX_ORDER = 68;

/** The default where the oracle must certify vectors. A complex matrix costs as much as a real one of twice its order. */
export const dearMaxOrder = (name: MatrixClass): number => (CLASS_TRAITS[name].isComplex ? 10 : 17);

const SMALL_ORDERS = 12;

/** One run in so many is large. */
const PERIOD = 5;

export interface ClassPlan extends ClassRequest {
  readonly leastOrder: number;
  readonly shapes: readonly string[];
  /** Inputs and answers stay within 2^±binades. */
  readonly binades: number;
  readonly extreme: boolean;
  /** Whether entries are held to a range, which a scale would leave. */
  readonly isRanged: boolean;
  /** Whether the oracle must certify vectors, which takes it minutes at the higher switch points. */
  readonly isDear: boolean;
}

/** Shrinking counts its runs from −1 down. */
function inTurn<T>(choices: readonly T[], turn: number): T {
  return choices[Math.abs(turn) % choices.length];
}

/** A largest order that the user chose is met too, and first, as a short suite has few large runs. */
function largeOrders({ class: name, leastOrder, maxOrder, isDear }: ClassPlan): number[] {
  const chosen = maxOrder === CLASS_MAX_ORDER ? [] : [maxOrder];
  const most = isDear && chosen.length === 0 ? dearMaxOrder(name) : maxOrder;
  return [...chosen, ...SWITCH_ORDERS, ...FURTHER_SWITCH_ORDERS].filter(
    (order) => order >= leastOrder + SMALL_ORDERS && order <= most,
  );
}

/** Half of the cases have none. At the others a sum of squares is still in range, unless the suite is extreme. */
function scaleOf(plan: ClassPlan, order: number, seed: number): number {
  const { precision, extreme, binades, demands, isRanged } = plan;
  if (isRanged || demands.hardCases?.isUnscaled || seedOf(seed, "scaled") % 2 === 0) return 0;
  const [near, far, farthest] = precision === "single" ? [15, 30, 85] : [60, 200, 850];
  const size = inTurn(extreme ? [near, far, farthest] : [near, far], seedOf(seed, "scale"));
  const most = demands.concerns === "determinant" ? Math.floor((SCALE_SHARE * binades) / order) : size;
  return inTurn([1, -1], seedOf(seed, "sign")) * Math.min(size, most) + 0;
}

export function scheduled(
  plan: ClassPlan,
  run: number,
  attempt: number,
  seed: number,
): { order: number; shape: string; form: Form; scale: number } {
  const { leastOrder, maxOrder, shapes, demands } = plan;
  const large = largeOrders(plan);
  const round = Math.floor(run / PERIOD);
  // After a few discards the shape may be to blame, and after a few more the order.
  const isLarge = large.length > 0 && run % PERIOD === PERIOD - 1 && attempt < 6;
  const smallOrders = Math.max(1, Math.min(SMALL_ORDERS, maxOrder - leastOrder + 1));
  const order = isLarge ? inTurn(large, round) : leastOrder + (seedOf(seed, "order") % smallOrders);

  const any = inTurn(shapes, seedOf(seed, "shape"));
  // Divide and conquer fails in deflation, which ties and zeros bring about.
  const deflating = inTurn(["repeated", "banded", "repeated", any], round);
  const due = isLarge ? deflating : inTurn(shapes, large.length > 0 ? run - round : run);
  // A routine that decides a rank meets no pivot, and is judged on how often it keeps noise.
  const wanted = due === "small-pivot" && demands.concerns === "rank" ? "deficient" : due;
  // Where only simple values have an answer, a shape of ties would be discarded again.
  const shape =
    attempt > (demands.partial ? 0 : 2) ? any : ([wanted, due].find((name) => shapes.includes(name)) ?? any);

  const form = order < maxOrder ? inTurn(formsOf(plan), seedOf(seed, "form")) : "square";
  return { order, shape, form, scale: scaleOf(plan, order, seed) };
}
