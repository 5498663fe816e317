import * as v from "valibot";
import { schroderJInverseMatrix } from "../../../../oracle/totally-positive/families/schroder.js";
import { schroderJInverse } from "../../../../src/totally-positive/families/schroder.js";
import { combineShapes, eachOf, theOrder } from "../../../generators/shapes.js";
import { about, defineFamily, via } from "../../declarations/family.js";
import { integer, oneOf } from "../../declarations/schema.js";
import { matrixProblems } from "../../matrix/problems.js";
import { preciseBdMethods } from "../precise-methods.js";
import { SCHRODER_PAPER } from "../sources.js";

export default defineFamily(
  { n: integer(1), kind: v.optional(oneOf("large", "little"), "large") },
  {
    summary: "the inverse of a Schröder triangle, without its signs",
    source: SCHRODER_PAPER,
    example: { n: 6, kind: "large" },
    size: ({ n }) => n,
    shapes: combineShapes({ n: theOrder, kind: eachOf("large", "little") }),
    problems: [about(matrixProblems, ({ n, kind }) => schroderJInverseMatrix(n, kind))],
    methods: [via(preciseBdMethods, ({ n, kind }) => schroderJInverse(n, kind))],
  },
);
