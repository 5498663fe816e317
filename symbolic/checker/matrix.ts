import { alone, constant, negated, over, product, times } from "../algebra/factored.js";
import { type FamilyFormulas, integerEnds, type Part, requireBd, VARIABLE } from "../family/formulas.js";
import type { Formula } from "../formula/tree.js";
import { integral } from "./integrals.js";
import type { Reader, Scope } from "./reader.js";
import { refuse } from "./refusal.js";
import { type Affine, add, subtract, variable, ZERO } from "./terms/affine.js";
import type { Cone } from "./terms/cones.js";
import type { Term, Unknown } from "./terms/terms.js";

/** The forms of a cone are first i, j and k, and then the `integerNames`. */
export const INDICES = 3;

export function integerNames({ params }: FamilyFormulas): string[] {
  return ["n", ...params.filter(({ kind }) => kind === "integer").map(({ name }) => name)];
}

/** An integer with more values is not taken value by value. Only a cone that lies past its bound is dropped. */
const FEW_VALUES = 16;

/** All values of i, j, k ≥ 0, of n ≥ 1, and of the integer parameters from their least on. */
export function wholeCone({ params }: FamilyFormulas): Cone {
  const integers = params.filter(({ kind }) => kind === "integer");
  const least = [0, 0, 0, 1, ...integers.map(({ bounds }) => integerEnds(bounds).low)];
  return { forms: least.map((low, v) => add(variable(v + 1), low)), params };
}

/** The matrix that `bd` is about, or its transpose, at one point of a cone. Indices count from 0. */
export class SymbolicMatrix {
  readonly family: FamilyFormulas;
  readonly reader: Reader;
  readonly i: Affine;
  readonly j: Affine;
  readonly k: Affine;
  readonly isTransposed: boolean;
  private readonly forms: readonly Affine[];
  private readonly integers: ReadonlyMap<string, Affine>;

  constructor(family: FamilyFormulas, reader: Reader, forms: readonly Affine[], isTransposed = false) {
    this.family = family;
    this.reader = reader;
    this.forms = forms;
    this.isTransposed = isTransposed;
    [this.i, this.j, this.k] = forms;
    this.integers = new Map(integerNames(family).map((name, place) => [name, forms[INDICES + place]]));
  }

  get transposed(): SymbolicMatrix {
    return new SymbolicMatrix(this.family, this.reader, this.forms, !this.isTransposed);
  }

  /** The forms that are not negative exactly where the matrix has an entry (i, j). */
  has(i: Affine, j: Affine): Affine[] {
    const { family, reader } = this;
    const [row, column] = this.oriented(i, j);
    const [rows, columns] = [family.rows, family.columns].map((size) => reader.index(size, this.scope({})));
    return [i, j, subtract(rows, row, -1), subtract(columns, column, -1)];
  }

  /** The forms that are not negative where the integer parameters keep their upper bounds. */
  get bounds(): Affine[] {
    return this.family.params.flatMap(({ name, bounds }) => {
      const { low, high } = integerEnds(bounds);
      const value = this.integers.get(name);
      if (!value) return [];
      if (high - low < FEW_VALUES) return [subtract([high], value)];
      return value[0] > high ? [[-1]] : [];
    });
  }

  /** A formula of a certificate. */
  given(formula: Formula, indices: Readonly<Record<string, Affine>>): Term {
    return this.reader.term(formula, this.scope(indices));
  }

  entry(i: Affine, j: Affine, unfoldings?: number): Term {
    const [row, column] = this.oriented(i, j);
    const [inRows, inColumns] = this.alternations;
    const sign = this.alternating(add(inRows ? row : 0, inColumns ? column : 0));
    return times(sign, this.unsignedEntry(row, column, unfoldings));
  }

  lower(i: Affine, j: Affine): Term {
    return this.written(this.isTransposed ? "upper" : "lower", ...this.oriented(i, j));
  }

  upper(i: Affine, j: Affine): Term {
    return this.transposed.lower(j, i);
  }

  pivot(i: Affine): Term {
    return this.written("pivot", i, i);
  }

  /** The scope of the file's formulas at its entry (i, j). */
  scopeAt(i: Affine, j: Affine): Scope {
    return this.scope({ i: add(i, this.family.indexBase), j: add(j, this.family.indexBase) });
  }

  /** A real unknown that is no parameter. */
  get free(): Unknown {
    return this.reader.terms.real("");
  }

  /** Of a Wronskian: the function of h whose derivatives at 0 are column j, with the signs that the family states. */
  generator(j: Affine, h: Term, unfoldings?: number): Term {
    const { matrix } = this.family;
    if (matrix.kind !== "wronskian") return refuse("the matrix is no Wronskian");
    const [inRows, inColumns] = this.alternations;
    const t = this.reader.terms.plus(this.given(matrix.point, {}), inRows ? negated(h) : h);
    return times(this.alternating(inColumns ? j : ZERO), this.inBasis(matrix.basis, j, t, unfoldings));
  }

  private get alternations(): boolean[] {
    const { signs } = this.family;
    return [signs === "JAJ" || signs === "JA", signs === "JAJ" || signs === "AJ"];
  }

  private alternating(exponent: Affine): Term {
    return this.reader.power(constant(-1), this.reader.terms.fromAffine(exponent));
  }

  private oriented(i: Affine, j: Affine): [Affine, Affine] {
    return this.isTransposed ? [j, i] : [i, j];
  }

  private scope(indices: Readonly<Record<string, Affine>>): Scope {
    return { shared: this.integers, own: new Map(Object.entries(indices)) };
  }

  /** At the file's own entry (i, j), whether or not this is the transpose. */
  written(part: Part, i: Affine, j: Affine): Term {
    return this.reader.term(requireBd(this.family)[part], this.scopeAt(i, j));
  }

  private inBasis(formula: Formula, j: Affine, t: Term, unfoldings?: number): Term {
    const { own } = this.scope({ j: add(j, this.family.indexBase) });
    const shared = new Map<string, Affine | Term>(this.integers).set(VARIABLE, t);
    return this.reader.term(formula, { shared, own, unfoldings });
  }

  private unsignedEntry(i: Affine, j: Affine, unfoldings?: number): Term {
    const { matrix } = this.family;
    const scope = { ...this.scopeAt(i, j), unfoldings };
    switch (matrix.kind) {
      case "entry":
        return this.reader.term(matrix.entry, scope);
      case "collocation":
        return this.inBasis(matrix.basis, j, this.reader.term(matrix.node, scope), unfoldings);
      case "wronskian":
        return this.derivative(matrix.basis, i, j, this.given(matrix.point, {}));
      case "gram":
        return integral(this.reader, matrix.interval, this.scope({}), (t) =>
          product([
            this.inBasis(matrix.basis, i, t),
            this.inBasis(matrix.basis, j, t),
            this.inBasis(matrix.weight, j, t),
          ]),
        );
      default:
        return refuse("this kind of matrix is beyond the checker");
    }
  }

  /** Of c·exp(λt), it is λⁱ times the function. */
  private derivative(basis: Formula, i: Affine, j: Affine, point: Term): Term {
    const { reader, free: t } = this;
    const { terms } = reader;
    const f = this.inBasis(basis, j, t.term);
    const rates = [...f.powers]
      .filter(([factor]) => terms.mentions(alone(factor), t))
      .map(([factor, power]) => {
        const { base, exponent } = terms.asPower(factor);
        const rate = over(times(exponent, constant(power)), t.term);
        return base || terms.mentions(rate, t) ? refuse("the basis is no exponential") : rate;
      });
    return times(reader.power(terms.total(rates), terms.fromAffine(i)), this.inBasis(basis, j, point));
  }
}
