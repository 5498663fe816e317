import { basename, extname } from "node:path";
import { LastbitError } from "../../../core/error.js";
import {
  type BdFormulas,
  type FamilyFormulas,
  factorOutline,
  integerEnds,
  type MatrixFactor,
  type MatrixFormulas,
  namesOf,
  type Outline,
  PARTS,
  type Parameter,
  SIGNS,
  VARIABLE,
} from "../../../symbolic/family/formulas.js";
import { parseFormula, RESERVED_FUNCTIONS } from "../../../symbolic/formula/parse.js";
import { attempt } from "../../../symbolic/formula/time-limit.js";
import { type Definition, type Formula, FormulaError } from "../../../symbolic/formula/tree.js";
import { quoted } from "../declarations/names.js";
import { boundsOf } from "./bounds.js";
import { Written } from "./document.js";

const NAME = /^\p{L}[\p{L}\d_]*$/u;
const RESERVED = ["i", "j", "n"];
const KINDS = ["collocation", "wronskian", "gram"] as const;

/** Parses a formula that may use the parameters, the defined functions, n and these further names. */
type Read = (written: Written, ...further: string[]) => Formula;

export function nameIn(key: Written, name: string, taken: readonly string[]): string {
  if (!NAME.test(name))
    throw key.refusal(`has ${quoted(name)} where a name of letters, digits and _ belongs`);
  if (taken.includes(name) || name in Object.prototype)
    throw key.refusal(`has the name "${name}", which is taken`);
  return name;
}

/** What a key that is left out stands for. */
function usual(text: string, parent: Written): Formula {
  return parseFormula(text, ["n"], () => parent.at);
}

function parameterOf(
  name: string,
  written: Written,
  earlier: readonly Parameter[],
  { all, integers }: Record<"all" | "integers", readonly string[]>,
): Parameter {
  const { list, length, integer, ...ends } = written.fields(
    "list",
    "length",
    "integer",
    "above",
    "from",
    "below",
    "to",
  );
  const { bounds, named } = boundsOf(written, ends, earlier, all);
  if (length && !list) throw written.refusal('has a length, and so needs "list"');
  if (integer?.oneOf("true", "false") === "true") {
    const range = integerEnds(bounds);
    if (named) throw written.refusal("is an integer, whose bounds must be numbers");
    if (list) throw written.refusal("is a list of integers, which is not supported");
    if (!Number.isSafeInteger(range.low) || range.low > range.high)
      throw written.refusal("needs a lower bound, and an integer within its bounds");
    return { name, kind: "integer", bounds };
  }
  if (!list) return { name, kind: "scalar", bounds, named };
  const ordering = list.oneOf("increasing", "decreasing", "unordered");
  return {
    name,
    kind: "list",
    bounds,
    named,
    ordering,
    length: length?.formula(["n", ...integers]) ?? usual("n", written),
  };
}

function parametersOf(written: Written | undefined): Parameter[] {
  const entries = written?.entries() ?? [];
  const integers = entries
    .filter(({ value }) =>
      value.entries().some((field) => field.key.text() === "integer" && field.value.text() === "true"),
    )
    .map(({ key }) => key.text());
  const all = entries.map(({ key }) => nameIn(key, key.text(), RESERVED));
  const params: Parameter[] = [];
  for (const [k, { value }] of entries.entries())
    params.push(parameterOf(all[k], value, params, { all, integers }));
  return params;
}

/** Each key is a signature such as "f(k, m)". The bodies are parsed last, as they may call one another. */
function definitionsOf(written: Written | undefined, names: readonly string[]): Definition[] {
  const definitions: Definition[] = [];
  const bodies: Formula[] = [];
  const entries = written?.entries() ?? [];
  for (const [k, { key }] of entries.entries()) {
    const [, name, list] = /^([^()]*)\(([^()]*)\)$/.exec(key.text()) ?? [];
    if (name === undefined)
      throw key.refusal(`must have the form f(k) or f(k, m), but is ${quoted(key.text())}`);
    const taken = names.map((known) => known.replace("[]", ""));
    const indices = list
      .split(",")
      .map((index, place, all) =>
        nameIn(key, index.trim(), [...taken, ...all.slice(0, place).map((other) => other.trim())]),
      );
    definitions.push({
      name: nameIn(key, name.trim(), [...RESERVED_FUNCTIONS, ...definitions.map((other) => other.name)]),
      indices,
      body: () => bodies[k],
    });
  }
  bodies.push(
    ...entries.map(({ value }, k) => value.formula([...names, ...definitions[k].indices], definitions)),
  );
  return definitions;
}

type MatrixKeys = Partial<Record<"entry" | "basis" | "weight" | (typeof KINDS)[number], Written>>;

/** An end of an interval. A parameter that is named inf keeps its meaning. */
function endOf(written: Written, side: 1 | -1, read: Read): Formula {
  const [text, sign] = /^([+-]?)\.?inf(?:inity)?$/i.exec(written.text()) ?? [];
  const own = text === undefined ? read(written) : attempt(() => read(written));
  if (!(own instanceof LastbitError)) return own;
  if ((sign === "-") !== side < 0) throw written.refusal(`must be a number or ${side < 0 ? "-inf" : "inf"}`);
  return { kind: "infinity", sign: side, operands: [], at: written.at, text: written.text() };
}

function matrixOf(root: Written, keys: MatrixKeys, read: Read): MatrixFormulas {
  const { entry, basis: functions, collocation, wronskian, gram, weight } = keys;
  const kinds = KINDS.filter((kind) => keys[kind]);
  if (weight && !gram) throw weight.refusal('is for "gram" only');
  if (entry && !functions && kinds.length === 0) return { kind: "entry", entry: read(entry, "i", "j") };
  if (functions && !entry && kinds.length === 1) {
    const basis = read(functions, VARIABLE, "j");
    if (collocation) return { kind: "collocation", basis, node: read(collocation, "i") };
    if (wronskian) return { kind: "wronskian", basis, point: read(wronskian) };
    const interval = (gram as Written).items(2).map((end, side) => endOf(end, side === 0 ? -1 : 1, read));
    return { kind: "gram", basis, interval, weight: weight ? read(weight, VARIABLE) : usual("1", root) };
  }
  throw root.refusal(`needs either "entry", or "basis" and one of ${KINDS.join(", ")}`);
}

function bdOf(written: Written, read: Read): BdFormulas {
  const parts = written.fields(...PARTS);
  const formulaFor = (part: (typeof PARTS)[number]): Formula => {
    if (parts[part] === undefined) throw written.refusal(`has no "${part}"`);
    return read(parts[part], "i", "j");
  };
  return { lower: formulaFor("lower"), pivot: formulaFor("pivot"), upper: formulaFor("upper") };
}

const MATRIX_KEYS = ["entry", "basis", ...KINDS, "weight", "bd"] as const;
const MAX_FACTORS = 8;

function factorsOf(written: Written, whole: Outline, read: Read): MatrixFactor[] {
  return written.items(2, MAX_FACTORS).map((item, place) => {
    const keys = item.fields(...MATRIX_KEYS, "signs", "transpose");
    if (!keys.bd) throw item.refusal('has no "bd"');
    const transpose = keys.transpose?.oneOf("true", "false") === "true";
    return {
      ...factorOutline(whole, place, transpose),
      signs: keys.signs?.oneOf(...SIGNS),
      matrix: matrixOf(item, keys, read),
      bd: bdOf(keys.bd, read),
      transpose,
    };
  });
}

const OUTLINE_KEYS = ["name", "summary", "source", "params", "rows", "columns", "signs"] as const;
const FORMULA_KEYS = ["indexBase", "define", ...MATRIX_KEYS, "factors", "claim"] as const;

function outlineOf(
  file: string,
  root: Written,
  keys: Partial<Record<(typeof OUTLINE_KEYS)[number] | "indexBase", Written>>,
): Outline {
  const params = parametersOf(keys.params);
  const integers = namesOf(params.filter(({ kind }) => kind === "integer"));
  return {
    name: keys.name?.text() ?? basename(file, extname(file)),
    summary: keys.summary?.text(),
    source: keys.source?.text(),
    indexBase: Number(keys.indexBase?.oneOf("0", "1") ?? 0),
    params,
    rows: keys.rows?.formula(integers) ?? usual("n", root),
    columns: keys.columns?.formula(integers) ?? usual("n", root),
    signs: keys.signs?.oneOf(...SIGNS),
  };
}

/** The keys that a definition by functions shares with a family file. */
export function parseOutline(file: string, text: string): Outline {
  const root = Written.parse(file, text);
  return outlineOf(file, root, root.fields(...OUTLINE_KEYS));
}

/** Reads an object as `parse` reads a file. */
export function parseObject<T>(file: string, stated: object, parse: (file: string, text: string) => T): T {
  try {
    return parse(file, JSON.stringify(stated));
  } catch (thrown) {
    // A position in that JSON is none in the module.
    throw thrown instanceof FormulaError
      ? new LastbitError(thrown.code, `${file}: ${thrown.reason}`)
      : thrown;
  }
}

/** The family that the text of a YAML or JSON file states. Every error names its line and column. */
export function parseFamilyFile(file: string, text: string): FamilyFormulas {
  const root = Written.parse(file, text);
  const keys = root.fields(...OUTLINE_KEYS, ...FORMULA_KEYS);
  if (keys.bd && keys.factors) throw root.refusal('has both "bd" and "factors"');
  const outline = outlineOf(file, root, keys);
  const names = namesOf(outline.params);
  const definitions = definitionsOf(keys.define, [...new Set([...names, ...(keys.basis ? [VARIABLE] : [])])]);
  const read: Read = (written, ...further) =>
    written.formula([...new Set([...further, ...names])], definitions);
  return {
    ...outline,
    matrix: matrixOf(root, keys, read),
    bd: keys.bd && bdOf(keys.bd, read),
    factors: keys.factors && factorsOf(keys.factors, outline, read),
    claim: keys.claim && read(keys.claim),
  };
}
