/**
 * A change of basis. If f_i = Σ C(i, j)·g_j over j ≤ i, then by linearity a collocation matrix or a Wronskian of f is
 * that of g times Cᵀ, and a Gram matrix is C·Gram(g)·Cᵀ.
 */
import { constant, times } from "../algebra/factored.js";
import { type FamilyFormulas, type MatrixFactor, type MatrixFormulas, VARIABLE } from "../family/formulas.js";
import { nodesIn } from "../formula/names.js";
import type { Formula } from "../formula/tree.js";
import { Work } from "../formula/work.js";
import type { Certificate } from "./certificate.js";
import { CHECKER_STEPS } from "./check.js";
import type { SymbolicMatrix } from "./matrix.js";
import { type Obligation, whatIsOpen } from "./obligation.js";
import { type Scope, withIndex } from "./reader.js";
import { type Affine, add, subtract, ZERO } from "./terms/affine.js";
import { type Term, Terms } from "./terms/terms.js";

/** What is done to the functions of a basis. */
function functionalOf(matrix: MatrixFormulas): string {
  const { kind, ...formulas } = { ...matrix, basis: [] };
  return JSON.stringify([
    kind,
    Object.entries(formulas)
      .sort()
      .map(([, x]) => [x].flat().map(({ text }) => text)),
  ]);
}

/** Whether the factors are G and Cᵀ, or C, G and Cᵀ, with the signs of A's rows in G and those of its columns in C. */
function haveTheForm(family: FamilyFormulas, factors: readonly MatrixFactor[]): boolean {
  const { matrix, signs } = family;
  const [g, c] = factors.slice(-2);
  if (g.transpose || !c.transpose || c.signs || functionalOf(g.matrix) !== functionalOf(matrix)) return false;
  if (matrix.kind !== "gram")
    return factors.length === 2 && g.signs === (signs?.startsWith("J") ? "JA" : undefined);
  const [left] = factors;
  return (
    factors.length === 3 &&
    family.rows.text === family.columns.text &&
    (signs ?? "JAJ") === "JAJ" &&
    !g.signs &&
    !left.signs &&
    !left.transpose &&
    functionalOf(left.matrix) === functionalOf(c.matrix)
  );
}

/** The scope of function j of a basis, at a free t. A recursive function stays an unknown. */
function scopeOf(a: SymbolicMatrix, indices: Readonly<Record<string, Affine>>): Scope {
  const shared = new Map(a.scopeAt(ZERO, ZERO).shared).set(VARIABLE, a.free.term);
  const own = Object.entries(indices).map(([name, index]) => [name, add(index, a.family.indexBase)] as const);
  return { shared, own: new Map(own), unfoldings: 0 };
}

/** Term j of function i, of a sum that has i + 1 terms. */
function summand(a: SymbolicMatrix, sum: Formula & { counter: string }): { term: Term; excess: Affine } {
  const { reader, i, j } = a;
  const scope = scopeOf(a, { j: i });
  const [first, last] = sum.operands.slice(1).map((end) => reader.index(end, scope));
  const term = reader.term(sum.operands[0], withIndex(scope, sum.counter, add(first, j)));
  return { term, excess: subtract(last, add(first, i)) };
}

/**
 * Whether A, with its changes of sign, is the product of its factors at every order, as a function of the real
 * parameters. `ofLast` is the accepted certificate of the last factor, which shows that C is lower triangular.
 */
export function isChangeOfBasis(family: FamilyFormulas, ofLast: Certificate): boolean {
  const { matrix, factors = [] } = family;
  if (matrix.kind === "entry" || !haveTheForm(family, factors)) return false;
  const [{ matrix: g }, triangle] = factors.slice(-2);
  const [sum, c] = [matrix.basis, triangle.matrix];
  if (sum.kind !== "sum" || g.kind === "entry" || c.kind !== "entry") return false;
  if (ofLast.route === "stages" || ofLast.shape !== "lower") return false;
  if (nodesIn(c.entry).some((node) => node.kind === "name" && node.name === VARIABLE)) return false;
  const terms = new Terms(new Work(CHECKER_STEPS));
  const where = (a: SymbolicMatrix): Affine[] => [subtract(a.i, a.j), ...a.has(a.i, a.j)];
  const obligations: Obligation[] = [
    {
      name: "function i has i + 1 terms",
      where,
      equal: (a) => [terms.fromAffine(summand(a, sum).excess), constant(0)],
    },
    {
      name: "each term is a coefficient times a function of the other basis",
      where,
      equal: (a) => {
        const { reader, i, j } = a;
        const sign = reader.power(constant(family.signs?.endsWith("J") ? -1 : 1), terms.fromAffine(i));
        return [
          times(sign, summand(a, sum).term),
          times(reader.term(c.entry, scopeOf(a, { i, j })), reader.term(g.basis, scopeOf(a, { j }))),
        ];
      },
    },
  ];
  return obligations.every((obligation) => !whatIsOpen(triangle, obligation, terms));
}
