/** Python 3.9, with its standard library only. */
import {
  type Callee,
  type Exported,
  type Inner,
  indented,
  type Language,
  type Lines,
  wordsIn,
} from "./language.js";

const KEYWORDS = `False None True and as assert async await break class continue def del elif else except finally for from
  global if import in is lambda nonlocal not or pass raise return try while with yield`;
const USED = "math functools abs min max binomial choose len range round float int list map ValueError";
const UNQUALIFIED: readonly Callee[] = ["abs", "min", "max", "binomial", "choose"];

const CHOOSE = `

def choose(x, k):
    """x (x - 1) ... (x - k + 1) / k!"""
    c = float(k >= 0)
    for m in range(k):
        c = c * (x - m) / (m + 1)
    return c`;
const BINOMIAL = `

def binomial(x, k):
    """For an integer x it is 0 outside Pascal's triangle."""
    if x != round(x):
        return choose(x, k)
    return math.comb(round(x), k) if 0 <= k <= x else 0`;

const block = (head: string, body: Lines): Lines => [`${head}:`, ...indented(body, 4)];

const CONVERSIONS = {
  list: (name: string) => [`${name} = list(map(float, ${name}))`],
  scalar: (name: string) => [`${name} = float(${name})`],
};

function nested({ name, parameters, body, result, memory }: Inner): Lines {
  return [
    "",
    ...(memory === undefined ? [] : ["@functools.cache"]),
    ...block(`def ${name}(${parameters.join(", ")})`, [...body, `return ${result}`]),
  ];
}

function file({
  name,
  arguments: given,
  about,
  checks,
  shared,
  inner,
  body,
  result,
  callees,
}: Exported): Lines {
  const [summary, ...rest] = about;
  const helpers = callees.has("binomial") ? [BINOMIAL, CHOOSE] : callees.has("choose") ? [CHOOSE] : [];
  return [
    ...(inner.some(({ memory }) => memory) ? ["import functools"] : []),
    "import math",
    "",
    "",
    ...block(`def ${name}(${given.map((each) => each.name).join(", ")})`, [
      `"""${summary}"""`,
      ...rest.map(PYTHON.comment),
      "",
      ...given.flatMap((each) => (each.kind === "integer" ? [] : CONVERSIONS[each.kind](each.name))),
      ...checks,
      // NumPy's integers would overflow in silence.
      ...given.flatMap((each) => (each.kind === "integer" ? `${each.name} = int(${each.name})` : [])),
      ...shared,
      ...inner.flatMap(nested),
      ...body,
      `return [list(map(float, row)) for row in ${result}]`,
    ]),
    ...helpers,
  ];
}

export const PYTHON: Language = {
  title: "Python",
  firstIndex: 0,
  reserved: wordsIn(`${KEYWORDS} ${USED}`),
  words: { pi: "math.pi", "^": " ** ", "==": "==", "!=": "!=", and: "and", or: "or" },
  callee: (name) => (UNQUALIFIED.includes(name) ? name : `math.${name}`),
  isFinite: (x) => `math.isfinite(${x})`,
  isInteger: (x) => `float(${x}).is_integer()`,
  asIndex: (x) => `round(${x})`,
  length: (list) => `len(${list})`,
  element: (list, index) => `${list}[${index}]`,
  lastElement: (list) => `${list}[-1]`,
  entry: (matrix, i, j) => `${matrix}[${i}][${j}]`,
  zeros: (rows, columns) => `[[0.0 for _ in range(${columns})] for _ in range(${rows})]`,
  comment: (text) => `# ${text}`.trimEnd(),
  declare: (name, value) => (value === undefined ? [] : [`${name} = ${value}`]),
  constant: (name, value) => `${name} = ${value}`,
  assign: (target, value) => `${target} = ${value}`,
  update: (name, operator, value) => `${name} ${operator}= ${value}`,
  append: (list, value) => `${list}.append(${value})`,
  loop: (counter, first, last, step, body) =>
    block(`for ${counter} in range(${first}, ${last.plus(step)}${step < 0 ? ", -1" : ""})`, body),
  repeat: (condition, body) => block(`while ${condition}`, body),
  choice: (branches, otherwise) => [
    ...branches.flatMap(([condition, body], k) => block(`${k ? "elif" : "if"} ${condition}`, body)),
    ...block("else", otherwise),
  ],
  require: (condition, message) => block(`if not (${condition})`, [`raise ValueError("${message}")`]),
  file,
};
