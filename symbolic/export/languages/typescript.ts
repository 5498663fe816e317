import {
  type Callee,
  type Exported,
  type Inner,
  indented,
  type Language,
  type Lines,
  wordsIn,
} from "./language.js";

const KEYWORDS = `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof undefined var void while with yield NaN Infinity`;
const USED = "Math Number Array Map RangeError factorial binomial choose key known";

const HELPERS: Partial<Record<Callee, string>> = {
  factorial: `
function factorial(k: number): number {
  let product = 1;
  for (let m = 2; m <= k; m++) product *= m;
  return product;
}`,
  binomial: `
/** For an integer x it is 0 outside Pascal's triangle. */
function binomial(x: number, k: number): number {
  return choose(x, Number.isInteger(x) ? Math.min(k, x - k) : k);
}`,
  choose: `
/** x (x - 1) ... (x - k + 1) / k! */
function choose(x: number, k: number): number {
  let c = k < 0 ? 0 : 1;
  for (let m = 0; m < k; m++) c = (c * (x - m)) / (m + 1);
  return c;
}`,
};

const block = (head: string, body: Lines): Lines => [`${head} {`, ...indented(body), "}"];

function nested({ name, parameters, body, result, memory }: Inner): Lines {
  const head = `function ${name}(${parameters.map((each) => `${each}: number`).join(", ")}): number`;
  if (memory === undefined) return ["", ...block(head, [...body, `return ${result};`])];
  return [
    "",
    `const ${memory} = new Map<string, number>();`,
    ...block(head, [
      `const key = [${parameters.join(", ")}].join();`,
      `const known = ${memory}.get(key);`,
      "if (known !== undefined) return known;",
      ...body,
      `${memory}.set(key, ${result});`,
      `return ${result};`,
    ]),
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
  const typed = given.map((each) => `${each.name}: ${each.kind === "list" ? "readonly number[]" : "number"}`);
  const called = new Set<Callee>([...callees, ...(callees.has("binomial") ? (["choose"] as const) : [])]);
  return [
    ...about.map(TYPESCRIPT.comment),
    ...block(`export function ${name}(${typed.join(", ")}): number[][]`, [
      ...checks,
      ...shared,
      ...inner.flatMap(nested),
      ...body,
      `return ${result};`,
    ]),
    ...[...called].flatMap((callee) => HELPERS[callee] ?? []),
  ];
}

export const TYPESCRIPT: Language = {
  title: "TypeScript",
  firstIndex: 0,
  reserved: wordsIn(`${KEYWORDS} ${USED}`),
  words: { pi: "Math.PI", "^": " ** ", "==": "===", "!=": "!==", and: "&&", or: "||" },
  callee: (name) => (name in HELPERS ? name : name in Math ? `Math.${name}` : undefined),
  isFinite: (x) => `Number.isFinite(${x})`,
  isInteger: (x) => `Number.isInteger(${x})`,
  asIndex: (x) => `(${x})`,
  length: (list) => `${list}.length`,
  element: (list, index) => `${list}[${index}]`,
  lastElement: (list) => `${list}[${list}.length - 1]`,
  entry: (matrix, i, j) => `${matrix}[${i}][${j}]`,
  zeros: (rows, columns) => `Array.from({ length: ${rows} }, () => new Array<number>(${columns}).fill(0))`,
  comment: (text) => `// ${text}`.trimEnd(),
  declare: (name, value) => [value === undefined ? `let ${name}: number;` : `let ${name} = ${value};`],
  constant: (name, value) => `const ${name} = ${value};`,
  assign: (target, value) => `${target} = ${value};`,
  update: (name, operator, value) => `${name} ${operator}= ${value};`,
  append: (list, value) => `${list}.push(${value});`,
  loop: (counter, first, last, step, body) => {
    const rest = step < 0 ? `>= ${last}; ${counter}--` : `< ${last.plus(1)}; ${counter}++`;
    return block(`for (let ${counter} = ${first}; ${counter} ${rest})`, body);
  },
  repeat: (condition, body) => block(`while (${condition})`, body),
  choice: (branches, otherwise) => [
    ...branches.flatMap(([condition, body], k) => [
      `${k ? "} else " : ""}if (${condition}) {`,
      ...indented(body),
    ]),
    ...block("} else", otherwise),
  ],
  require: (condition, message) => [`if (!(${condition})) throw new RangeError("${message}");`],
  file,
};
