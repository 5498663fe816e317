import * as v from "valibot";
import { requireSquare } from "../../../core/size.js";
import { markovMatrix } from "../../../oracle/markov/chain.js";
import { type MarkovKind, markovChain } from "../../../src/markov/chain.js";
import { mapShapes, type Shapes } from "../../generators/shapes.js";
import { about, defineFamily } from "../declarations/family.js";
import { hollowRows, oneOf } from "../declarations/schema.js";
import { matrixProblems } from "../matrix/problems.js";
import { asProbabilities, rateShapes, timesFor } from "./shapes.js";
import { exponentialClaim, STATIONARY, stationaryProblem, type Timed } from "./tables.js";

type Params = { offDiagonal: number[][]; kind?: MarkovKind };

const rowSum = ({ kind }: Params): number => (kind === "transition" ? 1 : 0);

const transitions = mapShapes(
  rateShapes,
  (rates): Params => ({ offDiagonal: asProbabilities(rates), kind: "transition" }),
);

const shapes: Shapes<Params> = {
  ...mapShapes(rateShapes, (offDiagonal) => ({ offDiagonal })),
  transition: transitions.random,
  "transition-nearly-uncoupled": transitions["nearly-uncoupled"],
};

export default defineFamily(
  { offDiagonal: hollowRows, kind: v.optional(oneOf("generator", "transition")) },
  {
    summary:
      "the Markov chain with offDiagonal ≥ 0 from row to column, whose rows sum to 0 (a generator, the default) or 1",
    source:
      'Grassmann, Taksar and Heyman, "Regenerative analysis and steady state distributions for Markov chains"',
    example: {
      offDiagonal: [
        [0, 1, 1e-20],
        [2, 0, 0],
        [1e-30, 0, 0],
      ],
    },
    size: ({ offDiagonal }) => {
      requireSquare("params.offDiagonal", { rows: offDiagonal.length, columns: offDiagonal[0].length });
      return offDiagonal.length;
    },
    shapes,
    problems: [
      about({ ...stationaryProblem, ...matrixProblems }, ({ offDiagonal, kind }) =>
        markovMatrix(offDiagonal, kind),
      ),
    ],
    methods: [
      {
        stationary: {
          gth: {
            compute: ({ offDiagonal, kind }) => markovChain(offDiagonal, kind).stationary(),
            claim: STATIONARY,
          },
        },
        exp: {
          taylor: {
            compute: ({ offDiagonal, kind }, { t }: Timed) => markovChain(offDiagonal, kind).expm(t),
            inputs: (_, params: Params) => timesFor(params.offDiagonal, [rowSum(params)]),
            claim: exponentialClaim((params: Params) => ({ rates: params.offDiagonal, rho: rowSum(params) })),
          },
        },
      },
    ],
  },
);
