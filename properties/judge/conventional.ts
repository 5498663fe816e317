import { createContext, Script } from "node:vm";
import * as ml from "ml-matrix";
import type { Result } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import type { Method } from "../catalogue/declarations/family.js";
import { type Indexed, pickIndices, type Selection } from "../catalogue/matrix/fields.js";
import { roundedMatrix } from "./given.js";
import type { Question } from "./question.js";

type Algorithm = (a: ml.Matrix, fields: never) => Result;
type Rhs = { rhs: number[] };

function eigenvalues(a: ml.Matrix, fields: Indexed): Result {
  const { realEigenvalues, imaginaryEigenvalues } = new ml.EigenvalueDecomposition(a);
  const values = realEigenvalues
    .map((re, i) => ({ re, im: imaginaryEigenvalues[i] }))
    .sort((x, y) => x.re - y.re || x.im - y.im);
  return pickIndices(values, fields).map((value) => (value.im === 0 ? value.re : value));
}

function singularValues(a: ml.Matrix, fields: Indexed): Result {
  const options = {
    autoTranspose: true,
    computeLeftSingularVectors: false,
    computeRightSingularVectors: false,
  };
  return pickIndices(
    new ml.SingularValueDecomposition(a, options).diagonal.slice(0, Math.min(a.rows, a.columns)),
    fields,
  );
}

/** LU with partial pivoting. A zero pivot is a wrong answer like any other, not a refusal. */
function solved(a: ml.Matrix, right: ml.Matrix): ml.Matrix {
  const lu = new ml.LuDecomposition(a);
  return lu.isSingular() ? ml.Matrix.zeros(right.rows, right.columns) : lu.solve(right);
}

const ALGORITHMS: Readonly<Record<string, Algorithm>> = {
  matrix: (a) => a.to2DArray(),
  multiply: (a, { vector }: { vector: number[] }) => a.mmul(ml.Matrix.columnVector(vector)).getColumn(0),
  determinant: (a) => new ml.LuDecomposition(a).determinant,
  minor: (a, { rows, columns }: Selection) =>
    rows.length === 0 ? 1 : new ml.LuDecomposition(a.selection(rows, columns)).determinant,
  inverse: (a) => solved(a, ml.Matrix.eye(a.rows)).to2DArray(),
  solve: (a, { rhs }: Rhs) => solved(a, ml.Matrix.columnVector(rhs)).getColumn(0),
  pseudoinverse: (a) => ml.pseudoInverse(a).to2DArray(),
  "least-squares": (a, { rhs }: Rhs) => ml.solve(a, ml.Matrix.columnVector(rhs), true).getColumn(0),
  eigenvalues,
  "singular-values": singularValues,
};

export function hasConventionalMethod(problem: string): boolean {
  return Object.hasOwn(ALGORITHMS, problem);
}

const CALL = new Script("work()");
const context = createContext({});

/** ml-matrix's iterations have no cap, and loop for ever once they overflow. Only `vm` can stop a running loop. */
function withinTime(work: () => Result, order: number): Result {
  try {
    return CALL.runInContext(Object.assign(context, { work }), {
      timeout: 2000 + Math.ceil(order ** 3 / 1000),
    });
  } catch (thrown) {
    if ((thrown as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw thrown;
    throw new LastbitError("no-convergence", "the conventional method did not converge");
  }
}

/** The baseline that papers compare with: ml-matrix on the correctly rounded entries. It has no claim. */
export function conventionalMethod(question: Question): Method<never> {
  const { family, problem } = question.record;
  if (!hasConventionalMethod(problem) || !Object.hasOwn(question.family.problems, "matrix")) {
    const problems = Object.keys(ALGORITHMS).join(", ");
    throw new LastbitError(
      "unsupported",
      `there is no conventional method for ${family} ${problem}; on a matrix it answers ${problems}`,
    );
  }
  return {
    representations: ["matrix"],
    compute: (_, fields) => {
      const a = new ml.Matrix(roundedMatrix(question, "matrix") as number[][]);
      return withinTime(() => ALGORITHMS[problem](a, fields), question.n);
    },
  };
}
