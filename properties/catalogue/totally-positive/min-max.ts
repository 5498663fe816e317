import * as v from "valibot";
import { Rational, type Real } from "../../../oracle/numbers/real.js";
import { toDouble } from "../../../oracle/numbers/rounding.js";
import {
  type Kind,
  type MinMaxParams,
  minMaxCondition,
  minMaxMatrix,
} from "../../../oracle/totally-positive/families/min-max.js";
import { MinMax } from "../../../src/totally-positive/families/min-max.js";
import { mapShapes, type Shapes } from "../../generators/shapes.js";
import { magnitude } from "../answers/truth.js";
import { type Claim, type Evidence, EXACT, linearClaim } from "../declarations/claim.js";
import { about, defineFamily, type Family, type Methods, via } from "../declarations/family.js";
import { real, reals } from "../declarations/schema.js";
import { matrixProblems } from "../matrix/problems.js";
import { eigenvectorMethods, newFromOldMethods, operationMethods } from "./bd-methods.js";
import { type Drawn, edgeMinShapes, positiveMinShapes, signedMinShapes } from "./min-max-shapes.js";
import { bdPerturbationFault, determinantPerturbationFault } from "./perturbation.js";

type Data = Evidence<MinMaxParams<number>>;

function runningBoundClaim(kind: Kind): Claim {
  return {
    statement: "the running bound",
    basis: "proved",
    caveat: "only where its first-order part is less than the value",
    allowance: ({ params, truth }: Data) => {
      const { bound, isReliable } = new MinMax(kind, params.x, {
        r: params.r,
        g: params.g,
      }).determinantWithBound();
      const size = magnitude(truth as Real);
      const relative = (): number => (size.isZero ? 0 : toDouble(Rational.of(bound).over(size).scaled(52)));
      return { measure: "relative", epsilons: isReliable ? relative() : Number.POSITIVE_INFINITY };
    },
  };
}

/** Moves the x up and down by turns, which changes every gap most. */
function perturbationClaim(kind: Kind): Claim {
  return {
    ...linearClaim(0, 4, "proved"),
    statement: "4ε; x that move by a relative δ move each quantity by at most Kδ/(1−Kδ)",
    violation: (result, { params: { x, r, g } }: Data) => {
      const { bd, determinant } = result as Record<string, number>;
      const define = (moved: readonly Rational[]) =>
        minMaxMatrix(kind, { x: moved, r: Rational.of(r), g: Rational.of(g) });
      const directions = x.map((value, i) => (-1) ** i * Math.sign(value));
      return (
        determinantPerturbationFault(define, x, directions, determinant) ??
        (x.includes(0) ? undefined : bdPerturbationFault(define, x, directions, bd))
      );
    },
  };
}

function methodsOf(kind: Kind): Methods<MinMax> {
  const GAP_PRODUCT = linearClaim(1, 1, "proved");
  return {
    ...operationMethods,
    bd: { bd: { compute: (a) => a.toRows(), claim: linearClaim(0, 4, "proved") } },
    matrix: { "closed-form": { compute: (a) => a.expand(), claim: GAP_PRODUCT } },
    determinant: {
      "closed-form": { compute: (a) => a.determinant(), claim: GAP_PRODUCT },
      "running-bound": { compute: (a) => a.determinantWithBound().value, claim: runningBoundClaim(kind) },
    },
    "is-totally-positive": { "closed-form": { compute: (a) => a.isTotallyPositive(), claim: EXACT } },
    "structured-condition": {
      "closed-form": { compute: (a) => a.structuredCondition(), claim: perturbationClaim(kind) },
    },
    ...via({ ...newFromOldMethods, ...eigenvectorMethods }, (a: MinMax) => a.toBd()),
  };
}

/** The family of Min or of Max matrices. `domain` says in words which x are totally positive. */
export function minMaxFamily(kind: Kind, domain: string): Family {
  const oriented = (drawn: Drawn): Drawn => (kind === "min" ? drawn : { ...drawn, x: drawn.x.toReversed() });
  const shapes = (...sets: Shapes<Drawn>[]): Shapes<Drawn> => mapShapes(Object.assign({}, ...sets), oriented);
  const anyMatrix = shapes(signedMinShapes, edgeMinShapes);
  return defineFamily(
    { x: reals, r: v.optional(real, 1), g: v.optional(real, 1) },
    {
      summary: `x_${kind}(i,j), times r·g^(i−j) below the diagonal; totally positive for r ≥ 1, g > 0, ${domain}`,
      source:
        "Khiar, Mainar and Royo-Amondarain, Accurate spectral computations and error analysis for r-geometric Min and Max matrices",
      example: oriented({ x: [1, 3, 7], r: 4, g: 0.5 }),
      size: ({ x }) => x.length,
      shapes: shapes(positiveMinShapes),
      shapesFor: { "is-totally-positive": shapes(positiveMinShapes, signedMinShapes, edgeMinShapes) },
      extremeShapesFor: {
        matrix: anyMatrix,
        determinant: anyMatrix,
        "scaled-determinant": anyMatrix,
        bd: shapes(signedMinShapes),
        "structured-condition": shapes(signedMinShapes),
      },
      problems: [
        about(matrixProblems, (params) => minMaxMatrix(kind, params)),
        {
          "structured-condition": {
            summary: "how many times a relative change of x can grow in the BD and in the determinant",
            reach: "any",
            leastOrder: 2,
            truth: (params) => minMaxCondition(kind, params),
          },
        },
      ],
      methods: [via(methodsOf(kind), ({ x, r, g }) => new MinMax(kind, x, { r, g }))],
    },
  );
}
