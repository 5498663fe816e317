import fc from "fast-check";
import * as v from "valibot";
import { anyShape, type Shapes } from "../../../generators/shapes.js";
import { defineFamily } from "../../declarations/family.js";
import { listOf } from "../../declarations/schema.js";
import { controlPointMethods, controlPointProblems, MAX_FACTORS } from "../control-points.js";
import type { SpaceKind } from "../kind.js";
import { axisOf, dimensionOfGiven, SOURCE } from "../space-family.js";
import { formulas } from "./formula-space.js";
import { hyperbolic } from "./hyperbolic-space.js";
import { mixed } from "./mixed-space.js";
import { polynomials } from "./polynomial-space.js";
import { trigonometric } from "./trigonometric-space.js";

export const SPACE_KINDS: Readonly<Record<string, SpaceKind>> = {
  "polynomial-space": polynomials,
  "trigonometric-space": trigonometric,
  "hyperbolic-space": hyperbolic,
  "mixed-space": mixed,
  "formula-space": formulas,
};

type Factor = { family: string; params: object };
type Params = { factors: Factor[] };

const factor = v.variant(
  "family",
  Object.entries(SPACE_KINDS).map(([name, kind]) =>
    v.object(
      { family: v.literal(name), params: v.strictObject(kind.params, "is missing or unknown") },
      "is missing",
    ),
  ),
  `must name one of ${Object.keys(SPACE_KINDS).join(", ")}`,
) as v.GenericSchema<Factor>;

/** Something of each factor, from its kind and its parameters. */
const eachFactor =
  <T>(of: (kind: SpaceKind, params: never) => T) =>
  ({ factors }: Params): T[] =>
    factors.map(({ family, params }) => of(SPACE_KINDS[family], params as never));

/** The order of a case is shared out among its factors. */
const productOf =
  (count: number): Shapes<Params>[string] =>
  (whole) => {
    const scope = { ...whole, n: Math.ceil(whole.n / count) + 1 };
    const kinds = Object.entries(SPACE_KINDS).filter(([, kind]) => kind.inDoubles);
    const drawn = kinds.map(([family, kind]) =>
      anyShape(kind.shapes, scope).map((params) => ({ family, params })),
    );
    return fc
      .array(fc.oneof(...drawn), { minLength: count, maxLength: count })
      .map((factors) => ({ factors }));
  };

export default defineFamily(
  {
    factors: v.pipe(
      listOf(factor, "{family, params}"),
      v.maxLength(MAX_FACTORS, `must have at most ${MAX_FACTORS} entries`),
    ),
  },
  {
    summary: "the products of functions from several spaces, one for each parameter of a surface or a volume",
    source: SOURCE,
    example: {
      factors: [
        { family: "trigonometric-space", params: { n: 3, interval: [0, 2] } },
        { family: "polynomial-space", params: { n: 2, interval: [0, 1] } },
      ],
    },
    size: (params) => Math.max(...eachFactor((kind, own) => kind.dimension(own))(params)),
    shapes: { surface: productOf(2), volume: productOf(3) },
    problems: [
      controlPointProblems(
        eachFactor((kind, params) => kind.exact(params)),
        eachFactor(dimensionOfGiven),
      ),
    ],
    methods: [controlPointMethods(eachFactor(axisOf))],
  },
);
