import fc from "fast-check";
import { LastbitError } from "../../core/error.js";
import type { Family } from "../catalogue/declarations/family.js";
import { kindOf } from "../catalogue/declarations/kind.js";
import { type MatrixClass, narrowedClass } from "../catalogue/matrix/classes/index.js";
import { CLASS_TRAITS } from "../catalogue/matrix/classes/names.js";
import { type Versioned, WIDER_DRAWS } from "../generators/draws.js";
import { type Interval, nodeShapes } from "../generators/nodes.js";
import { stepUlps } from "../generators/numbers.js";
import type { Prescription } from "../generators/prescribed.js";
import { anyShape, type Scope } from "../generators/shapes.js";

/** Narrows the generator to an algorithm's own domain. */
export interface Bounds {
  /** For dense matrices: draw this class, in every form and scale, and up to order 68 unless told otherwise. */
  readonly class?: MatrixClass;
  /** Default 1. */
  readonly minOrder?: number;
  /** The names of the shapes to draw from. Default: all. */
  readonly shapes?: readonly string[];
  /** An interval for every entry of a parameter. */
  readonly ranges?: Readonly<Record<string, Omit<Interval, "degree">>>;
  /** For dense, tridiagonal and bidiagonal matrices: build each around these singular values. */
  readonly spectrum?: Prescription;
}

type ClassSuite = Bounds & Versioned & { family: string; problem: string; isRival: boolean };

function obstacleTo(asked: MatrixClass, suite: ClassSuite, family: Family): string | undefined {
  if (!family.hasClasses) return `a class can be drawn for dense, but not for ${suite.family}`;
  if (!suite.isRival) return "a class is for a program under test: the built-in algorithms need a structure";
  if (suite.draws < WIDER_DRAWS) return `version ${suite.draws} of the draws has no classes`;
  if (family.asRow && CLASS_TRAITS[asked].symmetry !== "none")
    return `${suite.family} has only the classes general and complex`;
  const drawn = narrowedClass(asked, family.problems[suite.problem], suite.spectrum);
  if (CLASS_TRAITS[drawn].isComplex) {
    if (!family.problems[suite.problem].complex) return `${suite.problem} takes real numbers only`;
    if (suite.ranges) return "complex entries have no order, and so take no range";
  }
  if (drawn === "positive-definite" && suite.ranges)
    return "entries that are moved into a range would not stay positive definite";
  return undefined;
}

export function requireDrawableClass(suite: ClassSuite, family: Family): void {
  const obstacle = suite.class && obstacleTo(suite.class, suite, family);
  if (obstacle) throw new LastbitError("invalid-input", obstacle);
}

export function isInside(x: number, { from, above, to, below }: Interval): boolean {
  return !(
    x < (from ?? x) ||
    x > (to ?? x) ||
    x <= (above ?? stepUlps(x, -1)) ||
    x >= (below ?? stepUlps(x, 1))
  );
}

export function numbersIn(value: unknown): number[] {
  return [value].flat(8) as number[];
}

/** What two intervals share, if that has two ends and more than a point. */
function boundedOverlap(first: Interval, second: Interval): Interval | undefined {
  const low = ({ from, above }: Interval): number => from ?? above ?? Number.NEGATIVE_INFINITY;
  const high = ({ to, below }: Interval): number => to ?? below ?? Number.POSITIVE_INFINITY;
  const [least, most] = [Math.max(low(first), low(second)), Math.min(high(first), high(second))];
  if (!(least < most && Number.isFinite(most - least))) return undefined;
  const isShared = (x: number): boolean => isInside(x, first) && isInside(x, second);
  return { [isShared(least) ? "from" : "above"]: least, [isShared(most) ? "to" : "below"]: most };
}

/** Each number replaced by one from the interval, of the same rank among them, so that their order and ties stay. */
function movedInto(value: unknown, interval: Interval, shape: string, scope: Scope): fc.Arbitrary<unknown> {
  const distinct = [...new Set(numbersIn(value))].sort((a, b) => a - b);
  const replaced = (part: unknown, by: (x: number) => number): unknown =>
    Array.isArray(part) ? part.map((child) => replaced(child, by)) : by(part as number);
  const { from, to } = interval;
  if (from !== undefined && from === to) return fc.constant(replaced(value, () => from));
  const shapes = nodeShapes({ ...interval, degree: () => scope.n });
  const size = { ...scope, n: distinct.length };
  return (shapes[shape]?.(size) ?? anyShape(shapes, size)).map((nodes) =>
    replaced(value, (x) => nodes[distinct.indexOf(x)]),
  );
}

/** A value in the range stays as it is, but for one time in three where the domain is known: shapes may not fill it. */
function ranged(
  value: unknown,
  range: Interval,
  domain: Interval | undefined,
  shape: string,
  scope: Scope,
): fc.Arbitrary<unknown> {
  if (!numbersIn(value).every((x) => isInside(x, range))) return movedInto(value, range, shape, scope);
  const whole = scope.draws >= WIDER_DRAWS && domain && boundedOverlap(range, domain);
  const kept = fc.constant(value);
  return whole ? fc.oneof(kept, kept, movedInto(value, whole, shape, scope)) : kept;
}

function offTheDiagonal(
  rows: number[][],
  move: (part: unknown) => fc.Arbitrary<unknown>,
): fc.Arbitrary<unknown> {
  return move(rows.map((row, i) => row.toSpliced(i, 1))).map((moved) =>
    (moved as number[][]).map((row, i) => row.toSpliced(i, 0, 0)),
  );
}

export function withinRanges(
  drawn: fc.Arbitrary<object>,
  { ranges }: Bounds,
  { domains, params: fields }: Family,
  shape: string,
  scope: Scope,
): fc.Arbitrary<object> {
  if (ranges === undefined) return drawn;
  return drawn.chain((params) => {
    const bounded = Object.entries(params).filter(([name]) => Object.hasOwn(ranges, name));
    const moved = bounded.map(([name, value]) => {
      const move = (part: unknown): fc.Arbitrary<unknown> =>
        ranged(part, ranges[name], domains?.[name], shape, scope);
      return [name, kindOf(fields[name]).isHollow ? offTheDiagonal(value, move) : move(value)];
    });
    return fc
      .record<Record<string, unknown>>(Object.fromEntries(moved))
      .map((changed) => ({ ...params, ...changed }));
  });
}
