/** A formula as LaTeX, with amsmath. */
import { type Formula, type Relation, sidesOf } from "./tree.js";

/** How tightly a piece holds together. One that is looser than its place asks for gets parentheses. */
const [SUM, LOOP, PRODUCT, POWER, ATOM] = [0, 1, 2, 3, 4];

type Piece = readonly [text: string, tightness: number];

const RELATIONS: Record<Relation, string> = {
  "<": "<",
  "<=": "\\le",
  "==": "=",
  "!=": "\\ne",
  ">=": "\\ge",
  ">": ">",
};

const grouped = (text: string): string => `\\left(${text}\\right)`;

/** `spelt` typesets a name, which is the user's text. */
export function formulaLatex(formula: Formula, spelt: (name: string) => string): string {
  const within = (node: Formula, tightness = SUM): string => {
    const [text, own] = pieceOf(node);
    return own < tightness ? grouped(text) : text;
  };
  const listed = (nodes: readonly Formula[]): string => nodes.map((node) => within(node)).join(", ");

  /** Side by side, 2 and a fraction would be a mixed number, and two numbers one. */
  function juxtaposed(pieces: readonly Piece[]): string {
    const texts = pieces.map(([text, tightness], k) =>
      tightness < (k === pieces.length - 1 ? LOOP : PRODUCT) ? grouped(text) : text,
    );
    // Names of several letters would run together.
    const gap = texts.some((text) => /^\{*\\(?:mathrm|text)\b/.test(text)) ? "\\," : " ";
    return texts
      .map((text, k) => (k > 0 && /^(?:[\d.]|\\frac)/.test(text) ? `\\cdot ${text}` : text))
      .join(gap);
  }

  /** A run of products and quotients is one fraction, with its sign before it and its loops after it. */
  function run(node: Formula): Piece {
    const { above, below } = sidesOf(node);
    const isNegative = above[0].kind === "negation";
    if (isNegative) above[0] = above[0].operands[0];
    const side = (nodes: readonly Formula[]): string =>
      nodes.length === 1 ? within(nodes[0]) : juxtaposed(nodes.map(pieceOf)) || "1";
    const loops = above.filter((factor) => "counter" in factor);
    const plain = above.filter((factor) => !("counter" in factor));
    const pieces: Piece[] =
      below.length === 0
        ? above.map(pieceOf)
        : [[`\\frac{${side(plain)}}{${side(below)}}`, POWER], ...loops.map(pieceOf)];
    const text = juxtaposed(pieces);
    return isNegative ? [`-${text}`, SUM] : [text, pieces[pieces.length - 1][1] === LOOP ? LOOP : PRODUCT];
  }

  function operation(node: Formula & { kind: "operation" }): Piece {
    const {
      operator,
      operands: [x, y],
    } = node;
    if (operator === "^") return [`${within(x, ATOM)}^{${within(y)}}`, POWER];
    return operator === "+" || operator === "-"
      ? [`${within(x)} ${operator} ${within(y, LOOP)}`, SUM]
      : run(node);
  }

  function call({ name, operands }: Formula & { kind: "call" }): Piece {
    const [x, y] = operands;
    if (name === "factorial") return [`${within(x, ATOM)}!`, POWER];
    if (name === "binomial") return [`\\binom{${within(x)}}{${within(y)}}`, ATOM];
    if (name === "sqrt") return [`\\sqrt{${within(x)}}`, POWER];
    if (name === "gamma") return [`\\Gamma${grouped(within(x))}`, ATOM];
    if (name === "abs") return [`\\left|${within(x)}\\right|`, ATOM];
    if (name === "floor") return [`\\left\\lfloor ${within(x)}\\right\\rfloor`, ATOM];
    return [`\\operatorname{${name}}${grouped(listed(operands))}`, POWER];
  }

  /** The first line that applies holds. */
  function cases(node: Formula): string[] {
    if (node.kind !== "if") return [`${within(node)} & \\text{otherwise}`];
    const [x, y, chosen, other] = node.operands;
    return [
      `${within(chosen)} & \\text{if } ${within(x)} ${RELATIONS[node.relation]} ${within(y)}`,
      ...cases(other),
    ];
  }

  function pieceOf(node: Formula): Piece {
    const [first, second, third] = node.operands;
    switch (node.kind) {
      case "number": {
        const [digits, exponent] = node.text.split(/e/i);
        return exponent === undefined ? [digits, ATOM] : [`${digits} \\cdot 10^{${exponent}}`, PRODUCT];
      }
      case "pi":
        return ["\\pi", ATOM];
      case "infinity":
        return [node.sign > 0 ? "\\infty" : "-\\infty", SUM];
      case "name":
        return [spelt(node.name), ATOM];
      case "element":
        return [`{${spelt(node.name)}}_{${within(first)}}`, ATOM];
      case "negation":
        return [`-${within(first, LOOP)}`, SUM];
      case "operation":
        return operation(node);
      case "call":
        return call(node);
      case "sum":
      case "product": {
        const sign = node.kind === "sum" ? "\\sum" : "\\prod";
        return [
          `${sign}_{${spelt(node.counter)} = ${within(second)}}^{${within(third)}} ${within(first, LOOP)}`,
          LOOP,
        ];
      }
      case "if":
        return [`\\begin{cases} ${cases(node).join(" \\\\ ")} \\end{cases}`, LOOP];
      case "use":
        return [`${spelt(node.definition.name)}${grouped(listed(node.operands))}`, ATOM];
      case "derivative":
        return [
          `\\frac{d^{${node.order}}}{d${spelt(node.variable)}^{${node.order}}} ${within(first, ATOM)}`,
          LOOP,
        ];
    }
  }

  return within(formula);
}
