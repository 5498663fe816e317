/** A basis f_j = Σ C(j, k)·g_k(t) makes its matrix a product of the triangle C and the same matrix for g. */
import { LastbitError } from "../../core/error.js";
import { isChangeOfBasis } from "../checker/product.js";
import {
  type FamilyFormulas,
  factorOutline,
  type MatrixFormulas,
  namesOf,
  type Signs,
  VARIABLE,
} from "../family/formulas.js";
import { nodesIn } from "../formula/names.js";
import { parseFormula } from "../formula/parse.js";
import { attempt } from "../formula/time-limit.js";
import { renamed } from "../formula/tokens.js";
import { type Formula, sidesOf } from "../formula/tree.js";
import { derive, isWhole } from "./derived/choice.js";
import { type BdTexts, seemsNonnegative, withBd } from "./trials.js";
import { factorText } from "./writing.js";

/** An item of `factors` in a family file. */
export interface GuessedFactor {
  readonly entry?: string;
  readonly basis?: string;
  readonly collocation?: string;
  readonly wronskian?: string;
  readonly gram?: readonly string[];
  readonly weight?: string;
  readonly signs?: Signs;
  readonly transpose?: boolean;
  readonly bd: BdTexts;
}

type OfBasis = Exclude<MatrixFormulas, { kind: "entry" }>;

/** The term of a sum as C(i, j) and g_j(t), by which of its factors hold t. */
function separated(sum: Formula & { counter: string }, indexBase: number): { c: string; g: string } {
  const [term, first] = sum.operands;
  const offset = Number(first.text) - indexBase;
  const names = {
    j: "i",
    [sum.counter]: offset === 0 ? "j" : `(j ${offset < 0 ? "-" : "+"} ${Math.abs(offset)})`,
  };
  const holdsT = (node: Formula): boolean =>
    nodesIn(node).some((each) => each.kind === "name" && each.name === VARIABLE);
  const { above, below } = sidesOf(term);
  const [c, g] = [false, true].map((isOfT) => {
    const [top, bottom] = [above, below].map((side) =>
      side.filter((node) => holdsT(node) === isOfT).map(({ text }) => factorText(text)),
    );
    return renamed([top.join("*") || "1", ...bottom].join("/"), names);
  });
  return { c, g };
}

function keysOf(matrix: OfBasis): Omit<GuessedFactor, "bd"> {
  const basis = matrix.basis.text;
  if (matrix.kind === "collocation") return { basis, collocation: matrix.node.text };
  if (matrix.kind === "wronskian") return { basis, wronskian: matrix.point.text };
  const weight = matrix.weight.text;
  return { basis, gram: matrix.interval.map(({ text }) => text), ...(weight !== "1" && { weight }) };
}

/** A factor with its BD, if it seems totally nonnegative and the checker proves that BD. */
function proved(factor: FamilyFormulas) {
  if (!seemsNonnegative(factor)) return undefined;
  const { bd, certificate } = derive(factor);
  return certificate && isWhole(bd) ? { bd, certificate, family: withBd(factor, bd) } : undefined;
}

function factorsFrom(
  family: FamilyFormulas,
  matrix: OfBasis,
  entry: string,
  basis: string,
): GuessedFactor[] | undefined {
  const definitions = nodesIn(matrix.basis).flatMap((node) => (node.kind === "use" ? [node.definition] : []));
  const read = (text: string, name: string): Formula =>
    parseFormula(text, [name, "j", ...namesOf(family.params)], undefined, definitions);
  const isGram = matrix.kind === "gram";
  const signs = !isGram && family.signs?.startsWith("J") ? "JA" : undefined;
  const inner = { ...matrix, basis: read(basis, VARIABLE) };
  const c = proved({ ...factorOutline(family, 1, true), matrix: { kind: "entry", entry: read(entry, "i") } });
  const g = c && proved({ ...factorOutline(family, 0, false), matrix: inner, signs });
  if (!c || !g) return undefined;
  const inOrder = <T>(triangle: T, middle: T, transposed: T): T[] => [
    ...(isGram ? [triangle] : []),
    middle,
    transposed,
  ];
  const factors = inOrder(
    { ...c.family, transpose: false },
    { ...g.family, transpose: false },
    { ...c.family, transpose: true },
  );
  if (!isChangeOfBasis({ ...family, factors }, c.certificate)) return undefined;
  return inOrder<GuessedFactor>(
    { entry, bd: c.bd },
    { ...keysOf(inner), ...(signs && { signs }), bd: g.bd },
    { entry, transpose: true, bd: c.bd },
  );
}

/** Factors for which the checker has proved each BD, and that their product is the matrix, at every order. */
export function guessFactors(family: FamilyFormulas): GuessedFactor[] | undefined {
  const { matrix, indexBase, signs } = family;
  if (matrix.kind === "entry" || matrix.basis.kind !== "sum") return undefined;
  const { c, g } = separated(matrix.basis, indexBase);
  const alternating = (index: string): string => `(-1)^${indexBase === 0 ? index : `(${index} - 1)`}*`;
  const toggled = (sign: string, text: string): string =>
    text.startsWith(sign) ? text.slice(sign.length) : sign + text;
  // A sign that alternates with the term may belong to either side.
  for (const sign of ["", alternating("j")]) {
    const entry = toggled(signs?.endsWith("J") ? alternating("i") : "", toggled(sign, c));
    for (const triangle of [entry, `if(j > i, 0, ${entry})`]) {
      const factors = attempt(() => factorsFrom(family, matrix, triangle, toggled(sign, g)));
      if (factors && !(factors instanceof LastbitError)) return factors;
    }
  }
  return undefined;
}
