import { LastbitError } from "../../core/error.js";
import { range } from "../../core/lists.js";
import {
  currentLimits,
  FORMULA_SECONDS,
  requireOrder,
  requireTime,
  withLimits,
} from "../../oracle/limits.js";
import { asCertificate, type Certificate } from "../checker/certificate.js";
import { roundingBoundOf } from "../checker/domain/rounding-bound.js";
import { type FamilyFormulas, type Integers, requireBd, type Signs } from "../family/formulas.js";
import { furtherIntegers, landmarkOrders, landmarksOf, ORDERS_FOR_INTEGERS } from "../family/landmarks.js";
import { integerChoices, type Scope, scopeOf } from "../family/samples.js";
import { someMembersOn, specialMembers } from "../family/special-points.js";
import { attempt, endsInTime } from "../formula/time-limit.js";
import { FormulaError } from "../formula/tree.js";
import { Work } from "../formula/work.js";
import { decideAllOrders, type Open, type Theorem } from "./all-orders.js";
import {
  type Found,
  wrongAtOnePoint,
  wrongAtPoints,
  wrongAtSpecialPoint,
  wrongElsewhere,
} from "./at-points.js";
import { type Comparison, compareSymbolically, type Exception } from "./identity.js";
import { type Roundings, roundingsOf } from "./roundings.js";
import { described, type WrongEntry } from "./wrong-entry.js";

export interface ProveOptions {
  /** Prove each order up to this one. Default 5. */
  readonly maxOrder?: number;
  /** Test the further orders up to this one at random points. Default: as far as is quick, unless all are proved. */
  readonly testOrder?: number;
  /** Anything less than a proof for all orders is undecided. */
  readonly allOrders?: boolean;
  /** Check this certificate, and search for none. It implies `allOrders`. */
  readonly certificate?: Certificate;
  /** The time for the whole run, after which it is undecided. Default 60. */
  readonly limitSeconds?: number;
}

/** `integers` and `reals` are the parameters for which both `provedOrders` and `testedOrders` hold. */
export interface Proof extends Scope, Partial<Theorem> {
  readonly verdict: "proved" | "refuted" | "undecided";
  /** Whether the checker accepted a certificate, which covers every order and all integer parameters. */
  readonly allOrders: boolean;
  /** What stands in the way of that. */
  readonly open?: Open;
  /** The family's changes of sign. All that is proved concerns the matrix with these. */
  readonly signs?: Signs;
  /** Orders at which `bd` is the Neville BD, for all real parameters within their bounds but the exceptions. */
  readonly provedOrders: readonly number[];
  readonly exceptions?: readonly Exception[];
  /** Orders at which it agrees at random exact points, which proves nothing. */
  readonly testedOrders: readonly number[];
  /** Further choices of the integer parameters, each tested at these orders only. */
  readonly testedIntegers?: { readonly orders: readonly number[]; readonly choices: readonly Integers[] };
  /** Why the proof stopped short of `maxOrder`, or the tests short of their end. */
  readonly obstacle?: string;
  readonly wrong?: WrongEntry;
  readonly roundings?: Roundings;
  /** Of a family with factors: the proof of each one's `bd`, and of their product. */
  readonly factors?: readonly Proof[];
  readonly product?: ProductProof;
}

/** What is known of the claim that A, with its changes of sign, is the product of its factors. */
export interface ProductProof {
  /** Whether it is proved for every order and all integer parameters, as a change of basis. */
  readonly allOrders: boolean;
  /** Orders at which it is an identity in the real parameters. It holds wherever both sides have values. */
  readonly provedOrders: readonly number[];
  readonly testedOrders: readonly number[];
  /** An entry of A, which the witness calls `right`, that is not the product's. */
  readonly wrong?: Found & { readonly n: number };
}

/** Without a `testOrder`, each order up to this one is tested, and then a few further ones, while the steps last. */
const CONSECUTIVE_ORDERS = 24;
const FAR_ORDERS = [32, 48, 64, 100];
/** A few seconds at most: for the consecutive orders, again for the landmarks, and a part of it for the rest. */
const TEST_STEPS = 12_000_000;
const FAR_STEPS = 3_000_000;
const INTEGER_STEPS = 500_000;
const POINTS_ON_A_LOCUS = 3;
const CONFIRMED_ORDER = 4;
const ORDERS_NEAR_OPEN_CASE = 3;
const specialPointsAt = (n: number): number => (n <= 2 ? 64 : n <= 4 ? 16 : 3);

const isLimit = ({ code }: LastbitError): boolean => code === "too-large" || code === "undecided";

/** One run. What it has covered is in its fields at every moment, as the time may end at any. */
class Run {
  readonly provedOrders: number[] = [];
  readonly testedOrders: number[] = [];
  readonly testedChoices: Integers[] = [];
  readonly exceptions = new Map<string, Exception>();
  obstacle?: string;
  wrong?: WrongEntry;
  roundings?: Roundings;
  theorem?: Theorem;
  open?: Open;
  /** The order in hand. */
  order = 1;
  private readonly family: FamilyFormulas;
  private readonly landmarks: readonly number[];

  constructor(family: FamilyFormulas) {
    this.family = family;
    this.landmarks = landmarksOf(family);
  }

  /** Where all orders are proved, finite ones are needed only to name the exceptions, or if tests are asked for. */
  afterTheorem({ allParameters }: Theorem, maxOrder: number, lastOrder: number): void {
    if (allParameters) {
      // The oracle shares nothing with the checker, and one small case costs next to nothing.
      this.holdsAt(integerChoices(this.family, CONFIRMED_ORDER)[0], new Work(INTEGER_STEPS));
      if (!this.wrong) this.provedOrders.push(...range(1, maxOrder + 1));
      this.order = maxOrder;
    }
    if (!this.wrong) this.nearOrders(maxOrder, lastOrder);
    this.obstacle = undefined;
  }

  /** Near the least case that the checker left open, which is where a wrong formula is likely to show. */
  nearOpenCase(): void {
    const { n, ...integers } = this.open?.integers ?? {};
    if (n === undefined || n > currentLimits().order) return;
    const work = new Work(FAR_STEPS);
    range(n, n + ORDERS_NEAR_OPEN_CASE).every((order) => this.holdsAt({ n: order, ...integers }, work));
  }

  /** Proves the orders up to `maxOrder` that are not yet proved, and tests those up to `lastOrder` thoroughly. */
  nearOrders(maxOrder: number, lastOrder: number): void {
    let ties: Comparison["ties"] = [];
    for (const n of range(this.provedOrders.length + 1, lastOrder + 1)) {
      const exceptions: Exception[] = [];
      for (const integers of integerChoices(this.family, n)) {
        this.order = n;
        // The points also show that no pivot is a zero in disguise, such as sin² + cos² − 1.
        const found = attempt(() => wrongAtPoints(this.family, integers));
        if (found instanceof LastbitError) {
          if (n === 1 || !isLimit(found)) throw found;
          this.obstacle ??= `at order ${n}, ${found.message}`;
          return;
        }
        if (this.refutes(integers, found)) return;
        if (n <= maxOrder && this.obstacle === undefined) {
          const comparison = compareSymbolically(this.family, integers);
          requireTime();
          ties = comparison.ties;
          exceptions.push(...this.examine(integers, comparison));
        }
        if (this.wrong || this.refutesAtUnusualPoints(integers, ties)) return;
      }
      const isProved = n <= maxOrder && this.obstacle === undefined;
      (isProved ? this.provedOrders : this.testedOrders).push(n);
      for (const exception of isProved ? exceptions : []) {
        const known = this.exceptions.get(exception.where);
        if (!known || (exception.witness && !known.witness)) this.exceptions.set(exception.where, exception);
      }
    }
  }

  /** One point at each further order, as far as the steps go. */
  farOrders(lastOrder: number): void {
    const stages: [number[], number][] = [
      [range(1, CONSECUTIVE_ORDERS + 1), TEST_STEPS],
      [landmarkOrders(this.landmarks), TEST_STEPS],
      [FAR_ORDERS, FAR_STEPS],
    ];
    for (const [orders, steps] of stages) {
      const work = new Work(steps);
      for (const n of orders.filter((order) => order > lastOrder && !this.testedOrders.includes(order))) {
        if (!integerChoices(this.family, n).every((integers) => this.holdsAt(integers, work))) break;
        this.testedOrders.push(n);
      }
      if (this.wrong) return;
    }
  }

  farIntegers(): void {
    for (const choice of furtherIntegers(this.family, this.landmarks)) {
      const work = new Work(INTEGER_STEPS);
      if (ORDERS_FOR_INTEGERS.every((n) => this.holdsAt({ n, ...choice }, work)))
        this.testedChoices.push(choice);
      if (this.wrong) return;
    }
  }

  /** Not where a limit is met, or where the matrix has no value. */
  private holdsAt(integers: Integers, work: Work): boolean {
    this.order = integers.n;
    const found = attempt(() => wrongAtOnePoint(this.family, integers, work));
    if (!(found instanceof LastbitError)) return !this.refutes(integers, found);
    if (found.code === "outside-domain" && !(found instanceof FormulaError)) {
      const values = Object.entries(integers).map(([name, value]) => `${name} = ${value}`);
      this.obstacle ??= `at ${values.join(", ")}, ${found.message}`;
    }
    return false;
  }

  private refutes(integers: Integers, found: Found | undefined, isGeneral = true): boolean {
    if (found) this.wrong = described(this.family, integers, found, isGeneral);
    return found !== undefined;
  }

  /** Looks at the places that the symbolic comparison left out, and returns them. */
  private examine(integers: Integers, comparison: Comparison): Exception[] {
    const { wrong, wrongAtTie, obstacle, exceptions, ties } = comparison;
    const { family } = this;
    if (wrong) this.wrong = described(family, integers, wrong, true);
    if (obstacle !== undefined) {
      this.obstacle = `at order ${integers.n}, ${obstacle}`;
      for (const member of ties.flatMap((locus) => someMembersOn(family, integers, locus, POINTS_ON_A_LOCUS)))
        if (this.refutes(integers, wrongAtSpecialPoint(family, member), false)) break;
      if (wrongAtTie) this.wrong ??= described(family, integers, wrongAtTie, false);
    }
    const distinct = exceptions.filter(
      ({ where }, k) => exceptions.findIndex((other) => other.where === where) === k,
    );
    return distinct.map(({ locus, ...exception }) => {
      const members = locus && !this.wrong ? someMembersOn(family, integers, locus, POINTS_ON_A_LOCUS) : [];
      const found = members.map((member) => wrongAtSpecialPoint(family, member));
      this.refutes(
        integers,
        found.find((each) => each?.witness.written !== undefined),
        false,
      );
      const witness = found.find((each) => each !== undefined)?.witness;
      return { ...exception, ...(witness && { witness }) };
    });
  }

  /** At parameters of other signs and sizes, on the bounds and at ties. A lone pole is an exception, and refutes nothing. */
  private refutesAtUnusualPoints(integers: Integers, ties: Comparison["ties"]): boolean {
    const { family } = this;
    if (this.refutes(integers, wrongElsewhere(family, integers))) return true;
    return [
      ...specialMembers(family, integers, this.landmarks, specialPointsAt(integers.n)),
      ...ties.flatMap((locus) => someMembersOn(family, integers, locus, 1)),
    ].some((member) => {
      const found = wrongAtSpecialPoint(family, member);
      return found?.witness.written !== undefined && this.refutes(integers, found, false);
    });
  }
}

/** Decides whether a family's `bd` is its Neville BD: for all orders, or else order by order. */
export function proveBd(family: FamilyFormulas, options: ProveOptions = {}): Proof {
  requireBd(family);
  const { maxOrder = 5, testOrder, limitSeconds = FORMULA_SECONDS } = options;
  for (const [name, order = 1] of Object.entries({ maxOrder, testOrder })) {
    if (!Number.isInteger(order) || order < 1)
      throw new LastbitError("invalid-input", `${name} must be an integer of at least 1, but is ${order}`);
    requireOrder(order);
  }
  const lastOrder = Math.max(maxOrder, testOrder ?? Math.min(maxOrder + 5, currentLimits().order));
  const certificate = options.certificate === undefined ? undefined : asCertificate(options.certificate);
  const run = new Run(family);
  const isWhole = withLimits({ seconds: limitSeconds }, () =>
    endsInTime(() => {
      ({ theorem: run.theorem, open: run.open } = decideAllOrders(family, certificate));
      const needsTests = testOrder !== undefined || !run.theorem?.allParameters;
      if (run.theorem) run.afterTheorem(run.theorem, maxOrder, needsTests ? lastOrder : maxOrder);
      else {
        run.nearOrders(maxOrder, lastOrder);
        if (!run.wrong) run.farIntegers();
        if (!run.wrong && testOrder === undefined) run.farOrders(lastOrder);
        if (!run.wrong && testOrder === undefined) run.nearOpenCase();
      }
      if (!run.wrong) run.roundings = roundingsOf(family, lastOrder, run.theorem && roundingBoundOf(family));
    }),
  );
  const { wrong, roundings, open } = run;
  const theorem = isWhole && !wrong ? run.theorem : undefined;
  const obstacle = [
    run.obstacle,
    !isWhole && `the time limit of ${limitSeconds} seconds ended the run at order ${run.order}`,
    (options.allOrders || certificate) && !theorem && "a proof for all orders was asked for",
  ]
    .filter(Boolean)
    .join("; ");
  return {
    verdict: wrong ? "refuted" : obstacle ? "undecided" : "proved",
    allOrders: theorem !== undefined,
    ...theorem,
    ...(open && !wrong && { open }),
    provedOrders: run.provedOrders,
    testedOrders: run.testedOrders.toSorted((a, b) => a - b),
    ...(family.signs && { signs: family.signs }),
    ...scopeOf(family),
    ...(run.exceptions.size > 0 && { exceptions: [...run.exceptions.values()] }),
    ...(run.testedChoices.length > 0 && {
      testedIntegers: { orders: ORDERS_FOR_INTEGERS, choices: run.testedChoices },
    }),
    ...(wrong ? { wrong } : obstacle && { obstacle }),
    ...(roundings && { roundings }),
  };
}
