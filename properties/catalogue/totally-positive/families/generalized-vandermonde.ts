import { mapValues } from "../../../../core/record.js";
import { requireLength } from "../../../../core/size.js";
import { generalizedVandermondeMatrix } from "../../../../oracle/totally-positive/families/generalized-vandermonde.js";
import { MAX_ORDER } from "../../../../src/arguments.js";
import { generalizedVandermonde } from "../../../../src/totally-positive/families/generalized-vandermonde.js";
import { nodeShapes } from "../../../generators/nodes.js";
import { chainShapes } from "../../../generators/shapes.js";
import { increasingIndices } from "../../../generators/vectors.js";
import type { Claim, Evidence } from "../../declarations/claim.js";
import { about, defineFamily, type Methods, via } from "../../declarations/family.js";
import { integer, listOf, reals, requireBelow } from "../../declarations/schema.js";
import { matrixProblems } from "../../matrix/problems.js";
import { withEigenvectors } from "../bd-methods.js";

type Params = { nodes: number[]; exponents: number[] };

/** Drawn exponents are below this. */
const span = (n: number): number => 2 * n + 4;

/** The decomposition is cut from that of a Vandermonde matrix with every power, and has its errors. */
function byExponent(claim: Claim): Claim {
  const { statement, allowance } = claim;
  return {
    ...claim,
    statement: `${statement}, n = 1 + the largest exponent`,
    sharperThanHra: undefined,
    allowance:
      allowance &&
      ((evidence) => {
        const n = 1 + Math.max(...(evidence as Evidence<Params>).params.exponents);
        return allowance({ ...evidence, n });
      }),
  };
}

const methods: Methods<Params> = mapValues(
  via(withEigenvectors, ({ nodes, exponents }: Params) => generalizedVandermonde(nodes, exponents)),
  ({ bd }) => ({ bd: { ...bd, claim: bd.claim && byExponent(bd.claim) } }),
);

export default defineFamily(
  { nodes: reals, exponents: listOf(integer(0), "indices", 0) },
  {
    summary: "x_i^(e_j); totally positive for 0 < x_0 < x_1 < … and integers 0 ≤ e_0 < e_1 < …",
    example: { nodes: [1, 2, 4], exponents: [0, 2, 5] },
    size: ({ nodes, exponents }) => {
      requireLength("params.exponents", exponents, nodes.length);
      requireBelow("params.exponents", exponents, MAX_ORDER);
      return nodes.length;
    },
    shapes: chainShapes<number[], Params>(nodeShapes({ above: 0, degree: span }), (nodes, { n }) =>
      increasingIndices(n, span(n)).map((exponents) => ({ nodes, exponents })),
    ),
    problems: [
      about(matrixProblems, ({ nodes, exponents }) => generalizedVandermondeMatrix(nodes, exponents)),
    ],
    methods: [methods],
  },
);
