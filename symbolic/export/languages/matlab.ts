/** What MATLAB and Octave both have. */
import { ELEMENTARY } from "../../formula/tree.js";
import { type Exported, type Inner, indented, type Language, type Lines, wordsIn } from "./language.js";

const KEYWORDS = `break case catch classdef continue do else elseif end end_try_catch end_unwind_protect endarguments
  endclassdef endenumeration endevents endfor endfunction endif endmethods endparfor endproperties endspmd endswitch endwhile
  for function global if otherwise parfor persistent return spmd switch try until unwind_protect unwind_protect_cleanup while
  arguments enumeration events methods properties varargin varargout nargin nargout ans`;
const USED = `pi factorial floor min max binomial choose isfinite isreal numel zeros double error containers isKey sprintf key`;

const CHOOSE = `
function c = choose(x, k)
  % x (x - 1) ... (x - k + 1) / k!
  c = double(k >= 0);
  for m = 1:k
    c = c * (x - (m - 1)) / m;
  end
end`;
const BINOMIAL = `
function c = binomial(x, k)
  % For an integer x it is 0 outside Pascal's triangle.
  if x == floor(x)
    k = min(k, x - k);
  end
  c = choose(x, k);
end`;

const block = (head: string, body: Lines): Lines => [head, ...indented(body), "end"];

function nested({ name, parameters, body, result, memory }: Inner): Lines {
  const head = `function ${result} = ${name}(${parameters.join(", ")})`;
  if (memory === undefined) return ["", ...block(head, body)];
  return [
    "",
    ...block(head, [
      `key = sprintf('%.17g ', ${parameters.join(", ")});`,
      ...block(`if isKey(${memory}, key)`, [`${result} = ${memory}(key);`, "return"]),
      ...body,
      `${memory}(key) = ${result};`,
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
  const names = given.map((each) => each.name);
  const helpers = callees.has("binomial") ? [BINOMIAL, CHOOSE] : callees.has("choose") ? [CHOOSE] : [];
  return [
    ...block(`function ${result} = ${name}(${names.join(", ")})`, [
      ...about.map(MATLAB.comment),
      "",
      ...names.map((each) => `${each} = double(${each});`),
      ...checks,
      ...shared,
      ...inner.flatMap(({ memory }) => (memory === undefined ? [] : `${memory} = containers.Map();`)),
      ...body,
      ...inner.flatMap(nested),
    ]),
    ...helpers,
  ];
}

export const MATLAB: Language = {
  title: "MATLAB",
  firstIndex: 1,
  reserved: [...wordsIn(`${KEYWORDS} ${USED}`), ...ELEMENTARY],
  words: { pi: "pi", "^": "^", "==": "==", "!=": "~=", and: "&&", or: "||" },
  callee: (name) => name,
  isFinite: (x) => `isreal(${x}) && isfinite(${x})`,
  isInteger: (x) => `isfinite(${x}) && ${x} == floor(${x})`,
  asIndex: (x) => `(${x})`,
  length: (list) => `numel(${list})`,
  element: (list, index) => `${list}(${index})`,
  lastElement: (list) => `${list}(end)`,
  entry: (matrix, i, j) => `${matrix}(${i}, ${j})`,
  zeros: (rows, columns) => `zeros(${rows}, ${columns})`,
  comment: (text) => `% ${text}`.trimEnd(),
  declare: (name, value) => (value === undefined ? [] : [`${name} = ${value};`]),
  constant: (name, value) => `${name} = ${value};`,
  assign: (target, value) => `${target} = ${value};`,
  update: (name, operator, value) =>
    `${name} = ${name} ${operator} ${/^[\w.^]+(?:\([^()]*\))?$/.test(value) ? value : `(${value})`};`,
  append: (list, value) => `${list}(end + 1) = ${value};`,
  loop: (counter, first, last, step, body) =>
    block(`for ${counter} = ${first}:${step < 0 ? "-1:" : ""}${last}`, body),
  repeat: (condition, body) => block(`while ${condition}`, body),
  choice: (branches, otherwise) => [
    ...branches.flatMap(([condition, body], k) => [`${k ? "elseif" : "if"} ${condition}`, ...indented(body)]),
    ...block("else", otherwise),
  ],
  require: (condition, message) => block(`if ~(${condition})`, [`error('${message}');`]),
  file,
};
