/** The hard cases of a problem file: each input takes the shapes of its class, and of the function that it is given to. */
import fc from "fast-check";
import type { Rows } from "../../../core/answer.js";
import { mapValues } from "../../../core/record.js";
import type { Size } from "../../../core/size.js";
import type { Real } from "../../../oracle/numbers/real.js";
import { toDouble } from "../../../oracle/numbers/rounding.js";
import { isSame, isSquare, lengthAt, type Sizes } from "../../../symbolic/expression/shapes.js";
import { listOfLength } from "../../generators/numbers.js";
import { anyShape, combineShapes, mapShapes, type Scope, type Shapes } from "../../generators/shapes.js";
import { JUDGING_DIGITS } from "../answers/truth.js";
import type { Demands, Family } from "../declarations/family.js";
import { exactly } from "../declarations/scalar.js";
import { parseFields } from "../declarations/schema.js";
import { listShapes, realShapes } from "../family-files/parameters.js";
import { exponentialCases, logarithmCases, squareRootCases } from "../functions/shapes.js";
import { centred, upTo } from "../matrix/classes/blueprint.js";
import {
  CLASS_NAMES,
  type ClassRequest,
  classRightHandSide,
  classShapes,
  type MatrixClass,
} from "../matrix/classes/index.js";
import { CLASS_TRAITS } from "../matrix/classes/names.js";
import { callsOf, type Input, type ProblemFile } from "./read.js";
import { drawnSizes } from "./sizes.js";

/** The shape in which each input takes any of its own. */
const MIXED = "mixed";

/** An expression multiplies its inputs, so numbers keep within 2^±this, far from the ends of the range. */
const BINADES = 60;

function demandsOn({ name, class: own, shape }: Input, file: ProblemFile): Demands {
  if (own?.shapes) return { hardCases: { shapes: own.shapes } };
  if (!isSquare(shape)) return {};
  const dependents = new Set(file.steps.filter((step) => step.name === name && step.operands.length === 0));
  const [itself] = dependents;
  for (const step of file.steps)
    if (step.operands.some((operand) => dependents.has(operand))) dependents.add(step);
  const isArgumentOf = (called: string): boolean =>
    callsOf(file, called).some(({ operands }) => operands[0] === itself);
  // The usual shapes have norms that no exponential survives.
  if (callsOf(file, "exp").some((step) => dependents.has(step))) return { hardCases: exponentialCases };
  if (isArgumentOf("log")) return { hardCases: logarithmCases };
  if (isArgumentOf("sqrt")) return { hardCases: squareRootCases };
  return isArgumentOf("inv") ? { needs: "nonsingular" } : {};
}

function requestFor(input: Input, { rows, columns }: Size, demands: Demands = {}): ClassRequest {
  const drawn = CLASS_NAMES.find((name) => {
    const { symmetry, isComplex } = CLASS_TRAITS[name];
    return symmetry === input.class?.symmetry && isComplex === input.isComplex;
  });
  return { class: drawn as MatrixClass, demands, size: { rows, columns }, maxOrder: Math.max(rows, columns) };
}

function matrixShapes(input: Input, size: Size, file: ProblemFile): Shapes<unknown> {
  return mapShapes(classShapes(requestFor(input, size, demandsOn(input, file))), ({ entries }) => entries);
}

/** The leading block, in case the family draws a larger or an oblong matrix. */
function roundedMember(input: Input, family: Family, params: object, order: number): number[][] {
  const parsed = exactly(parseFields(family.params, params));
  const request = { digits: JUDGING_DIGITS, method: undefined };
  const rows = family.problems.matrix.truth(parsed as never, {} as never, request) as Rows<Real>;
  if (rows.length < order || rows[0].length < order)
    throw input.written.refusal(
      `is of the family ${input.family}, which draws no square matrix of order ${order}`,
    );
  return rows.slice(0, order).map((row) => row.slice(0, order).map((x) => toDouble(x)));
}

function memberShapes(input: Input, family: Family, order: number): Shapes<unknown> {
  const n = Math.max(order, family.leastOrder ?? 1);
  return mapValues(
    family.shapes,
    (draw) => (scope: Scope) =>
      draw({ ...scope, n, binades: BINADES }).map((params) => roundedMember(input, family, params, order)),
  );
}

const isFree = ({ ordering, bounds }: Input): boolean =>
  ordering === "unordered" && Object.keys(bounds).length === 0;

function freeList({ isComplex }: Input, length: number): Shapes<unknown[]> {
  const listOf = (part: fc.Arbitrary<number>) => (): fc.Arbitrary<unknown[]> =>
    listOfLength<unknown>(length, isComplex ? fc.tuple(part, part).map(([re, im]) => ({ re, im })) : part);
  return { integers: listOf(upTo(4)), random: listOf(centred) };
}

/** Their shapes are crossed with those of the matrices, and so lend the suite no names. */
function numberShapes(input: Input, length: number): Shapes<unknown> {
  const { bounds, ordering, isComplex } = input;
  const any = (shapes: Shapes<unknown>, scope: Scope): fc.Arbitrary<unknown> =>
    anyShape(shapes, { ...scope, n: length, binades: BINADES });
  const draw = (scope: Scope): fc.Arbitrary<unknown> => {
    if (ordering === undefined) {
      const part = any(realShapes(bounds), scope);
      return isComplex ? fc.tuple(part, part).map(([re, im]) => ({ re, im })) : part;
    }
    return any(isFree(input) ? freeList(input, length) : listShapes(bounds, ordering, () => length), scope);
  };
  return { [MIXED]: draw };
}

type Params = Readonly<Record<string, unknown>>;

/** A free list that has the rows of a matrix is often its right-hand side, and then only some A·x shows a fault. */
function withRightHandSide(
  list: Input,
  file: ProblemFile,
  params: Params,
  shape: string,
  scope: Scope,
): fc.Arbitrary<Params> {
  const kept = fc.constant(params);
  const matrix = file.inputs.find(
    (input) =>
      input.depth === 2 && input.isComplex === list.isComplex && isSame(input.shape.rows, list.shape.rows),
  );
  if (!matrix) return kept;
  const entries = params[matrix.name] as number[][];
  const request = requestFor(matrix, { rows: entries.length, columns: entries[0].length });
  const image = classRightHandSide(request, shape, scope, { entries }).map(({ rhs }) => ({
    ...params,
    [list.name]: rhs,
  }));
  return fc.oneof(kept, image, image);
}

/** `families` has those that the inputs name. */
export function shapesOf(file: ProblemFile, families: ReadonlyMap<string, Family>): Shapes<object> {
  const shapesOfInput = (input: Input, sizes: Sizes): Shapes<unknown> => {
    const size = { rows: lengthAt(input.shape.rows, sizes), columns: lengthAt(input.shape.columns, sizes) };
    if (input.depth < 2) return numberShapes(input, size.rows);
    const family = families.get(input.name);
    const own = family ? memberShapes(input, family, size.rows) : matrixShapes(input, size, file);
    return { ...own, [MIXED]: (scope) => anyShape(own, scope) };
  };
  const at = (sizes: Sizes): Shapes<Params> =>
    combineShapes(Object.fromEntries(file.inputs.map((input) => [input.name, shapesOfInput(input, sizes)])));
  const anySizes = Object.fromEntries([["n", 1], ...file.sizes.map(({ name }) => [name, 1])]);
  const draw = (name: string, scope: Scope): fc.Arbitrary<Params> =>
    file.inputs.filter(isFree).reduce(
      (drawn, list) => drawn.chain((params) => withRightHandSide(list, file, params, name, scope)),
      drawnSizes(file, scope.n).chain((sizes) => at(sizes)[name](scope)),
    );
  return mapValues(at(anySizes), (_, name) => (scope: Scope) => draw(name, scope));
}
