import { LastbitError } from "../../core/error.js";
import { warnOfUnread } from "../../core/warning.js";
import { checkedLimits } from "../../oracle/limits.js";
import {
  defaultMeasure,
  defaultMethod,
  type Family,
  methodsIn,
  type Problem,
} from "../catalogue/declarations/family.js";
import { kindOf } from "../catalogue/declarations/kind.js";
import { lookUp, unknownName } from "../catalogue/declarations/names.js";
import { problemOf, unknownProblem } from "../catalogue/declarations/problem-names.js";
import { parseFields } from "../catalogue/declarations/schema.js";
import { familyNames, loadFamily } from "../catalogue/index.js";
import { FIRST_DRAWS, LATEST_DRAWS, WIDER_DRAWS } from "../generators/draws.js";
import { hasOwnLimit, requireGradable } from "../judge/grading/rule.js";
import { CONVENTIONAL } from "../judge/question.js";
import { requireMeasurable } from "../judge/stability.js";
import { requireDrawableClass } from "./bounds.js";
import { CLASS_MAX_ORDER } from "./class-schedule.js";
import { fieldsOf, stated, type Values } from "./option-kinds.js";
import { VERIFY_OPTIONS } from "./options.js";
import { requireWithinReach } from "./reach.js";
import { orderPastRounding } from "./rounding-order.js";
import { methodName, type Suite, shapesOf } from "./suite.js";

export interface VerifyOptions extends Values<typeof VERIFY_OPTIONS> {}

/** Generators build a case before the oracle can refuse it, so an absurd order has to stop here. */
const MAX_ORDER = 5000;

const PROFILED_RUNS = 200;

/** For callers without types: a misspelt option would silently test something else. */
export function requireKnownOptions(options: VerifyOptions): void {
  const stray = Object.keys(options).find((key) => !Object.hasOwn(VERIFY_OPTIONS, key));
  if (stray !== undefined) throw unknownName("option", stray, Object.keys(VERIFY_OPTIONS));
  warnOfUnread(options.spectrum ?? {}, ["condition", "rank", "positiveDefinite"], "spectrum");
}

function refusal(message: string): LastbitError {
  return new LastbitError("invalid-input", message);
}

/** Later methods have shapes and claims of their own, so a run that sets either takes them only by name. */
function methodsToVerify(family: Family, options: VerifyOptions): Family["methods"] {
  const { problem, method, draws, shapes, ranges, spectrum, tolerance, measure } = options;
  const first = methodsIn(family, FIRST_DRAWS);
  const isTailored = (shapes ?? ranges ?? spectrum ?? tolerance ?? measure) !== undefined;
  const isNamed = method !== undefined || (problem !== undefined && !Object.hasOwn(first, problem));
  return isTailored && !isNamed ? first : methodsIn(family, draws);
}

function problemsOf(family: Family, options: VerifyOptions): string[] {
  const { problem, method, program } = options;
  if (problem !== undefined) return Object.hasOwn(family.problems, problem) ? [problem] : [];
  if (family.problemFile) return Object.keys(family.problems);
  const answered = Object.keys(methodsToVerify(family, options));
  const { problems } = family;
  const standard = (method === CONVENTIONAL ? Object.keys(problems) : answered)
    .filter((name) => problems[name].standard)
    .sort((a, b) => Number(problems[a].standard) - Number(problems[b].standard));
  // The conventional method is given the entries, so it is not asked for them.
  if (method === CONVENTIONAL)
    return standard.filter((name) => problems[name].conventional && name !== "matrix");
  return program && standard.length > 0 ? standard : answered;
}

/** undefined stands for the default method, which a case does not name. */
function methodsOf(family: Family, problem: string, options: VerifyOptions): (string | undefined)[] {
  const { method, program, draws } = options;
  const methods = family.methods[problem] ?? {};
  if (method !== undefined) return Object.hasOwn(methods, method) || method === CONVENTIONAL ? [method] : [];
  if (program) return [undefined];
  const [usual, latest] = [methodName({ problem, draws }, family), defaultMethod(family, problem, draws)];
  return Object.entries(methodsToVerify(family, options)[problem] ?? {}).flatMap(([name, { claim }]) => {
    if (!claim) return [];
    if (name === usual) return [undefined];
    return name === latest ? [] : [name];
  });
}

function nothingToVerify(
  name: string,
  family: Family,
  { problem, method, program }: VerifyOptions,
): LastbitError {
  if (problem !== undefined) problemOf(name, family, problem);
  const tables = problem === undefined ? Object.values(family.methods) : [family.methods[problem] ?? {}];
  if (method !== undefined)
    return unknownName("method", method, [...new Set(tables.flatMap(Object.keys)), CONVENTIONAL]);
  if (program === NO_PROGRAM)
    return refusal(`say which problems the dataset holds for ${name}, with --problem`);
  if (program) return refusal(`say which problem the program solves for ${name}, with --problem`);
  if (family.problemFile)
    return refusal(`${name} states a problem: name a program that solves it, as with --call or --module`);
  if (family.author && Object.keys(family.methods).length === 0)
    return refusal(`${name} has no bd to verify: add one, or name a program with --module`);
  const what = problem === undefined ? "algorithm" : `algorithm for ${problem}`;
  return new LastbitError(
    "unsupported",
    `${name} has no built-in ${what} in doubles, so there is nothing to verify`,
  );
}

/** A bound that matched nothing would silently test something else. */
function requireFitting(suite: Suite, family: Family): void {
  requireMeasurable(suite, family);
  for (const given of suite.give ?? []) lookUp(`${suite.family} problem`, given, family.problems);
  if (suite.spectrum && family.withSpectrum === undefined) {
    throw refusal(
      `a spectrum can be prescribed for dense, symmetric-tridiagonal and bidiagonal, but not for ${suite.family}`,
    );
  }
  requireGradable(suite, family);
  requireDrawableClass(suite, family);
  for (const shape of suite.shapes ?? [])
    lookUp(`${suite.family} ${suite.problem} shape`, shape, shapesOf(suite, family));
  for (const [name, { from, above, to, below }] of Object.entries(suite.ranges ?? {})) {
    const { element } = kindOf(lookUp(`${suite.family} parameter`, name, family.params));
    if (element !== "real" && element !== "complex")
      throw refusal(`only real parameters take a range, and ${name} is not one`);
    const isPoint = from !== undefined && from === to;
    if (!isPoint && (from ?? above ?? Number.NaN) >= (to ?? below ?? Number.NaN))
      throw refusal(`the range of ${name} is empty`);
  }
}

function settingsOf(options: VerifyOptions, isNamed: boolean): Omit<Suite, "family" | "problem"> {
  checkedLimits(options.limits);
  const { minOrder, shapes, ranges, spectrum, tolerance, measure, give, limits, program } = options;
  const {
    runs = isNamed ? 200 : 10,
    maxOrder = Math.max(options.class ? CLASS_MAX_ORDER : isNamed ? 12 : 6, minOrder ?? 1),
    seed = 1,
    draws = LATEST_DRAWS,
  } = options;
  if (maxOrder > MAX_ORDER)
    throw new LastbitError("too-large", `order ${maxOrder} is past verify's limit of ${MAX_ORDER}`);
  if (maxOrder < (minOrder ?? 1))
    throw refusal(`the least order, ${minOrder}, is above the largest, ${maxOrder}`);
  const precision = options.precision === "single" ? "single" : undefined;
  if (program === undefined && (precision || give?.length)) {
    throw refusal(
      "single precision and given fields are for a program under test: the built-in algorithms use neither",
    );
  }
  const isRival = program !== undefined || options.method === CONVENTIONAL;
  const profiledRuns = (options.growth ?? isRival) ? PROFILED_RUNS : undefined;
  const extreme = !isRival || options.extreme === true;
  return {
    class: options.class,
    seed,
    draws,
    runs,
    minOrder,
    maxOrder,
    shapes,
    ranges,
    spectrum,
    extreme,
    isRival,
    precision,
    give,
    tolerance,
    measure,
    require: options.require,
    profiledRuns,
    limits,
  };
}

/** Any of these asks for the family's own shapes, and for its claim or a limit of the user's as the rule. */
function asksForOwnShapes(suite: Suite, family: Family): boolean {
  const { shapes = [], spectrum, ranges, extreme, draws } = suite;
  const own = shapesOf(suite, family);
  if (draws < WIDER_DRAWS || ranges || shapes.some((shape) => Object.hasOwn(own, shape))) return true;
  return (
    family.problems[suite.problem].answer !== "factorization" &&
    (hasOwnLimit(suite) || spectrum !== undefined || extreme || suite.isHeldToClaim === true)
  );
}

/** Stands for whoever takes cases away to judge them by rules of their own. They get a class only by naming one. */
export const NO_PROGRAM = (): undefined => undefined;

/** A program on a matrix's entries is a general routine: it gets a class, and passes from `stable` up. */
function withRule(
  planned: Suite,
  family: Family,
  { program, maxOrder, minOrder = 1 }: VerifyOptions,
  adjusted: (suite: Suite) => Suite,
): Suite {
  const suite = adjusted(planned);
  if (family.problemFile) {
    const sized = adjusted({
      ...planned,
      maxOrder: maxOrder ?? Math.max(family.problemFile.maxOrder, minOrder),
    });
    return hasOwnLimit(sized) ? sized : { ...sized, require: sized.require ?? "stable" };
  }
  const { ladder, answer, hardCases } = family.problems[suite.problem];
  const isGeneral =
    program &&
    program !== NO_PROGRAM &&
    ladder &&
    family.hasClasses &&
    !suite.class &&
    !asksForOwnShapes(suite, family);
  const largest = maxOrder ?? Math.max((hardCases ?? family.asRow)?.maxOrder ?? CLASS_MAX_ORDER, minOrder);
  const needsClass = family.asRow ?? (answer === "factorization" ? undefined : hardCases);
  const hasHardCases = needsClass && family.hasClasses && suite.isRival && suite.draws >= WIDER_DRAWS;
  const drawn =
    isGeneral || hasHardCases
      ? adjusted({ ...planned, class: planned.class ?? "general", maxOrder: largest })
      : suite;
  const isByLadder = ladder && (drawn.class || (answer === "factorization" && drawn.tolerance === undefined));
  return isByLadder ? { ...drawn, require: drawn.require ?? "stable" } : drawn;
}

/** The suites of a run: one for each family, problem and method. `adjusted` has the last word on each. */
export async function planSuites(
  families: readonly string[],
  given: VerifyOptions,
  adjusted = (suite: Suite): Suite => suite,
): Promise<Suite[]> {
  const options: VerifyOptions = { ...given, ...parseFields(fieldsOf(VERIFY_OPTIONS), stated(given)) };
  const isNamed = families.length > 0;
  const settings = settingsOf(options, isNamed);
  if (typeof options.tolerance === "string")
    (await import("../judge/tolerance.js")).parseTolerance(options.tolerance);
  const suites: Suite[] = [];
  const problems: Record<string, Problem<never>> = {};
  for (const name of isNamed ? new Set(families) : familyNames()) {
    const family = await loadFamily(name);
    for (const [key, problem] of Object.entries(family.problems)) problems[key] ??= problem;
    const extreme = family.author ? options.extreme === true : settings.extreme;
    const planned = problemsOf(family, options).flatMap((problem) =>
      methodsOf(family, problem, options).map((method) =>
        withRule(
          {
            family: name,
            problem,
            method,
            ...settings,
            extreme,
            measure: settings.measure ?? defaultMeasure(family.problems[problem]),
          },
          family,
          options,
          adjusted,
        ),
      ),
    );
    if (isNamed && planned.length === 0) throw nothingToVerify(name, family, options);
    for (const suite of planned) {
      requireFitting(suite, family);
      await requireWithinReach(suite, family);
      const isFree = isNamed && options.maxOrder === undefined;
      suites.push(isFree ? { ...suite, maxOrder: await orderPastRounding(suite, family) } : suite);
    }
  }
  if (suites.length > 0) return suites;
  const { problem } = options;
  if (problem !== undefined && !Object.hasOwn(problems, problem))
    throw unknownProblem("problem", problem, { problems });
  throw new LastbitError(
    "unsupported",
    "no family has such an algorithm in doubles, so there is nothing to verify",
  );
}
