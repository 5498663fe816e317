import fc from "fast-check";
import { mapValues } from "../../../core/record.js";
import type { Real } from "../../../oracle/numbers/real.js";
import * as doubles from "../../../src/index.js";
import { INVERSE_NORM_FORMULAS, LCP_FORMULAS } from "../../../src/matrix-classes/formulas.js";
import { listOfLength } from "../../generators/numbers.js";
import { resized, type Shapes } from "../../generators/shapes.js";
import { type Claim, linearClaim } from "../declarations/claim.js";
import type { Method, Methods } from "../declarations/family.js";
import type { Entries } from "../matrix/structures.js";
import { boundClaim, DECIDED, GUARDED } from "./claims.js";
import type { WithPi } from "./pi.js";
import { BEST, type WithNorm } from "./problems.js";
import {
  asEntries,
  borderlineShapes,
  type ClassName,
  type Matrices,
  members,
  piInputs,
  scalingInputs,
  tInputs,
  union,
  withNegatedRows,
} from "./shapes.js";

type Drawn = { entries: number[][] };
type Fields = doubles.ScalingOptions & WithPi & WithNorm;

/** The LCP constant takes 2ⁿ inverses. Cases are drawn up to the first order, and held to it up to the second. */
const [DRAWN_LCP_ORDER, JUDGED_LCP_ORDER] = [5, 10];

/** The exact bounds have thousands of digits at order 12, and the best of them needs all. */
const DRAWN_BEST_ORDER = 6;

const CLASS_OF: Record<doubles.InverseNormMethod, ClassName> = {
  varah: "sdd",
  kolotilina: "nekrasov",
  gao: "nekrasov",
  "scaled-varah": "nekrasov",
  "scaled-simple": "nekrasov",
  "scaled-kolotilina": "nekrasov",
  comparison: "h",
  "b-pi": "bPi",
  "b-pi-kolotilina": "bPi",
};

interface BoundProblem {
  readonly bound: (entries: Entries["entries"], options: never) => doubles.Bound<string>;
  readonly formulas: object;
  readonly claim: Claim;
  readonly members: (name: ClassName) => Matrices;
  readonly mostOrder?: number;
  /** Whether the parameters must suit the transpose too, so that only `t` is drawn. */
  readonly isTwoSided?: boolean;
}

const anySigns = (name: ClassName, sides: 1 | 2): Matrices =>
  name === "bPi" ? members(name, sides) : withNegatedRows(members(name, sides));

const BOUND_PROBLEMS: Record<string, BoundProblem> = {
  "inverse-norm-bound": {
    bound: doubles.inverseNormBound,
    formulas: INVERSE_NORM_FORMULAS,
    claim: boundClaim(
      GUARDED,
      "upper",
      ({ ask, fields }) => ask("inverse-norm", { norm: (fields as WithNorm).norm }) as Real,
    ),
    members: (name) => anySigns(name, 1),
  },
  "singular-value-bound": {
    bound: doubles.singularValueBound,
    formulas: INVERSE_NORM_FORMULAS,
    claim: boundClaim(
      { ...GUARDED, ...linearClaim(4, 12, "proved") },
      "lower",
      ({ ask, n }) => (ask("singular-values", { indices: [n - 1] }) as Real[])[0],
    ),
    members: (name) => anySigns(name, 2),
    isTwoSided: true,
  },
  "lcp-bound": {
    bound: doubles.lcpBound,
    formulas: LCP_FORMULAS,
    claim: boundClaim(
      GUARDED,
      "upper",
      ({ ask, n }) => ask(n <= JUDGED_LCP_ORDER ? "lcp-constant" : "inverse-norm") as Real,
    ),
    members,
    mostOrder: DRAWN_LCP_ORDER,
  },
};

function namesOf({ formulas }: BoundProblem): doubles.InverseNormMethod[] {
  return Object.keys(formulas) as doubles.InverseNormMethod[];
}

function boundMethod(
  { bound, claim, isTwoSided }: BoundProblem,
  method?: doubles.InverseNormMethod,
): Method<Entries> {
  return {
    claim,
    compute: ({ entries }, fields: Fields, onChoice) => {
      const found = bound(entries, { ...fields, pi: fields.pi?.doubles, method } as never);
      if (method === undefined) onChoice?.(found.method);
      return found.value;
    },
    inputs: (_, { entries }: Drawn) => {
      if (method?.startsWith("scaled")) return isTwoSided ? tInputs : scalingInputs(entries);
      return method?.startsWith("b-pi") && !isTwoSided ? piInputs(entries) : fc.constant({});
    },
  };
}

/** The methods of `classProblems`, for a matrix that is given by its entries. */
export const classMethods: Methods<Entries> = {
  classes: {
    guarded: {
      compute: ({ entries }, { pi }: WithPi) => doubles.matrixClasses(entries, pi?.doubles),
      inputs: ({ rows }, { entries }: Drawn) =>
        fc.oneof(
          piInputs(entries),
          listOfLength(rows, fc.integer({ min: -1, max: 8 })).map((parts) => ({
            pi: parts.map((part) => part / 16),
          })),
        ),
      claim: DECIDED,
    },
  },
  "b-pi-vector": { guarded: { compute: ({ entries }) => doubles.bPiVector(entries), claim: GUARDED } },
  "nekrasov-scaling": {
    guarded: {
      compute: ({ entries }, fields: Fields) => doubles.nekrasovScaling(entries, fields),
      inputs: (_, { entries }: Drawn) => scalingInputs(entries),
      claim: GUARDED,
    },
  },
  ...mapValues(BOUND_PROBLEMS, (problem) => ({
    [BEST]: boundMethod(problem),
    ...Object.fromEntries(namesOf(problem).map((name) => [name, boundMethod(problem, name)])),
  })),
};

/** Orders past `most` start again from `least`. */
function cycled(shapes: Matrices, least: number, most = Number.POSITIVE_INFINITY): Matrices {
  return resized(shapes, (n) => least + (Math.max(n - least, 0) % (most - least + 1)));
}

function boundShapes(name: string, problem: BoundProblem): [string, Matrices][] {
  const everyClass = union(
    Object.fromEntries(Object.values(CLASS_OF).map((kind) => [kind, problem.members(kind)])),
  );
  return [
    [name, cycled(everyClass, 1, problem.mostOrder ?? DRAWN_BEST_ORDER)],
    ...namesOf(problem).map((method): [string, Matrices] => {
      const least = method === "gao" || CLASS_OF[method] === "bPi" ? 2 : 1;
      return [`${name}/${method}`, cycled(problem.members(CLASS_OF[method]), least, problem.mostOrder)];
    }),
  ];
}

export const classShapes: Record<string, Shapes<Drawn>> = mapValues(
  {
    classes: borderlineShapes,
    "b-pi-vector": members("bPi"),
    "nekrasov-scaling": anySigns("nekrasov", 1),
    ...Object.fromEntries(
      Object.entries(BOUND_PROBLEMS).flatMap(([name, problem]) => boundShapes(name, problem)),
    ),
  },
  asEntries,
);
