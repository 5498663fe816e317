import type { Rows } from "../../../core/answer.js";
import { LastbitError } from "../../../core/error.js";
import { mapValues } from "../../../core/record.js";
import type { Size } from "../../../core/size.js";
import { Matrix } from "../../../oracle/matrix.js";
import type { Real } from "../../../oracle/numbers/real.js";
import { type Bd, bd } from "../../../src/index.js";
import { alternatingSigns, type Signs, signed } from "../../../src/totally-positive/signed.js";
import { type Member, type Outline, sizeOf } from "../../../symbolic/family/formulas.js";
import { integerChoices, isMember, paramsOf, sampleMember } from "../../../symbolic/family/samples.js";
import { about, defineFamily, type Family, type Method, type Methods, via } from "../declarations/family.js";
import { matrixProblems } from "../matrix/problems.js";
import { bdMethods } from "../totally-positive/bd-methods.js";
import { signedMethods } from "../totally-positive/signed-methods.js";
import { fieldsOf, integersOf, memberOf, type Params, requireWithinBounds, shapesOf } from "./parameters.js";

/** What a user's family computes, by formulas or by code. */
export interface Functions {
  readonly entries: (member: Member<Real>) => Rows<Real>;
  readonly bd?: (member: Member<number>) => Rows<number>;
  readonly claim?: { readonly text: string; readonly epsilons: (member: Member<number>) => number };
}

const MAX_ENTRIES = 4_000_000;
const EXAMPLE_ORDER = 4;

function size(outline: Outline, params: Params<unknown>): Size {
  return sizeOf(outline, integersOf(outline, params));
}

/** The family's claim replaces a method's own wherever it allows more. */
function withClaim<Subject>(
  method: Method<Subject>,
  outline: Outline,
  { claim }: Functions,
): Method<Subject> {
  const own = method.claim?.allowance;
  if (claim === undefined || method.claim === undefined || own === undefined) return method;
  const allowance: typeof own = (evidence) => {
    const epsilons = claim.epsilons(memberOf<number>(outline, evidence.params));
    if (!(epsilons >= 0))
      throw new LastbitError(
        "invalid-input",
        `the claim of ${outline.name} must be at least 0, but is ${epsilons}`,
      );
    const usual = own(evidence);
    return { ...usual, epsilons: Math.max(usual.epsilons, epsilons) };
  };
  return {
    ...method,
    claim: { ...method.claim, statement: `max(${method.claim.statement}, (${claim.text})ε)`, allowance },
  };
}

function methodsOf(outline: Outline, functions: Functions): Methods<Params<number>> {
  const unsigned = (params: Params<number>): Bd => {
    const { rows, columns } = size(outline, params);
    if (rows * columns > MAX_ENTRIES)
      throw new LastbitError(
        "too-large",
        `a ${rows}×${columns} bd is past the limit of ${MAX_ENTRIES} entries`,
      );
    requireWithinBounds(outline, params);
    return bd(functions.bd?.(memberOf(outline, params)) ?? []);
  };
  const { signs } = outline;
  if (signs === undefined) return via(bdMethods, unsigned);
  const signsOf = (params: Params<number>): Signs => ({
    rows: signs.startsWith("J") ? alternatingSigns(size(outline, params).rows) : undefined,
    columns: signs.endsWith("J") ? alternatingSigns(size(outline, params).columns) : undefined,
  });
  // Only J·A·J is similar to A. The eigenvalues of the others may be complex.
  const { eigenvalues, ...others } = signedMethods((_, params: Params<number>) => signsOf(params));
  return via(signs === "JAJ" ? { ...others, eigenvalues } : others, (params) =>
    signed(unsigned(params), signsOf(params)),
  );
}

/** The engine's methods that suit the shape of every member. */
function fitting(methods: Methods<Params<number>>, outline: Outline): Methods<Params<number>> {
  const sizes = [1, 2, 100]
    .flatMap((n) => integerChoices(outline, n))
    .map((integers) => sizeOf(outline, integers));
  const fits = ([problem, { bd: method }]: [string, Methods<Params<number>>[string]]): boolean =>
    sizes.every(
      ({ rows, columns }) =>
        rows === columns || (!matrixProblems[problem].needs && (rows > columns || !method.needs)),
    );
  return Object.fromEntries(Object.entries(methods).filter(fits));
}

/** A user's family as any other. With a `bd` it has the whole engine. `reach` limits unbounded parameters in draws. */
export function familyOf(outline: Outline, functions: Functions, reach?: number): Family {
  const matrix = (params: Params<Real>): Matrix => {
    const { rows, columns } = size(outline, params);
    return Matrix.built(rows, columns, () => functions.entries(memberOf(outline, params)));
  };
  const methods = mapValues(fitting(methodsOf(outline, functions), outline), (named) =>
    mapValues(named, (method) => withClaim(method, outline, functions)),
  );
  // A program that stands in for a missing bd is still given vectors with which nothing cancels.
  const problems = mapValues(about(matrixProblems, matrix), (problem, name) => ({
    ...problem,
    inputs: methods[name]?.bd.inputs ?? problem.inputs,
  }));
  const related = outline.params.flatMap(({ name, named }) => (named ? [name, ...Object.values(named)] : []));
  const family = defineFamily(fieldsOf(outline), {
    summary: outline.summary ?? outline.name,
    source: outline.source,
    example: paramsOf(sampleMember(outline, integerChoices(outline, EXAMPLE_ORDER)[0], 0)),
    size: (params) => size(outline, params),
    shapes: shapesOf(outline, reach),
    domains: Object.fromEntries(outline.params.map(({ name, bounds }) => [name, bounds])),
    ...(related.length > 0 && {
      relations: {
        names: related,
        hold: (params: object) => isMember(outline, memberOf(outline, params as Params<number>)),
      },
    }),
    problems: [problems as never],
    methods: functions.bd ? [methods as never] : [],
  });
  return { ...family, author: "outside" };
}
