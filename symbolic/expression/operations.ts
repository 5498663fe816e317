/** What each operator and function of a matrix expression asks of its operands' shapes, and what it computes. */
import { flatten } from "../../core/lists.js";
import * as arithmetic from "../../oracle/expressions/arithmetic.js";
import * as functions from "../../oracle/expressions/functions.js";
import { Rational } from "../../oracle/numbers/real.js";
import { type Formula, FormulaError } from "../formula/tree.js";
import {
  isNumber,
  isSame,
  isSquare,
  isVector,
  NUMBER,
  ONE,
  type Shape,
  type Sizes,
  shapeText,
  shorterSide,
  timesDimension,
} from "./shapes.js";

type Term = arithmetic.Term;

/** One case of a problem. */
export interface Setting {
  readonly inputs: Readonly<Record<string, Term>>;
  readonly sizes: Sizes;
  /** How many will be asked for, which decides the order of complex eigenvalues. */
  readonly digits?: number;
}

export interface Operation {
  readonly shape: Shape;
  readonly compute: (operands: readonly Term[], setting: Setting) => Term;
}

/** An operand as it is written, which for a defined name is not its definition. */
export interface Operand {
  readonly shape: Shape;
  readonly text: string;
}

/** Throws where the shapes do not fit. */
export type Rule = (node: Formula, ...operands: Operand[]) => Operation;

export function refuse(node: Formula, reason: string): never {
  throw new FormulaError("invalid-input", node.at, `in ${node.text}: ${reason}`);
}

function clash(node: Formula, rule: string, ...operands: Operand[]): never {
  refuse(
    node,
    `${rule}, but ${operands.map(({ text, shape }) => `${text} is ${shapeText(shape)}`).join(" and ")}`,
  );
}

function square(node: Formula, a: Operand): Shape {
  return isSquare(a.shape) ? a.shape : clash(node, "the matrix must be square", a);
}

function sized(node: Formula, { shape, text }: Operand): Shape {
  return shape.isUnsized ? refuse(node, `nothing gives ${text} a size; write one, as in I(n)`) : shape;
}

const negated = (a: Term): Term => arithmetic.scaled(arithmetic.scalar(Rational.ONE.negated()), a);

function adding(signed: (b: Term) => Term): Rule {
  return (node, a, b) => {
    const [left, right] = [a.shape, b.shape];
    const shape = left.isUnsized ? right : left;
    const hasIdentity = left.isUnsized || right.isUnsized;
    if (hasIdentity && !isSquare(shape)) clash(node, "I is added only to a square matrix", a, b);
    if (!hasIdentity && !(isSame(left.rows, right.rows) && isSame(left.columns, right.columns)))
      clash(node, "both sides must have one shape", a, b);
    const widened = (x: Term, { rows }: Term): Term =>
      x.rows.length < rows.length ? arithmetic.diagonalMatrix(rows.map(() => x.rows[0][0])) : x;
    return { shape, compute: ([x, y]) => arithmetic.sum(widened(x, y), signed(widened(y, x))) };
  };
}

const multiplying: Rule = (node, a, b) => {
  const [left, right] = [a.shape, b.shape];
  if (isNumber(left) && isNumber(right))
    return { shape: left.isUnsized ? left : right, compute: ([x, y]) => arithmetic.product(x, y) };
  if (isNumber(left)) return { shape: right, compute: ([c, x]) => arithmetic.scaled(c, x) };
  if (isNumber(right)) return { shape: left, compute: ([x, c]) => arithmetic.scaled(c, x) };
  if (!isSame(left.columns, right.rows))
    clash(node, "the columns on the left must match the rows on the right", a, b);
  return {
    shape: { rows: left.rows, columns: right.columns },
    compute: ([x, y]) => arithmetic.product(x, y),
  };
};

const dividing: Rule = (node, a, b) => {
  if (!isNumber(b.shape) || b.shape.isUnsized) clash(node, "only a number can divide (a matrix has inv)", b);
  return { shape: a.shape, compute: ([x, c]) => arithmetic.scaled(functions.inverse(c), x) };
};

export const OPERATORS: Readonly<Record<string, Rule>> = {
  "+": adding((b) => b),
  "-": adding(negated),
  "*": multiplying,
  "/": dividing,
};

export const negation: Rule = (_, { shape }) => ({ shape, compute: ([a]) => negated(a) });

const flipped = (shape: Shape): Shape => ({ ...shape, rows: shape.columns, columns: shape.rows });

export const adjoint: Rule = (_, { shape }) => ({
  shape: flipped(shape),
  compute: ([a]) => arithmetic.adjoint(a),
});

function ofSquare(route: (a: Term) => Term): Rule {
  return (node, a) => ({ shape: square(node, a), compute: ([x]) => route(x) });
}

export function power(exponent: number): Rule {
  return ofSquare((a) => arithmetic.power(exponent < 0 ? functions.inverse(a) : a, Math.abs(exponent)));
}

function toNumber(route: (a: Term) => Term): Rule {
  return (node, a) => {
    sized(node, a);
    return { ...ofSquare(route)(node, a), shape: NUMBER };
  };
}

/** A row has the norms of a column. */
export function norm(kind: functions.NormKind | undefined): Rule {
  return (node, a) => {
    const shape = sized(node, a);
    if (kind === undefined && !isVector(shape))
      refuse(
        node,
        `libraries differ on the norm of a matrix, so name one of ${functions.NORM_KINDS.join(", ")}`,
      );
    const upright = (x: Term): Term => (isSame(shape.rows, ONE) ? arithmetic.adjoint(x) : x);
    return { shape: NUMBER, compute: ([x]) => functions.norm(upright(x), kind ?? 2) };
  };
}

const diag: Rule = (node, a) => {
  const shape = sized(node, a);
  if (!isVector(shape))
    return {
      shape: { rows: square(node, a).rows, columns: ONE },
      compute: ([x]) => arithmetic.column(arithmetic.diagonalOf(x)),
    };
  const order = timesDimension(shape.rows, shape.columns);
  return {
    shape: { rows: order, columns: order },
    compute: ([x]) => arithmetic.diagonalMatrix(flatten(x.rows)),
  };
};

const kron: Rule = (node, a, b) => {
  const [left, right] = [sized(node, a), sized(node, b)];
  return {
    shape: {
      rows: timesDimension(left.rows, right.rows),
      columns: timesDimension(left.columns, right.columns),
    },
    compute: ([x, y]) => arithmetic.kronecker(x, y),
  };
};

export const FUNCTIONS: Readonly<Record<string, Rule>> = {
  inv: ofSquare(functions.inverse),
  pinv: (_, { shape }) => ({ shape: flipped(shape), compute: ([a]) => functions.pseudoinverse(a) }),
  chol: ofSquare(functions.cholesky),
  exp: ofSquare(functions.exponential),
  sqrt: ofSquare(functions.squareRoot),
  log: ofSquare(functions.logarithm),
  det: toNumber(functions.determinant),
  trace: toNumber(arithmetic.trace),
  kron,
  diag,
  eigenvalues: (node, a) => ({
    shape: { rows: square(node, { ...a, shape: sized(node, a) }).rows, columns: ONE },
    compute: ([x], { digits }) => functions.eigenvalues(x, digits),
  }),
  singularValues: (node, a) => ({
    shape: { rows: shorterSide(sized(node, a)), columns: ONE },
    compute: ([x]) => functions.singularValues(x),
  }),
};
