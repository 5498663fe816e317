import fc from "fast-check";
import type { Case, Given, Grade, Measure, Precision } from "../../core/case.js";
import { LastbitError } from "../../core/error.js";
import type { Limits } from "../../oracle/limits.js";
import { defaultMethod, type Family, type Problem } from "../catalogue/declarations/family.js";
import { fieldsInSingle, kindOf } from "../catalogue/declarations/kind.js";
import { parseFields } from "../catalogue/declarations/schema.js";
import {
  type ClassRequest,
  classRightHandSide,
  classShapes,
  type MatrixClass,
  narrowedClass,
} from "../catalogue/matrix/classes/index.js";
import { CLASS_TRAITS } from "../catalogue/matrix/classes/names.js";
import { FIRST_DRAWS, type Versioned, WIDER_DRAWS } from "../generators/draws.js";
import type { Scope, Shapes, Variant } from "../generators/shapes.js";
import { inSingle } from "../generators/single.js";
import { isStabilityMeasure } from "../judge/stability.js";
import { type Bounds, withinRanges } from "./bounds.js";
import { Choices, type Edits, seedOf } from "./choices.js";
import { scheduled } from "./class-schedule.js";

/** The errors of an earlier run, which this one may not much exceed. */
export interface Baseline {
  /** The largest error in ε, if it was measured as this run's is, and the largest share of its allowance that an error took. */
  readonly worst?: number;
  readonly share: number;
  readonly worstByOrder?: Readonly<Record<number, number>>;
  readonly grade?: Grade;
  /** Whether that run drew the same cases. If not, only the stored cases are held to it. */
  readonly isSameDraw: boolean;
}

/** One property to test. It is plain data, so that any worker draws the same cases from it. */
export interface Suite extends Bounds, Versioned {
  /** Tells apart suites of one family and problem. */
  readonly name?: string;
  readonly family: string;
  readonly problem: string;
  /** Left out for the problem's default method. */
  readonly method?: string;
  readonly seed: number;
  readonly runs: number;
  readonly maxOrder: number;
  /** Whether cases span the whole range of doubles and the whole domain of the built-in algorithm. */
  readonly extreme: boolean;
  /** Whether the algorithm is a program or the conventional method, which the catalogue claims nothing of. */
  readonly isRival: boolean;
  readonly precision?: Precision;
  readonly give?: readonly Given[];
  readonly tolerance?: number | string;
  readonly measure?: Measure;
  readonly require?: Grade;
  /** A general routine gets no class by default. */
  readonly isHeldToClaim?: boolean;
  /** How many of the first runs also get their condition number, which costs more than most answers. */
  readonly profiledRuns?: number;
  readonly baseline?: Baseline;
  /** There is a baseline, but it has no errors of this suite. */
  readonly lacksBaseline?: boolean;
  readonly limits?: Partial<Limits>;
}

/** Everything that fixes one case of a suite. */
export interface Draw extends Variant {
  /** In a class it is the shorter side, and in a fit the number of nodes. */
  readonly order: number;
  readonly shape: string;
  readonly seed: number;
  readonly edits?: Edits;
}

/** A later default only picks among other methods, and on the shapes of the first default it picks that one. */
export function methodName(
  { problem, method, draws }: Pick<Suite, "problem" | "method"> & Partial<Versioned>,
  family: Family,
): string | undefined {
  return method ?? defaultMethod(family, problem, FIRST_DRAWS) ?? defaultMethod(family, problem, draws);
}

/** A routine that only claims stability has no narrower domain than the family's own. */
export function isGeneral(suite: Suite, { generalFor = [] }: Family): boolean {
  const { problem, measure, spectrum, isRival } = suite;
  return (
    (suite.class ?? spectrum) !== undefined ||
    isStabilityMeasure(measure) ||
    (isRival && generalFor.includes(problem))
  );
}

function classRequest(suite: Suite, family: Family): ClassRequest | undefined {
  const { maxOrder, precision, spectrum } = suite;
  if (family.asRow) return undefined;
  const demands = family.problems[suite.problem];
  return (
    suite.class && {
      class: narrowedClass(suite.class, demands, spectrum),
      demands,
      maxOrder,
      precision,
      spectrum,
    }
  );
}

function hasRightHandSide({ fields = {} }: Problem<never>): boolean {
  return Object.values(fields).some((field) => kindOf(field).role === "right-hand-side");
}

/** Whether the family's usual shapes are also drawn with fewer columns. An extreme suite has tall shapes of its own. */
function isFit({ problem, draws, extreme, measure }: Suite, { problems, withColumns }: Family): boolean {
  const isLeastSquares = hasRightHandSide(problems[problem]) && problems[problem].needs === undefined;
  return (
    isLeastSquares &&
    withColumns !== undefined &&
    draws >= WIDER_DRAWS &&
    (!extreme || isStabilityMeasure(measure))
  );
}

/** A square case states its columns too, so that a program gets the same fields each time. */
function inForm(
  drawn: fc.Arbitrary<object>,
  { withColumns }: Family,
  { n, form }: Scope,
): fc.Arbitrary<object> {
  if (withColumns === undefined || form === undefined) return drawn;
  const columns = form === "tall" ? fc.integer({ min: 1, max: Math.max(1, n - 1) }) : fc.constant(n);
  return fc.tuple(drawn, columns).map(([params, count]) => withColumns(params as never, count));
}

function firstShapesOf(suite: Suite, family: Family): Shapes<object> {
  const { problem, spectrum } = suite;
  if (isGeneral(suite, family) && !family.keepsShapes)
    return { ...(spectrum ? {} : family.shapes), ...family.withSpectrum?.(spectrum ?? {}) };
  const method = `${problem}/${methodName(suite, family)}`;
  const usual = family.shapesFor?.[method] ?? family.shapesFor?.[problem] ?? family.shapes;
  const extreme = family.extremeShapesFor?.[method] ?? family.extremeShapesFor?.[problem];
  return suite.extreme ? { ...usual, ...extreme } : usual;
}

/** Every shape that the suite could draw from, before `shapes` picks among them. */
export function shapesOf(suite: Suite, family: Family): Shapes<object> {
  const request = classRequest(suite, family);
  if (request) return classShapes(request);
  const later = Object.entries(family.shapesSince ?? {}).filter(([since]) => Number(since) <= suite.draws);
  return Object.assign({}, firstShapesOf(suite, family), ...later.map(([, shapes]) => shapes));
}

/** The names of those that it does draw from. */
export function drawnShapes(suite: Suite, family: Family): string[] {
  const { onlyByName = [] } = (suite.class && family.problems[suite.problem].hardCases) || {};
  return Object.keys(shapesOf(suite, family)).filter(
    (name) => suite.shapes?.includes(name) ?? !onlyByName.includes(name),
  );
}

/** Inputs and true answers stay within 2^±binades. In the last binade of the range, rounding decides what fits. */
export function binadesOf({ extreme, precision }: Pick<Suite, "extreme" | "precision">): number {
  if (precision === "single") return extreme ? 125 : 62;
  return extreme ? 1021 : 500;
}

export function leastOrder({ problem, minOrder = 1 }: Suite, family: Family): number {
  return Math.max(minOrder, family.leastOrder ?? 1, family.problems[problem].leastOrder ?? 1);
}

/** Runs take the orders in turn, so that even a short suite meets small orders and the largest. */
export function drawOf(suite: Suite, family: Family, run: number, attempt: number): Draw {
  const seed = seedOf(suite.seed, suite.family, suite.problem, run, attempt);
  const shapes = drawnShapes(suite, family);
  const least = leastOrder(suite, family);
  const request = classRequest(suite, family);
  if (request) {
    const limits = {
      binades: binadesOf(suite),
      extreme: suite.extreme,
      isRanged: suite.ranges !== undefined,
    };
    const { partial, answer } = family.problems[suite.problem];
    const isDear = partial === true && answer === "ambiguous" && !isStabilityMeasure(suite.measure);
    return {
      ...scheduled({ ...request, ...limits, isDear, leastOrder: least, shapes }, run, attempt, seed),
      seed,
    };
  }
  const orders = Math.max(1, suite.maxOrder - least + 1);
  const inTurn = orders > suite.runs ? Math.ceil(((run + 1) * orders) / suite.runs) - 1 : run;
  // After three discards the order itself may be to blame, so it is drawn again.
  const turn = attempt > 2 ? seedOf(seed, "order") : inTurn;
  const order = least + (turn % orders);
  const form = order > 1 && seedOf(seed, "form") % 3 > 0 ? "tall" : "square";
  return {
    order,
    shape: shapes[seedOf(seed, "shape") % shapes.length],
    seed,
    ...(isFit(suite, family) && { form }),
  };
}

/** The fields that have a case graded as its suite is. */
export function ruleOf(suite: Suite, family: Family): { class?: MatrixClass; require?: Grade } {
  const isGraded = suite.require !== undefined && suite.class !== undefined;
  return {
    ...(isGraded && { class: classRequest(suite, family)?.class ?? suite.class }),
    ...(suite.require && { require: suite.require }),
  };
}

/** The cases of one order and shape, as a plain fast-check arbitrary. */
export function casesOf(
  suite: Suite,
  family: Family,
  { order, shape, form, scale }: Omit<Draw, "seed">,
): fc.Arbitrary<Case> {
  const { problem, method, tolerance, measure, precision } = suite;
  const isComplex = CLASS_TRAITS[suite.class ?? "general"].isComplex;
  const scope = { n: order, binades: binadesOf(suite), draws: suite.draws, form, scale, isComplex };
  const claimed = isGeneral(suite, family)
    ? undefined
    : family.methods[problem]?.[methodName(suite, family) ?? ""]?.inputs;
  const request = classRequest(suite, family);
  const inputs: typeof claimed =
    request && hasRightHandSide(family.problems[problem])
      ? (_scope, params) => classRightHandSide(request, shape, scope, params)
      : (claimed ?? family.problems[problem].inputs);
  const isSingle = precision === "single";
  // Stored seeds fix the draws, in which every parameter but the order is rounded, even an integer past 2²⁴.
  const rounded = (params: object): object =>
    isSingle ? { ...inSingle(params), ...("n" in params && { n: params.n }) } : params;
  const settings = Object.entries({ method, tolerance, measure, precision, ...ruleOf(suite, family) }).filter(
    ([, value]) => value !== undefined,
  );
  const caseOf = (params: object, fields: object = {}): Case =>
    ({
      family: suite.family,
      params,
      problem,
      ...(isSingle ? fieldsInSingle(fields, family.problems[problem].fields) : fields),
      ...Object.fromEntries(settings),
    }) as Case;

  const moved = family.relations?.names.find((name) => isSingle || Object.hasOwn(suite.ranges ?? {}, name));
  if (moved !== undefined)
    throw new LastbitError(
      "unsupported",
      `${isSingle ? "single precision" : "a range"} could break the bound between ${moved} and another parameter of ${suite.family}`,
    );
  const formed = inForm(shapesOf(suite, family)[shape](scope), family, scope);
  const drawn = withinRanges(formed, suite, family, shape, scope).map(rounded);
  if (inputs === undefined) return drawn.map((params) => caseOf(params));
  return drawn.chain((params) => {
    const size = family.size(parseFields(family.params, params) as never);
    return inputs({ ...scope, ...size, shape }, params as never).map((fields) => caseOf(params, fields));
  });
}

export function caseOf(
  suite: Suite,
  family: Family,
  draw: Draw,
  choices = new Choices(draw.seed, draw.edits),
): Case {
  return casesOf(suite, family, draw).generate(choices, undefined).value;
}
