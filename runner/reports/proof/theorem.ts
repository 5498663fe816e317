import {
  type FamilyFormulas,
  namesOf,
  type Parameter,
  requireBd,
  statedBounds,
} from "../../../symbolic/family/formulas.js";
import { nodesIn } from "../../../symbolic/formula/names.js";
import { parseFormula } from "../../../symbolic/formula/parse.js";
import type { Proof } from "../../../symbolic/prove/prove.js";
import { math, name, shown } from "./typesetting.js";

const { raw } = String;

const endText = (x: number | string): string =>
  typeof x === "string" ? name(x) : math(parseFormula(`${x}`, []));

function parameterText(parameter: Parameter): string {
  const { from, above, to, below } = statedBounds(parameter.bounds, parameter.named);
  const symbol = name(parameter.name);
  const least = from ?? above;
  const bounded = (text: string): string =>
    least !== undefined && (to ?? below) === undefined
      ? `${text} ${from === undefined ? ">" : raw`\ge`} ${endText(least)}`
      : [
          from !== undefined && raw`${endText(from)} \le`,
          above !== undefined && `${endText(above)} <`,
          text,
          to !== undefined && raw`\le ${endText(to)}`,
          below !== undefined && `< ${endText(below)}`,
        ]
          .filter(Boolean)
          .join(" ");
  if (parameter.kind !== "list")
    return `${parameter.kind === "integer" ? "an integer" : "a real number"} $${bounded(symbol)}$`;
  const order = parameter.ordering === "unordered" ? "" : `strictly ${parameter.ordering} `;
  return `$${math(parameter.length)}$ ${order}real numbers $${bounded(`${symbol}_i`)}$`;
}

function entryText({ matrix, indexBase }: FamilyFormulas): string[] {
  if (matrix.kind === "entry") return [shown([raw`\mathbf{A}_{ij} = ${math(matrix.entry)}`])];
  const basis = raw`\mathbf{f}_j(t) = ${math(matrix.basis)}`;
  if (matrix.kind === "collocation")
    return [shown([raw`\mathbf{A}_{ij} = \mathbf{f}_j\left(${math(matrix.node)}\right)`, basis])];
  if (matrix.kind === "wronskian")
    return [
      shown([
        raw`\mathbf{A}_{ij} = \mathbf{f}_j^{(${indexBase === 0 ? "i" : "i-1"})}\left(${math(matrix.point)}\right)`,
        basis,
      ]),
    ];
  const [from, to] = matrix.interval.map(math);
  const weight = matrix.weight.text === "1" ? "" : raw`\left(${math(matrix.weight)}\right)`;
  return [
    shown([
      raw`\mathbf{A}_{ij} = \int_{${from}}^{${to}} \mathbf{f}_i(t)\,\mathbf{f}_j(t) ${weight}\,dt`,
      basis,
    ]),
  ];
}

function definitionsText(family: FamilyFormulas): string[] {
  const formulas = [...Object.values(family.matrix), ...Object.values(requireBd(family))].flat();
  const used = formulas
    .flatMap((formula) => (typeof formula === "string" ? [] : nodesIn(formula)))
    .flatMap((node) => (node.kind === "use" ? [node.definition] : []));
  const lines = [...new Set(used)].map(({ name: own, indices, body }) =>
    shown([`${name(own)}(${indices.map(name).join(", ")}) = ${math(body())}`], ""),
  );
  return lines.length > 0 ? ["The formulas use these functions.", ...lines] : [];
}

function roundingText(family: FamilyFormulas, { roundings }: Proof): string[] {
  if (roundings?.boundForAllOrders === undefined) return [];
  const bound = math(parseFormula(roundings.boundForAllOrders, namesOf(family.params)));
  const assumed = Object.entries(roundings.assumedEpsilons ?? {}).map(
    ([own, most]) => raw`${own === "^" ? "powers" : own} to $${most}\varepsilon$`,
  );
  return [
    raw`Evaluated in doubles as the family file writes it, with $\varepsilon = 2^{-52}$, each formula has a relative error of at most
$C(n)\,\varepsilon$ to first order, where $C(n) = ${bound}$. This bars overflow, underflow, indices past $2^{53}$ and exponents
past $2^{31}$, and takes factorials and binomial coefficients of integers as correctly rounded${assumed.length > 0 ? `, and ${assumed.join(" and ")}` : ""}.`,
  ];
}

const POSITIVITY = {
  strict: "strictly totally positive",
  nonnegative: "totally nonnegative, and has full rank",
};

/** The matrix that `bd` is about. */
export function subjectOf({ signs }: FamilyFormulas): string {
  return raw`$\mathbf{${signs ?? "A"}}$`;
}

export function familyText(family: FamilyFormulas): string[] {
  const given = [raw`an integer $n \ge 1$`, ...family.params.map(parameterText)];
  return [
    raw`Take ${new Intl.ListFormat("en").format(given)}. Indices count from ${family.indexBase}. Let $\mathbf{A}$ be the matrix with
$${math(family.rows)}$ rows and $${math(family.columns)}$ columns whose entries are`,
    ...entryText(family),
    ...definitionsText(family),
    ...(family.signs ? [raw`Let $\mathbf{J} = \operatorname{diag}(1, -1, 1, \dots)$.`] : []),
    raw`An empty sum is 0, and an empty product and $0^0$ are 1. A binomial coefficient is a polynomial in its top if a real
parameter enters that, and one of integers is otherwise 0 outside Pascal's triangle.`,
  ];
}

export function bdText(family: FamilyFormulas): string[] {
  const { lower, pivot, upper } = requireBd(family);
  return [
    shown([raw`\mathbf{B}_{ij} = ${math(lower)} \qquad (i > j)`], ","),
    shown([raw`\mathbf{B}_{ij} = ${math(pivot)} \qquad (i = j)`], ","),
    shown([raw`\mathbf{B}_{ij} = ${math(upper)} \qquad (i < j)`]),
  ];
}

/** The family, and what is proved of it for all orders. */
export function theoremText(family: FamilyFormulas, proof: Proof): string[] {
  const { allParameters, totalPositivity } = proof;
  return [
    ...familyText(family),
    raw`\begin{theorem}`,
    raw`For every $n$ and all such parameters${allParameters ? "" : " in general position"}, the bidiagonal decomposition $\mathbf{B}$ of
${subjectOf(family)} has the multipliers and pivots`,
    ...bdText(family),
    ...(allParameters
      ? []
      : [raw`Parameters at which a divisor or an entry of $\mathbf{B}$ vanishes may be exceptions.`]),
    ...(totalPositivity
      ? [`Wherever it is defined, ${subjectOf(family)} is ${POSITIVITY[totalPositivity]}.`]
      : []),
    ...roundingText(family, proof),
    raw`\end{theorem}`,
  ];
}
