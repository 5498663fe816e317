import { LastbitError } from "../../../core/error.js";
import { once } from "../../../oracle/numbers/lazy.js";
import { isNormal } from "../../../src/arithmetic/range.js";
import { bd, product, transpose } from "../../../src/index.js";
import {
  type FamilyFormulas,
  type MatrixFactor,
  type Member,
  partOf,
  requireBd,
  VARIABLE,
} from "../../../symbolic/family/formulas.js";
import { entriesOf, writtenBd } from "../../../symbolic/family/matrix.js";
import type { Arithmetic } from "../../../symbolic/formula/arithmetic.js";
import { doubles } from "../../../symbolic/formula/doubles.js";
import { evaluate } from "../../../symbolic/formula/evaluate.js";
import { namesIn, nodesIn } from "../../../symbolic/formula/names.js";
import { reals } from "../../../symbolic/formula/reals.js";
import { type Formula, FormulaError } from "../../../symbolic/formula/tree.js";
import type { Family } from "../declarations/family.js";
import { familyOf } from "./family.js";
import { singularShapes } from "./singular-shapes.js";

/** The process that records a run for `explain` replaces this, to lay each operation to its place in the file. */
export const observer = { watching: (arithmetic: Arithmetic<number>): Arithmetic<number> => arithmetic };

/** The file's `bd` in doubles, exactly as it is written. What the engine cannot take is refused by its place. */
function bdInDoubles(family: FamilyFormulas, member: Member<number>): number[][] {
  // A term may underflow and do no harm, so only the entries themselves are held to the range.
  const underflowed = (result: number, ...operands: number[]): number =>
    result === 0 && !operands.includes(0) ? Number.MIN_VALUE : result;
  const arithmetic: Arithmetic<number> = {
    ...doubles,
    times: (x, y) => underflowed(x * y, x, y),
    over: (x, y) => {
      if (y === 0) throw new LastbitError("outside-domain", "division by zero");
      return underflowed(x / y, x);
    },
    integerPower: (x, exponent) => underflowed(x ** exponent, x),
    power: (x, exponent) => underflowed(x ** exponent, x),
    elementary: (name, x, node) => {
      const value = doubles.elementary(name, x, node);
      return name === "exp" || name === "gamma" ? underflowed(value) : value;
    },
  };
  const entries = writtenBd(family, observer.watching(arithmetic), member);
  for (const [i, row] of entries.entries()) {
    const j = row.findIndex((entry) => entry !== 0 && !(isNormal(entry) && entry > 0));
    if (j < 0) continue;
    const { at } = requireBd(family)[partOf(i, j)];
    const place = `bd.${partOf(i, j)} at i = ${i + family.indexBase}, j = ${j + family.indexBase}`;
    if (!isNormal(row[j]))
      throw new FormulaError(
        "out-of-range",
        at,
        `${place} leaves the range of doubles, or has no real value`,
      );
    throw new FormulaError(
      "outside-domain",
      at,
      `${place} is ${row[j]}, but a totally positive matrix has no negative entry in its BD; "signs" may be missing`,
    );
  }
  return entries;
}

/** The BD of a product, from those of its factors. */
function productInDoubles(factors: readonly MatrixFactor[], member: Member<number>): number[][] {
  return factors
    .map((factor) => {
      const own = bd(bdInDoubles(factor, member));
      return factor.transpose ? transpose(own) : own;
    })
    .reduce((left, right) => product(left, right))
    .toRows();
}

/** exp(x·y) at larger parameters is beyond doubles, and soon beyond the oracle. */
const EXPONENTIAL_REACH = 16;

/** The parts of a weight that lead to Γ. Stored seeds fix the draws for any other weight. */
function growingIn(matrix: FamilyFormulas["matrix"]): Formula[] {
  if (matrix.kind !== "gram") return [];
  const isInfinite = matrix.interval.some(({ kind }) => kind === "infinity");
  return nodesIn(matrix.weight).filter(
    (node) =>
      isInfinite ||
      (node.kind === "operation" && node.operator === "^" && namesIn(node.operands[0]).includes(VARIABLE)),
  );
}

/** Whether a real parameter stands in an exponent, or under a function that grows or turns as fast. */
function isExponential({ matrix, params }: FamilyFormulas): boolean {
  const real = [VARIABLE, ...params.filter(({ kind }) => kind !== "integer").map(({ name }) => name)];
  const nodes = nodesIn(matrix.kind === "entry" ? matrix.entry : matrix.basis);
  const isReal = (node: Formula): boolean =>
    "name" in node && node.kind !== "call" && real.includes(node.name);
  // A caller comes before the body of its function. A step function of a real number is an index.
  const isStep = (node: Formula): boolean =>
    node.kind === "if" || (node.kind === "call" && node.name === "floor");
  const passesReal = (operand: Formula): boolean =>
    nodesIn(operand).some(isReal) && !nodesIn(operand).some(isStep);
  for (const node of nodes)
    if (node.kind === "use")
      real.push(...node.definition.indices.filter((_, k) => passesReal(node.operands[k])));
  const exponents = [...nodes, ...growingIn(matrix)].flatMap((node) => {
    if (node.kind === "operation" && node.operator === "^") return [node.operands[1]];
    if (node.kind === "call" && node.name === "binomial") return [node.operands[1]];
    return node.kind === "call" && /^(?:exp|sin|cos|tan|gamma)/.test(node.name) ? node.operands : [];
  });
  return exponents.flatMap(nodesIn).some(isReal);
}

function summaryOf({ name, summary, matrix }: FamilyFormulas): string {
  return (
    summary ??
    `${name}: ${matrix.kind === "entry" ? matrix.entry.text : `the ${matrix.kind} matrix of ${matrix.basis.text}`}`
  );
}

export function familyOfFormulas(formulas: FamilyFormulas): Family {
  const { factors, claim } = formulas;
  const family = familyOf(
    { ...formulas, summary: summaryOf(formulas) },
    {
      entries: (member) => entriesOf(formulas, reals, member),
      bd: factors
        ? (member) => productInDoubles(factors, member)
        : formulas.bd && ((member) => bdInDoubles(formulas, member)),
      claim: claim && { text: claim.text, epsilons: (member) => evaluate(claim, doubles, member) },
    },
    isExponential(formulas) ? EXPONENTIAL_REACH : undefined,
  );
  // Finding them takes symbolic work, which only a command that draws needs.
  const later = once(() => ({ 2: singularShapes(formulas, family.shapes) }));
  return {
    ...family,
    formulas,
    get shapesSince() {
      return later();
    },
  };
}
