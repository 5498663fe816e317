/** Patterns of zeros that let the entries of a `dense` matrix determine an answer, through a bidiagonal matrix. */
import fc from "fast-check";
import type { Result } from "../../../core/answer.js";
import { LastbitError } from "../../../core/error.js";
import { mapValues } from "../../../core/record.js";
import { isLower, offender } from "../../../src/entries/patterns.js";
import { listOfLength, scaled, signed } from "../../generators/numbers.js";
import { chainShapes, mapShapes, type Shapes } from "../../generators/shapes.js";
import type { Method } from "../declarations/family.js";
import { type Indexed, pickIndices } from "../matrix/fields.js";
import { defineStructure, type Structure } from "../matrix/structures.js";
import family from "./bidiagonal.js";

interface Bands {
  readonly diagonal: number[];
  readonly superdiagonal: number[];
}

/** With its rows and columns in reverse order, a lower bidiagonal matrix is an upper one. */
interface Bidiagonal extends Bands {
  readonly isReversed: boolean;
}

const methodFor = (problem: string): Method<Bands> =>
  Object.values(family.methods[problem])[0] as Method<Bands>;
const shapesFor = (problem: string): Shapes<Bands> =>
  (family.shapesFor?.[problem] ?? family.shapes) as Shapes<Bands>;

const square = (n: number, entry: (i: number, j: number) => number): number[][] =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));

function reversed<T>(tree: T): T {
  return Array.isArray(tree) ? (tree.map(reversed).reverse() as T) : tree;
}

/** Upper matrices, half of them reversed. */
function onEitherSide(shapes: Shapes<number[][]>): Shapes<number[][]> {
  return chainShapes(shapes, (entries) => fc.boolean().map((flip) => (flip ? reversed(entries) : entries)));
}

function triangularShapes(problem: string): Shapes<number[][]> {
  return onEitherSide(
    chainShapes(shapesFor(problem), ({ diagonal }, { n }) =>
      listOfLength(n, signed(scaled(-8, 8))).map((others) =>
        square(n, (i, j) => (i === j ? diagonal[i] : j > i ? others[(i * j + j) % n] : 0)),
      ),
    ),
  );
}

const triangular = defineStructure<Bands>({
  name: "triangular",
  description: "triangular",
  recognise: (entries) => {
    isLower(entries, entries.length);
    return { diagonal: entries.map((row, i) => row[i]), superdiagonal: entries.slice(1).map(() => 0) };
  },
  algorithms: { eigenvalues: methodFor("eigenvalues"), determinant: methodFor("determinant") },
  shapes: triangularShapes("eigenvalues"),
  shapesFor: { determinant: triangularShapes("determinant") },
});

/** The reversal keeps the singular values and the rank, and reverses the other answers. */
const IS_REVERSED = {
  "singular-values": false,
  rank: false,
  inverse: true,
  pseudoinverse: true,
  solve: true,
};

const bidiagonalShapes = mapValues(IS_REVERSED, (_, problem) =>
  onEitherSide(
    mapShapes(shapesFor(problem), ({ diagonal, superdiagonal }) =>
      square(diagonal.length, (i, j) => [diagonal[i], superdiagonal[i]][j - i] ?? 0),
    ),
  ),
);

const bidiagonal = defineStructure<Bidiagonal>({
  name: "bidiagonal",
  description: "diagonal or bidiagonal",
  recognise: (entries) => {
    const isReversed = isLower(entries, 1);
    const upper = isReversed ? reversed(entries) : entries;
    return {
      isReversed,
      diagonal: upper.map((row, i) => row[i]),
      superdiagonal: upper.slice(0, -1).map((row, i) => row[i + 1]),
    };
  },
  algorithms: mapValues(IS_REVERSED, (isAnswerReversed, problem): Method<Bidiagonal> => {
    const method = methodFor(problem);
    const compute = (bands: Bidiagonal, fields: { rhs?: number[] }): Result =>
      bands.isReversed && isAnswerReversed
        ? reversed(method.compute(bands, { rhs: reversed(fields.rhs) } as never))
        : method.compute(bands, fields as never);
    return { ...method, compute };
  }),
  shapes: bidiagonalShapes["singular-values"],
  shapesFor: bidiagonalShapes,
});

/** The entries beside the diagonal are a₀, b₀, a₁, … of a bidiagonal matrix, and the eigenvalues ± its singular values. */
const golubKahan = defineStructure<number[]>({
  name: "golub-kahan",
  description: "symmetric tridiagonal with a zero diagonal",
  recognise: (entries) => {
    const wrong = offender(entries, (i, j) => entries[i][j] !== (Math.abs(i - j) === 1 ? entries[j][i] : 0));
    if (wrong) throw new LastbitError("outside-domain", wrong);
    return entries.slice(1).map((row, i) => row[i]);
  },
  algorithms: {
    eigenvalues: {
      claim: methodFor("singular-values").claim,
      compute: (path, fields: Indexed) => {
        // At an odd order the last a is missing: a 0 in its place gives the one eigenvalue 0 that has no partner.
        const isOdd = path.length % 2 === 0;
        const [diagonal, superdiagonal] = [0, 1].map((k) =>
          (isOdd ? [...path, 0] : path).filter((_, i) => i % 2 === k),
        );
        const values = methodFor("singular-values").compute(
          { diagonal, superdiagonal },
          {} as never,
        ) as number[];
        return pickIndices(
          [...values.map((x) => 0 - x), ...values.toReversed().slice(Number(isOdd))],
          fields,
        );
      },
    },
  },
  shapes: mapShapes(shapesFor("singular-values"), ({ diagonal, superdiagonal }) =>
    square(diagonal.length, (i, j) => {
      const k = Math.min(i, j);
      return Math.abs(i - j) === 1 ? (k % 2 ? superdiagonal : diagonal)[k >> 1] : 0;
    }),
  ),
});

export const zeroPatterns: readonly Structure[] = [triangular, bidiagonal, golubKahan];
