import type fc from "fast-check";
import type * as ml from "ml-matrix";
import type * as v from "valibot";
import type { Result, Rows } from "../../../core/answer.js";
import type { Case, StabilityMeasure } from "../../../core/case.js";
import { mapValues } from "../../../core/record.js";
import type { Size } from "../../../core/size.js";
import type { Value } from "../../../oracle/complex/value.js";
import type { Reach } from "../../../oracle/limits.js";
import type { Rational, Real } from "../../../oracle/numbers/real.js";
import type { FamilyFormulas } from "../../../symbolic/family/formulas.js";
import { FIRST_DRAWS, LATEST_DRAWS } from "../../generators/draws.js";
import type { Interval } from "../../generators/nodes.js";
import type { Prescription } from "../../generators/prescribed.js";
import type { Scope, Shapes } from "../../generators/shapes.js";
import type { Ask, Truth } from "../answers/truth.js";
import type { Ladder } from "../matrix/ladders/ladder.js";
import type { Claim, Evidence } from "./claim.js";
import type { WithScalars } from "./scalar.js";
import type { Fields } from "./schema.js";

/** Draws a problem's own fields. `params` are the family's and `shape` is theirs, for the few generators that need them. */
type Inputs = (scope: Scope & Size & { readonly shape?: string }, params: never) => fc.Arbitrary<object>;

/** Which matrices of a class a problem is asked of. */
export type Demands = Pick<Problem<never>, "needs" | "concerns" | "partial" | "hardCases">;

/** What is hard for one problem, where the shapes of the classes are not. */
export interface HardCases {
  /** In place of the class's `usual` shapes, or beside some of them. */
  readonly shapes: (
    symmetry: "none" | "indefinite" | "definite",
    usual: Readonly<Record<string, ClassShape>>,
  ) => Readonly<Record<string, ClassShape>>;
  /** Further shapes for the class `complex`, whose A is real and is written so. */
  readonly realInComplex?: Readonly<Record<string, ClassShape>>;
  /** Those that fail a routine which is otherwise sound. They are drawn only when `shapes` names them. */
  readonly onlyByName?: readonly string[];
  /** No shape depends on where its eigenvalues lie, so a complex class treats them as its own, and adds those. */
  readonly isTurnedFreely?: true;
  /** The default for the largest order, where it is not that of a class. */
  readonly maxOrder?: number;
  /** A power of two would make another problem of it, so none is applied. */
  readonly isUnscaled?: true;
}

type ClassShape = (blueprint: never) => fc.Arbitrary<number[][]>;

/** What a residual reads: the m×n matrix, and the problem's fields as rationals. */
export interface Setting<Own = never, Entry = Rational> {
  readonly a: Rows<Entry>;
  readonly m: number;
  readonly n: number;
  readonly fields: Own;
}

/** The error in ε of a result that is put back into the matrix. It throws a `Mismatch` for one of the wrong form. */
export type Residual = (result: unknown, setting: Setting) => number;

/** By measure. "normwise" says that the normwise error stands for that measure. */
export type Residuals = Readonly<Partial<Record<StabilityMeasure, Residual | "normwise">>>;

/**
 * A question that the oracle can answer about a `Subject`. Its own fields reach `truth` as rationals and a
 * method as doubles. They are typed `never` here so that each function can annotate the ones it reads.
 */
export interface Problem<Subject> {
  readonly summary: string;
  /** What other libraries call it. A user who asks for one of these is pointed here. */
  readonly knownAs?: readonly string[];
  readonly fields?: Fields;
  /** What the matrix must be. "nonsingular" is square too, and lets a stable routine give up on a nearly singular one. */
  readonly needs?: "square" | "nonsingular" | "positive-definite";
  /** What makes a case hard: the answer jumps with the rank, has ties under a similarity, or has degree n in the entries. */
  readonly concerns?: "rank" | "eigenvalues" | "determinant";
  /**
   * On `dense`, the entries and the real fields may be complex. Then `truth` gets a `GeneralMatrix` and `Value`s, and a
   * residual or a ladder gets `Exact` numbers.
   */
  readonly complex?: true;
  /** Checks the fields against the size, before either layer starts. */
  readonly validate?: (fields: never, size: Size) => void;
  readonly inputs?: Inputs;
  /** A class is drawn with these shapes. On `dense` there is always one, unless the answer is a factorization. */
  readonly hardCases?: HardCases;
  /** Past it the oracle refuses a case before it reads the parameters. Default "band". */
  readonly reach?: Reach;
  /** The least order at which the problem makes sense. */
  readonly leastOrder?: number;
  /** Some matrices of a family have no answer. `verify` discards those that the oracle finds outside the domain. */
  readonly partial?: boolean;
  /** Brings a result to the truth's form where several are right, as by sorting a spectrum. */
  readonly align?: (result: unknown, truth: Truth, record: Case, ask?: Ask) => unknown;
  /**
   * What a result chose otherwise than the truth, where rounding may rightly decide, as between pivots that nearly
   * tie. The result is then judged against the truth that is asked for with these `choices`.
   */
  readonly choicesOf?: (result: unknown, truth: Truth) => unknown;
  readonly truth: (subject: Subject, fields: never, request: TruthRequest) => Truth;
  readonly residuals?: Residuals;
  /**
   * Where `truth` is only one of several right answers, a residual is taken without it. A factorization is judged
   * whole: by its ladder or, without one, by "backward" unless the case names another residual.
   */
  readonly answer?: "ambiguous" | "factorization";
  /** What `stable` and the grades above it mean for this problem. */
  readonly ladder?: Ladder;
  /** How many values Octave and MATLAB are asked for, as in [Q, R] = qr(A). Default 1. */
  readonly outputs?: number;
  /** The condition number that reports, datasets and tolerances use. Default σmax/σmin. */
  readonly condition?: (ask: Evidence["ask"], fields: never) => Real;
  /** The textbook algorithm on the rounded entries. It is handed the library, which loads only when it is needed. */
  readonly conventional?: (a: ml.Matrix, fields: never, library: typeof ml) => Result;
  /** How other libraries differ on it: by the sign of the answer, or by coefficients that descend. */
  readonly otherConvention?: "negated" | "descending";
  /** Its place among the problems that `verify` puts to a program when none is named. */
  readonly standard?: number;
  /** For a sorted list of values: what one is called, and which comes first. */
  readonly spectrum?: { readonly value: string; readonly first: "least" | "largest" };
  /** Whether a family's example asks it, if the family answers it. */
  readonly isExample?: true;
}

export interface TruthRequest {
  /** How many digits will be asked of the answer. */
  readonly digits: number;
  /** The case's `method`, for a problem whose methods are different quantities, such as bounds. */
  readonly method: string | undefined;
  /** From `choicesOf`. The oracle follows them as far as they are right. */
  readonly choices?: unknown;
}

/** What is known of the error of one answer. */
export interface Accuracy {
  /** On the relative error of each value. */
  readonly errorBound?: number;
  /** Whole sentences. */
  readonly accuracyNotes?: readonly string[];
}

export type OnChoice = (method: string, accuracy?: Accuracy) => void;

/** An algorithm in doubles. A rival that is kept for comparison has no claim. */
export interface Method<Subject> {
  /** A method that picks one of the problem's other methods tells `onChoice` its name. */
  readonly compute: (subject: Subject, fields: never, onChoice?: OnChoice) => Result;
  readonly claim?: Claim;
  /** Replaces the problem's generator where the claim has a domain of its own. */
  readonly inputs?: Inputs;
  /** The problems whose answers the method works from. A case where one is out of range is no fault. */
  readonly representations?: readonly string[];
  /** It takes no matrix with more columns than rows. */
  readonly needs?: "tall";
  /** Its small entries need not be accurate, whatever the inputs, so no product of entries may be built on it. */
  readonly isNormwise?: true;
  /** Never the default. Stored datasets say which cases have a default method, and stored results are judged by it. */
  readonly onlyByName?: true;
}

export type Problems<Subject> = Readonly<Record<string, Problem<Subject>>>;

/** problem → method name → method. The first method of a problem is its default. */
export type Methods<Subject> = Readonly<Record<string, Readonly<Record<string, Method<Subject>>>>>;

/** Borrows a table of problems through the family's definition: `about(matrixProblems, entries)`. */
export function about<Subject, Params>(
  problems: Problems<Subject>,
  define: (params: Params) => Subject,
): Problems<Params> {
  return mapValues(problems, (problem) => ({
    ...problem,
    truth: (params, fields, request) => problem.truth(define(params), fields, request),
  }));
}

/** Borrows a table of methods through the family's conversion: `via(bdMethods, vandermonde)`. */
export function via<Subject, Params>(
  methods: Methods<Subject>,
  convert: (params: Params) => Subject,
): Methods<Params> {
  return mapValues(methods, (named) =>
    mapValues(named, (method) => ({
      ...method,
      compute: (params, fields, onChoice) => method.compute(convert(params), fields, onChoice),
    })),
  );
}

interface Definition<Given, Parsed> {
  /** What the matrix is, and where the double layer answers for it. */
  readonly summary: string;
  /** Authors and title. */
  readonly source?: string;
  readonly example: Given;
  /** The order, or both dimensions. This is also the place to check that lengths agree. */
  readonly size: (params: Parsed) => number | Size;
  readonly leastOrder?: number;
  /** The named hard shapes, all inside the domain of the claims. */
  readonly shapes: Shapes<Given>;
  /** Further shapes for every problem, by the version of the draws that brought them. */
  readonly shapesSince?: Readonly<Record<number, Shapes<Given>>>;
  /** Other shapes for a "problem" or a "problem/method" whose domain differs. */
  readonly shapesFor?: Readonly<Record<string, Shapes<Given>>>;
  /** Those say what a problem needs of the matrix, such as symmetry, so they hold under a measure of stability too. */
  readonly keepsShapes?: true;
  /** Further shapes, by the same keys, that the built-in algorithm solves beyond the usual domain. Others are spared them. */
  readonly extremeShapesFor?: Readonly<Record<string, Shapes<Given>>>;
  /** Problems that the built-in method solves only for some structure, but that a program gets any matrix for. */
  readonly generalFor?: readonly string[];
  /** Whether its one parameter is any matrix's `entries`, so that it can be drawn from the classes. */
  readonly hasClasses?: true;
  /**
   * For a family that is no matrix, but is graded as one: the list that a ladder reads as its one row, and the default
   * for the largest order. A class only tells its own shapes whether to be complex.
   */
  readonly asRow?: { readonly parameter: string; readonly maxOrder: number };
  /** For a problem file, whose answers are always held to the ladder. */
  readonly problemFile?: {
    /** What stands for the matrix in a ladder. */
    readonly largestInput: (params: never) => Rows<Value>;
    /** By name, with n among them. */
    readonly sizes: (params: never) => Readonly<Record<string, number>>;
    /** Of any matrix in the cases that are drawn with this n. */
    readonly longestSideAt: (n: number) => number;
    /** The default for the largest n. */
    readonly maxOrder: number;
  };
  /** The member that has only so many columns, for least squares with more equations than unknowns. */
  readonly withColumns?: (params: never, columns: number) => Given;
  /** Where each real parameter may lie, if the shapes keep to a part of that. A range in it is drawn whole. */
  readonly domains?: Readonly<Record<string, Interval>>;
  /** The parameters that bound one another, as in q < p, and whether a case in doubles keeps those bounds. */
  readonly relations?: { readonly names: readonly string[]; readonly hold: (params: object) => boolean };
  /** Matrices of the family with a prescribed spectrum, for routines that are stable but not HRA. */
  readonly withSpectrum?: (spectrum: Prescription) => Shapes<Given>;
  /** Where two tables have an entry of one name, the earlier wins. */
  readonly problems: readonly Problems<WithScalars<Parsed, Rational>>[];
  /** The problems of other families, by family, that a user may look for in this one. */
  readonly related?: Readonly<Record<string, Problems<never>>>;
  readonly methods?: readonly Methods<WithScalars<Parsed, number>>[];
  /**
   * Methods that a released family has gained for its released problems. The first of a problem is its default. Version 1
   * of the draws does not see them, nor does the claim on another program's answer, so stored runs stay as they are.
   */
  readonly laterMethods?: readonly Methods<WithScalars<Parsed, number>>[];
}

/** A definition with its tables merged and the type of its parameters forgotten. */
export interface Family
  extends Omit<Definition<object, never>, "size" | "problems" | "methods" | "laterMethods"> {
  readonly params: Fields;
  readonly size: (params: never) => Size;
  readonly problems: Problems<never>;
  readonly methods: Methods<never>;
  /** Those that are not `laterMethods`, if it has any. */
  readonly firstMethods?: Methods<never>;
  /** A user's family is judged as an outside program is. */
  readonly author?: "outside";
  /** What a family file states. */
  readonly formulas?: FamilyFormulas;
}

/** The built-in families by name, each as the loader of its module. */
export type Catalogue = Readonly<Record<string, () => Promise<{ default: Family }>>>;

/** The methods that a version of the draws knows. */
export function methodsIn({ methods, firstMethods = methods }: Family, draws = LATEST_DRAWS): Methods<never> {
  return draws === FIRST_DRAWS ? firstMethods : methods;
}

/** The name of the method that answers a case which names none. */
export function defaultMethod(family: Family, problem: string, draws?: number): string | undefined {
  return Object.entries(methodsIn(family, draws)[problem] ?? {}).find(
    ([, method]) => !method.onlyByName,
  )?.[0];
}

/** The measure of a case that names none, where the problem decides it and neither a claim nor a ladder does. */
export function defaultMeasure({ answer, ladder }: Problem<never>): StabilityMeasure | undefined {
  return answer === "factorization" && !ladder ? "backward" : undefined;
}

/** Whether two families mean one problem by this name. A family's own may share the name of a factorization. */
export function shareProblem(name: string, one: Family, other: Family): boolean {
  return Object.hasOwn(other.problems, name) && other.problems[name].answer === one.problems[name]?.answer;
}

type ObjectOf<Entries extends Fields> = v.ObjectSchema<Entries, undefined>;

function merged(tables: readonly Methods<never>[], problems: Problems<never>): Methods<never> {
  const methods: Record<string, Record<string, Method<never>>> = {};
  for (const [problem, named] of tables.flatMap(Object.entries<Methods<never>[string]>)) {
    if (!(problem in problems)) throw new TypeError(`the problem "${problem}" has a method but no truth`);
    methods[problem] ??= {};
    for (const [name, method] of Object.entries(named)) methods[problem][name] ??= method;
  }
  return methods;
}

export function defineFamily<Entries extends Fields>(
  params: Entries,
  definition: NoInfer<Definition<v.InferInput<ObjectOf<Entries>>, v.InferOutput<ObjectOf<Entries>>>>,
): Family {
  const problems: Record<string, Problem<never>> = {};
  for (const [name, problem] of definition.problems.flatMap(Object.entries)) problems[name] ??= problem;
  // A ladder puts an answer back into the entries.
  if (!problems.matrix && !definition.asRow && !definition.problemFile)
    for (const [name, problem] of Object.entries(problems))
      problems[name] = { ...problem, ladder: undefined };
  const { laterMethods = [], ...rest } = definition;
  const firstMethods = merged(definition.methods ?? [], problems);
  const size = (parsed: never): Size => {
    const given = definition.size(parsed);
    return typeof given === "number" ? { rows: given, columns: given } : given;
  };
  // The problems keep their order.
  const methods = { ...firstMethods, ...merged([...laterMethods, firstMethods], problems) };
  return { ...rest, params, size, problems, methods, firstMethods };
}
