import { LastbitError } from "../../../core/error.js";
import type { Size } from "../../../core/size.js";
import type { Rational } from "../../../oracle/numbers/real.js";
import type { Claim, Evidence } from "../declarations/claim.js";
import type { Family, Methods, Problems } from "../declarations/family.js";
import { parseFields, reals } from "../declarations/schema.js";
import { entriesRules } from "../matrix/fields.js";
import { type Axis, controlPointMethods, controlPointProblems } from "./control-points.js";
import type { Accuracy, SpaceKind } from "./kind.js";
import { pointsIn } from "./shapes.js";

export const SOURCE =
  "Á. Róth, Control point based exact description of curves and surfaces in extended Chebyshev spaces";

/** For parameters as a generator gives them. */
export function dimensionOfGiven(kind: SpaceKind, given: object): number {
  return kind.dimension(parseFields(kind.params, given) as never);
}

export function axisOf({ inDoubles }: SpaceKind, params: never): Axis {
  if (inDoubles) return { space: inDoubles.space(params), ...inDoubles.matrix.allowance(params) };
  throw new LastbitError(
    "unsupported",
    'a space of formulas has no route in doubles; "truth" gives the answer',
  );
}

function claimOf({ statement, caveat, allowance }: Accuracy<never>): Claim {
  return { statement, caveat, basis: "observed", allowance: ({ params }: Evidence) => allowance(params) };
}

function methodsOf(kind: SpaceKind): Methods<never> {
  if (!kind.inDoubles) return {};
  const { space, matrix, basisValues } = kind.inDoubles;
  return {
    matrix: { direct: { compute: (params) => space(params).transformation(), claim: claimOf(matrix) } },
    "basis-values": {
      direct: {
        compute: (params, { points }: { points: number[] }) => space(params).basisValues(points),
        claim: claimOf(basisValues),
      },
    },
    ...controlPointMethods((params: never) => [axisOf(kind, params)]),
  };
}

function problemsOf(kind: SpaceKind): Problems<never> {
  return {
    matrix: {
      summary: "T, whose row i holds the control values of function i of the ordinary basis",
      ...entriesRules,
      truth: (params) => kind.exact(params).transformation(),
    },
    "basis-values": {
      summary: "the values of the normalized B-basis, one row for each point",
      fields: { points: reals },
      inputs: (_, { interval }: { interval: number[] }) => pointsIn(interval).map((points) => ({ points })),
      truth: (params, { points }: { points: Rational[] }) => kind.exact(params).basisValues(points),
    },
    ...controlPointProblems(
      (params: never) => [kind.exact(params)],
      (given) => [dimensionOfGiven(kind, given)],
    ),
  };
}

/** Every kind of space has the same four problems. */
export function spaceFamily(kind: SpaceKind): Family {
  const { params, summary, example, shapes } = kind;
  const size = (parsed: never): Size => ({ rows: kind.dimension(parsed), columns: kind.dimension(parsed) });
  return {
    params,
    summary,
    source: SOURCE,
    example,
    shapes,
    size,
    problems: problemsOf(kind),
    methods: methodsOf(kind),
  };
}
