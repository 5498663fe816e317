import type { Rows } from "../../../core/answer.js";
import { LastbitError } from "../../../core/error.js";
import { backedByDoubles } from "../../../oracle/matrix.js";
import { once } from "../../../oracle/numbers/lazy.js";
import { Rational } from "../../../oracle/numbers/real.js";
import { toDouble } from "../../../oracle/numbers/rounding.js";
import { pathText } from "./names.js";

/** A real input of a case, kept apart from the integers beside it until a layer says how it wants it. */
export class Scalar {
  /** A double, or the rational that a string spelt. */
  readonly given: number | Rational;

  constructor(given: number | Rational) {
    this.given = given;
  }
}

/** T with every `Scalar` in it replaced by `Leaf`. */
export type WithScalars<T, Leaf> = T extends Scalar
  ? Leaf
  : T extends object
    ? { [Key in keyof T]: WithScalars<T[Key], Leaf> }
    : T;

const realTables = new WeakSet<object>();

/** A list of rows of reals, which are made when they are first read. */
function lazyList<From, To>(sources: readonly From[], make: (source: From) => To): To[] {
  const list: To[] = [];
  for (const [i, source] of sources.entries())
    Object.defineProperty(list, i, { enumerable: true, get: once(() => make(source)) });
  realTables.add(list);
  return list;
}

/** The doubles behind each table that `lazyTable` made. */
const tables = new WeakMap<object, Rows<number>>();

/**
 * Rows of finite doubles as `Scalar`s. Millions of those, or of rationals, would fill the heap before a layer could
 * refuse the order, so a row is converted only when it is read.
 */
export function lazyTable(rows: Rows<number>): Scalar[][] {
  const table = lazyList(rows, (row) => row.map((x) => new Scalar(x)));
  tables.set(table, rows);
  return table;
}

/** Whether parsed inputs have a complex number, with no row of a lazy table read. */
export function holdsComplex(tree: unknown): boolean {
  if (typeof tree !== "object" || tree === null || realTables.has(tree)) return false;
  if (Array.isArray(tree)) return tree.some(holdsComplex);
  return (
    Object.getPrototypeOf(tree) === Object.prototype &&
    ("im" in tree || Object.values(tree).some(holdsComplex))
  );
}

/** One entry of a table, which leaves the rest of a lazy row unread. */
export function givenAt(table: Rows<Scalar>, i: number, j: number): number | Rational {
  return tables.get(table)?.[i][j] ?? table[i][j].given;
}

type Path = (string | number)[];

function mapScalars(
  tree: unknown,
  path: Path,
  convert: (given: number | Rational, path: Path) => unknown,
  convertTable: (rows: Rows<number>) => unknown,
): unknown {
  if (tree instanceof Scalar) return convert(tree.given, path);
  const descend = (child: unknown, key: string | number): unknown => {
    path.push(key);
    const converted = mapScalars(child, path, convert, convertTable);
    path.pop();
    return converted;
  };
  if (Array.isArray(tree)) {
    const rows = tables.get(tree);
    return rows ? convertTable(rows) : tree.map(descend);
  }
  if (typeof tree !== "object" || tree === null || Object.getPrototypeOf(tree) !== Object.prototype)
    return tree;
  return Object.fromEntries(Object.entries(tree).map(([key, child]) => [key, descend(child, key)]));
}

/** For the oracle. */
export function exactly<T>(tree: T): WithScalars<T, Rational> {
  const byRow = (rows: Rows<number>): Rational[][] =>
    backedByDoubles(
      lazyList(rows, (row) => row.map(Rational.of)),
      rows,
    );
  return mapScalars(tree, [], Rational.of, byRow) as WithScalars<T, Rational>;
}

/** For the double layer, which takes the nearest double to a string. `onRounded` hears of each that changes. */
export function inDoubles<T>(tree: T, onRounded?: (name: string) => void): WithScalars<T, number> {
  const nearest = (given: number | Rational, path: Path): number => {
    if (typeof given === "number") return given;
    const double = toDouble(given);
    if (Number.isFinite(double) && given.equals(double)) return double;
    if (!Number.isFinite(double) || Math.abs(double) < 2 ** -1022) {
      throw new LastbitError("out-of-range", `${pathText(path)} is out of the range of doubles`);
    }
    onRounded?.(pathText(path));
    return double;
  };
  return mapScalars(tree, [], nearest, (rows) => rows) as WithScalars<T, number>;
}

/** In doubles, with each real changed and the integers beside them left alone. */
export function mapInputs(tree: unknown, change: (x: number) => number): unknown {
  const convert = (given: number | Rational): number =>
    change(typeof given === "number" ? given : toDouble(given));
  return mapScalars(tree, [], convert, (rows) => rows.map((row) => row.map(change)));
}
