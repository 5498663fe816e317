import * as v from "valibot";
import { requireLength } from "../../../core/size.js";
import type { Rational, Real } from "../../../oracle/numbers/real.js";
import { tensorClasses, tensorGuarantees } from "../../../oracle/tensors/classes.js";
import { smallestHEigenvalue } from "../../../oracle/tensors/h-eigenvalue.js";
import { rankOneSplit, symmetricSplit } from "../../../oracle/tensors/splits.js";
import { apply, form, type Tensor, tensorOf } from "../../../oracle/tensors/tensor.js";
import * as doubles from "../../../src/index.js";
import {
  Tensor as DoubleTensor,
  MAX_TENSOR_ENTRIES,
  MAX_TENSOR_ORDER,
  tooLargeTensor,
} from "../../../src/tensors/tensor.js";
import { signedVector } from "../../generators/vectors.js";
import { magnitude } from "../answers/truth.js";
import type { Claim, ErrorClaim } from "../declarations/claim.js";
import {
  about,
  defineFamily,
  type Method,
  type Methods,
  type Problem,
  type Problems,
  via,
} from "../declarations/family.js";
import { ofKind } from "../declarations/kind.js";
import { listOf, real, reals, refusing } from "../declarations/schema.js";
import { THESIS } from "../m-matrices/tables.js";
import { DECIDED, GUARDED } from "../matrix-classes/claims.js";
import { piField, validatePi, type WithPi } from "../matrix-classes/pi.js";
import { borderlineShapes, bPiShapes, type Drawn, piInputs, zShapes } from "./shapes.js";

type Entries = doubles.TensorEntries;

/** How deep the first entry lies, up to one more than the limit. */
function orderOf(entries: unknown): number {
  let m = 0;
  for (let level = entries; Array.isArray(level) && m <= MAX_TENSOR_ORDER; level = level[0]) m++;
  return m;
}

function isAsLongAtEachDepth(level: unknown, n: number, depth = MAX_TENSOR_ORDER): boolean {
  return (
    depth === 0 ||
    !Array.isArray(level) ||
    (level.length === n && isAsLongAtEachDepth(level[0], n, depth - 1))
  );
}

/** Neither layer takes such a tensor, so its entries are not read. */
const tooManyEntries = v.pipe(
  v.custom<unknown[]>(Array.isArray),
  refusing((): unknown[] => {
    throw tooLargeTensor();
  }),
);

/** The first entry sets the order and the first list the dimension, and all the others are held to them. */
const nestedLists = ofKind(
  v.lazy((input) => {
    const m = Math.min(Math.max(orderOf(input), 2), MAX_TENSOR_ORDER);
    const n = Array.isArray(input) ? Math.max(input.length, 2) : 2;
    if (n ** m > MAX_TENSOR_ENTRIES && isAsLongAtEachDepth(input, n)) return tooManyEntries;
    let schema: v.GenericSchema = real;
    for (let depth = 0; depth < m; depth++) {
      const length = ({ input: list }: { input: unknown[] }): string =>
        `must have length ${n}, but has length ${list.length}`;
      schema = v.pipe(listOf(schema, depth === 0 ? "numbers" : "lists"), v.length(n, length));
    }
    return schema as v.GenericSchema<unknown[]>;
  }),
  { element: "real", depth: 2, words: "lists of n, nested m deep" },
);

function withVector(
  summary: string,
  truth: (a: Tensor, x: Rational[]) => Rational | Rational[],
): Problem<Tensor> {
  return {
    summary,
    fields: { x: reals },
    validate: ({ x }: { x: unknown[] }, { rows }) => requireLength("x", x, rows),
    inputs: ({ rows }) => signedVector(rows).map((x) => ({ x })),
    truth: (a, { x }: { x: Rational[] }) => truth(a, x),
  };
}

function withPi(
  summary: string,
  truth: (a: Tensor, pi?: Rational[]) => Record<string, boolean | Rational[]>,
): Problem<Tensor> {
  return {
    summary,
    fields: { pi: piField },
    validate: (fields: WithPi, { rows }) => validatePi(fields, rows),
    inputs: (_, { entries }: Drawn) => piInputs(entries, orderOf(entries)),
    truth: (a, { pi }: WithPi) => truth(a, pi?.exact),
  };
}

const problems: Problems<Tensor> = {
  "tensor-classes": withPi(
    "whether A is symmetric, z, dd, sdd, bPi, bPi0, b, b0, strongM and mb",
    tensorClasses,
  ),
  "tensor-guarantees": withPi(
    "whether a theorem proves positiveDefinite, positiveSemidefinite, p and p0",
    tensorGuarantees,
  ),
  "rank-one-split": withPi(
    "{gamma, rowSums} of A as a dominant Z-tensor plus a tensor of rank one",
    rankOneSplit,
  ),
  "symmetric-split": withPi(
    "{levels, rowSums} of a symmetric A as a dominant Z-tensor plus powers of parts of π",
    symmetricSplit,
  ),
  "smallest-h-eigenvalue": {
    summary: "the least H-eigenvalue of a Z-tensor",
    truth: (a) => smallestHEigenvalue(a),
  },
  "tensor-apply": withVector("A·xᵐ⁻¹", apply),
  "tensor-form": withVector("A·xᵐ", form),
};

const eigenvalueClaim: ErrorClaim = {
  statement: "4(m+4)ε·(|τ| + max |diagonal|) absolute",
  basis: "observed",
  caveat: "not HRA",
  allowance: (evidence) => {
    const a = new DoubleTensor((evidence.params as { entries: Entries }).entries);
    const diagonal = Math.max(...a.rows.map((_, i) => Math.abs(a.diagonal(i))));
    const norm = magnitude(evidence.truth as Real).plus(diagonal);
    return { measure: "normwise", epsilons: 4 * (a.m + 4), norm };
  },
};

function byPi(
  compute: (a: Entries, pi?: number[]) => Record<string, boolean | number[]>,
  claim: Claim,
): Record<string, Method<Entries>> {
  return { guarded: { compute: (a, { pi }: WithPi) => compute(a, pi?.doubles), claim } };
}

const methods: Methods<Entries> = {
  "tensor-classes": byPi(doubles.tensorClasses, DECIDED),
  "tensor-guarantees": byPi(doubles.tensorGuarantees, DECIDED),
  "rank-one-split": byPi(doubles.rankOneSplit, GUARDED),
  "symmetric-split": byPi(doubles.symmetricSplit, GUARDED),
  "smallest-h-eigenvalue": {
    "newton-noda": { compute: (a) => doubles.smallestHEigenvalue(a), claim: eigenvalueClaim },
  },
  "tensor-apply": {
    guarded: { compute: (a, { x }: { x: number[] }) => doubles.tensorApply(a, x), claim: GUARDED },
  },
  "tensor-form": {
    guarded: { compute: (a, { x }: { x: number[] }) => doubles.tensorForm(a, x), claim: GUARDED },
  },
};

export default defineFamily(
  { entries: nestedLists },
  {
    summary: "a tensor of order m ≥ 2 and dimension n ≥ 2, by its entries",
    source: THESIS,
    example: {
      entries: [
        [
          [5, 1],
          [1, 1],
        ],
        [
          [1, 1],
          [1, 20],
        ],
      ],
    },
    size: ({ entries }) => entries.length,
    leastOrder: 2,
    shapes: borderlineShapes,
    shapesFor: {
      "rank-one-split": bPiShapes(),
      "symmetric-split": bPiShapes(true),
      "smallest-h-eigenvalue": zShapes,
    },
    problems: [about(problems, ({ entries }) => tensorOf(entries, orderOf(entries)))],
    methods: [via(methods, ({ entries }) => entries as Entries)],
  },
);
