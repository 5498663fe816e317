/** The ways in which a right program can differ from lastbit's conventions, and how each is bridged. */

import type { Case } from "../../core/case.js";
import { transposed } from "../../core/lists.js";
import { isRecord, mapValues } from "../../core/record.js";
import { kindOf } from "../../properties/catalogue/declarations/kind.js";
import type { Question } from "../../properties/judge/question.js";
import { firstIndexIn, type Language, substituted } from "./call.js";

export interface Convention {
  readonly name: string;
  /** What the program does, after "The program". */
  readonly habit: string;
  /** The case as the program expects it, and its result as lastbit does. undefined where there is no such thing. */
  readonly onCase?: (record: Case) => Case | undefined;
  readonly onResult?: (result: unknown) => unknown;
  /** The same bridge, built into a call. */
  readonly onCall?: (call: string, language: Language) => string;
}

type Spellings = Readonly<Record<Language, (call: string) => string>>;

const isRows = (value: unknown): value is unknown[][] =>
  Array.isArray(value) && value.length > 0 && value.every(Array.isArray);

const TRANSPOSED: Convention = {
  name: "transposed",
  habit: "returns the transpose: lastbit takes a matrix by its rows, and vectors as rows",
  onResult: (result) => (isRows(result) ? transposed(result) : undefined),
  onCall: (call, language) =>
    ({
      python: `np.transpose(${call})`,
      octave: `transpose(${call})`,
      julia: `permutedims(${call})`,
      javascript: `((a) => Array.from(a[0], (_, j) => Array.from(a, (row) => row[j])))(${call})`,
    })[language],
};

const REVERSALS: Spellings = {
  python: (call) => `np.flip(${call}, 0)`,
  octave: (call) => `flip(${call})`,
  julia: (call) => `reverse(${call}, dims=1)`,
  javascript: (call) => `Array.from(${call}).reverse()`,
};

const REVERSED: Convention = {
  name: "reversed",
  habit: "lists its answer in the opposite order",
  onResult: (result) => (Array.isArray(result) ? result.toReversed() : undefined),
  onCall: (call, language) => REVERSALS[language](call),
};

const REVERSED_COLUMNS: Convention = {
  name: "transposed-reversed",
  habit: "returns vectors as columns, and in the opposite order",
  onResult: (result) => REVERSED.onResult?.(TRANSPOSED.onResult?.(result)),
  onCall: (call, language) => REVERSALS[language](TRANSPOSED.onCall?.(call, language) ?? call),
};

const MIRRORED: Convention = {
  name: "mirrored",
  habit: "has its columns in the opposite order",
  onResult: (result) => (isRows(result) ? result.map((row) => row.toReversed()) : undefined),
  onCall: (call, language) =>
    ({
      python: `np.fliplr(${call})`,
      octave: `fliplr(${call})`,
      julia: `reverse(${call}, dims=2)`,
      javascript: `Array.from(${call}, (row) => Array.from(row).reverse())`,
    })[language],
};

/** Entry (i, j) changes its sign `flips` times. The text is that formula in all four languages, but for Octave's dots. */
function resigned(
  name: string,
  of: string,
  text: string,
  flips: (i: number, j: number) => number,
): Convention {
  const dotted = text.replaceAll("*", ".*");
  const spellings: Spellings = {
    python: (call) =>
      `(lambda b: b * np.fromfunction(lambda i, j: (-1.0) ** (${text}), np.shape(b)))(${call})`,
    octave: (call) =>
      `(@(b) b .* (@(i, j) (-1) .^ (${dotted}))(transpose(0:size(b, 1) - 1), 0:size(b, 2) - 1))(${call})`,
    julia: (call) => `(b -> b .* [(-1)^(${text}) for i in 0:size(b, 1)-1, j in 0:size(b, 2)-1])(${call})`,
    javascript: (call) => `Array.from(${call}, (row, i) => Array.from(row, (x, j) => x * (-1) ** (${text})))`,
  };
  return {
    name,
    habit: `returns ${of} ${name}, with the signs J = diag(1, −1, 1, …), where the problem concerns A itself`,
    onResult: (result) =>
      isRows(result)
        ? result.map((row, i) => row.map((x, j) => (flips(i, j) % 2 ? -Number(x) : x)))
        : undefined,
    onCall: (call, language) => spellings[language](call),
  };
}

/** Signs on the rows of a matrix pass to its pivots and negate the multipliers under them. So too for the columns. */
export const SIGNS_OF_A_BD = [
  resigned("JAJ", "the BD of", "i != j", (i, j) => Number(i !== j)),
  resigned("AJ", "the BD of", "(i < j) + (i == j) * i", (i, j) => (i === j ? i : Number(i < j))),
  resigned("JA", "the BD of", "(i > j) + (i == j) * i", (i, j) => (i === j ? i : Number(i > j))),
];

const CHECKERBOARD = resigned("JAJ", "the answer for", "i + j", (i, j) => i + j);

const DEGREE: Convention = {
  name: "degree",
  habit: "takes n as the degree, where lastbit's n is the order, which is one more",
  onCase: (record) =>
    typeof record.params?.n === "number"
      ? { ...record, params: { ...record.params, n: record.params.n - 1 } }
      : undefined,
  onCall: (call) => substituted(call, ["n"], () => "n - 1"),
};

const negative = (value: unknown): unknown => {
  if (Array.isArray(value)) return value.map(negative);
  return isRecord(value) ? mapValues(value, negative) : -Number(value);
};

/** Those that a problem declares. */
const DECLARED = {
  negated: {
    name: "negated",
    habit: "solves the equation with the other sign of c",
    onResult: negative,
    onCall: (call, language) => (language === "javascript" ? call : substituted(call, ["c"], () => "-c")),
  },
  descending: {
    name: "descending",
    habit: "takes the leading coefficient first, where lastbit gives the constant term first",
    onCase: (record) => ({
      ...record,
      params: mapValues({ ...record.params }, (list) => REVERSED.onResult?.(list) ?? list),
    }),
    onCall: (call, language) => substituted(call, ["coefficients"], REVERSALS[language]),
  },
} satisfies Record<string, Convention>;

function otherIndices(names: readonly string[], given: 0 | 1): Convention {
  const shifted = (name: string, language: Language): string =>
    ({
      python: `[k + 1 for k in ${name}]`,
      javascript: `${name}.map((k) => k + 1)`,
      octave: `${name} - 1`,
      julia: `${name} .- 1`,
    })[language];
  return {
    name: `indices-from-${1 - given}`,
    habit: `counts ${names.join(" and ")} from ${1 - given}, where it is given them from ${given}`,
    onCase: (record) => ({
      ...record,
      ...Object.fromEntries(
        names.map((name) => [name, (record[name] as number[] | undefined)?.map((k) => k + 1)]),
      ),
    }),
    onCall: (call, language) => substituted(call, names, (name) => shifted(name, language)),
  };
}

/** Those worth trying on a question, the likeliest first. A command has no language. */
export function conventionsFor({ problem, family, record }: Question, language?: Language): Convention[] {
  const indices = Object.entries(problem.fields ?? {})
    .filter(([name, field]) => kindOf(field).role === "index" && Array.isArray(record[name]))
    .map(([name]) => name);
  // Where a family has no signs, a checkerboard of them is a slip and no convention.
  const signs = [...SIGNS_OF_A_BD, ...(family.formulas?.signs === "JAJ" ? [CHECKERBOARD] : [])];
  return [
    ...(problem.otherConvention ? [DECLARED[problem.otherConvention]] : []),
    TRANSPOSED,
    REVERSED,
    REVERSED_COLUMNS,
    MIRRORED,
    ...signs.filter((each) => (each === CHECKERBOARD) !== (record.problem === "bd")),
    DEGREE,
    ...(indices.length > 0 ? [otherIndices(indices, language ? firstIndexIn(language) : 0)] : []),
  ];
}
