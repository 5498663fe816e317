/** A family's `bd` as a function in another language. */
import { type FamilyFormulas, PARTS, type Parameter, type Part, requireBd } from "../family/formulas.js";
import { namesIn, nodesIn } from "../formula/names.js";
import type { Formula } from "../formula/tree.js";
import type { Proof } from "../prove/prove.js";
import { listChecks, rangeCheck, scalarChecks } from "./checks.js";
import { innerFunctions } from "./definitions.js";
import { Identifiers } from "./identifiers.js";
import type { Argument, Exported, Language, Lines } from "./languages/language.js";
import { Linear } from "./linear.js";
import { bodyOf, inLoop, linearOf, type Place, type Variable } from "./place.js";
import { Writer } from "./writer.js";

export interface BdFunction extends Omit<Exported, "about"> {
  /** `field` is the family file's name for an argument. */
  readonly arguments: readonly (Argument & { readonly field: string })[];
  /** Whether it is known to take O(n²) operations. */
  readonly isQuadratic: boolean;
}

type Index = "i" | "j";

const ORDER: Parameter = { name: "n", kind: "integer", bounds: { from: 1 } };

const HEADINGS: Record<Part, string> = {
  lower: "The multipliers below the diagonal.",
  pivot: "The pivots.",
  upper: "The multipliers above the diagonal.",
};

/** How many sums and products have terms that change with an index. */
function loopsWith(formula: Formula, index: Index): number {
  return nodesIn(formula).filter((node) => "counter" in node && namesIn(node.operands[0]).includes(index))
    .length;
}

class FunctionWriter {
  private readonly family: FamilyFormulas;
  private readonly language: Language;
  private readonly writer: Writer;
  private readonly variables = new Map<string, Variable>();
  private readonly counters: Record<Index, string>;
  private readonly result: string;

  constructor(family: FamilyFormulas, language: Language, name: string) {
    const identifiers = new Identifiers([...language.reserved, name]);
    this.family = family;
    this.language = language;
    this.writer = new Writer(language, identifiers, family.indexBase);
    for (const { name: own, kind } of [ORDER, ...family.params]) {
      const code = identifiers.lasting(own);
      this.variables.set(own, { code: kind === "integer" ? Linear.of(code) : code, level: 0 });
    }
    this.counters = { i: identifiers.lasting("i"), j: identifiers.lasting("j") };
    this.result = identifiers.lasting("B");
  }

  whole(name: string, positivity: Proof["totalPositivity"]): BdFunction {
    const { family, language, writer, result } = this;
    const bd = requireBd(family);
    const list = family.params.find((each) => each.kind === "list" && each.length.text === "n");
    const given = list ? family.params : [...family.params, ORDER];
    const top = this.section();
    const inner = innerFunctions(Object.values(bd), top, writer);
    const order = list ? [language.constant(this.nameOf("n"), language.length(this.nameOf(list.name)))] : [];
    // The length of a list may depend on any integer.
    const listsLast = family.params.toSorted((a, b) => Number(a.kind === "list") - Number(b.kind === "list"));
    const checks = [ORDER, ...listsLast].flatMap((parameter) => {
      const place = this.section();
      const own =
        parameter.kind === "list"
          ? listChecks(parameter, parameter === list, this.counters.i, place, writer)
          : scalarChecks(parameter, place, writer);
      return [...bodyOf(place), ...own];
    });
    const place = this.section();
    const [rows, columns] = [family.rows, family.columns].map((size) => writer.index(size, place));
    const last = { i: rows.plus(language.firstIndex - 1), j: columns.plus(language.firstIndex - 1) };
    writer.identifiers.endSection();
    writer.identifiers.retireForGood();
    const body = [
      "",
      ...bodyOf(place),
      language.constant(result, language.zeros(rows, columns)),
      ...PARTS.flatMap((part) => this.part(part, bd[part], last)),
      "",
      ...this.rangeChecks(last, positivity),
    ];
    return {
      name,
      arguments: given.map(({ name: field, kind }) => ({ field, kind, name: this.nameOf(field) })),
      checks: [...order, ...checks],
      shared: bodyOf(top),
      inner,
      body,
      result,
      callees: writer.callees,
      isQuadratic: writer.degree <= 2,
    };
  }

  private nameOf(parameter: string): string {
    return `${this.variables.get(parameter)?.code}`;
  }

  private section(): Place {
    return { frames: [{ opening: [], degree: 0 }], variables: this.variables, lines: [] };
  }

  private part(part: Part, formula: Formula, last: Record<Index, Linear>): Lines {
    const place = this.section();
    if (`${linearOf(formula, place)}` === "0") return [];
    if (part === "pivot") this.diagonal(formula, last, place);
    else this.triangle(formula, part === "lower" ? ["i", "j"] : ["j", "i"], last, place);
    this.writer.identifiers.endSection();
    return ["", this.language.comment(HEADINGS[part]), ...bodyOf(place)];
  }

  private diagonal(formula: Formula, last: Record<Index, Linear>, place: Place): void {
    const { language, counters } = this;
    this.loop("i", new Linear(language.firstIndex), this.least(last.i, last.j), place, (row) => {
      const variables = new Map(row.variables).set("j", row.variables.get("i") as Variable);
      this.writer.assign(language.entry(this.result, counters.i, counters.i), formula, { ...row, variables });
    });
  }

  /** Where index `far` is above index `near`. The inner loop is on the one that changes fewer terms. */
  private triangle(formula: Formula, [far, near]: Index[], last: Record<Index, Linear>, place: Place): void {
    const { language, counters } = this;
    const first = new Linear(language.firstIndex);
    const assign = (inner: Place): void =>
      this.writer.assign(language.entry(this.result, counters.i, counters.j), formula, inner);
    if (loopsWith(formula, far) < loopsWith(formula, near)) {
      const next = Linear.of(counters[near]).plus(1);
      this.loop(near, first, last[near], place, (outer) => this.loop(far, next, last[far], outer, assign));
      return;
    }
    const before = Linear.of(counters[far]).plus(-1);
    const end = `${last.i}` === `${last.j}` ? before : this.least(before, last[near]);
    this.loop(far, first.plus(1), last[far], place, (outer) => this.loop(near, first, end, outer, assign));
  }

  private loop(index: Index, first: Linear, last: Linear, place: Place, fill: (inner: Place) => void): void {
    const { language } = this;
    const name = this.counters[index];
    const shift = this.family.indexBase - language.firstIndex;
    const inner = inLoop(place, place.frames.length - 1, index, { name, step: 1 }, shift);
    fill(inner);
    place.lines.push(...language.loop(name, first, last, 1, bodyOf(inner)));
  }

  private least(x: Linear, y: Linear): Linear {
    const gap = x.minus(y);
    if (gap.isConstant) return gap.constant < 0 ? x : y;
    return Linear.of(`${this.language.callee("min")}(${x}, ${y})`);
  }

  /** A zero is an underflow wherever the proof shows the entry to be positive. */
  private rangeChecks(last: Record<Index, Linear>, positivity: Proof["totalPositivity"]): Lines {
    const { language, counters } = this;
    const { i, j } = counters;
    const mayBeZero =
      positivity === "strict" ? undefined : positivity ? [`${i} ${language.words["!="]} ${j}`] : [];
    const first = new Linear(language.firstIndex);
    const check = rangeCheck(language.entry(this.result, i, j), mayBeZero, this.writer);
    return language.loop(i, first, last.i, 1, language.loop(j, first, last.j, 1, check));
  }
}

/** `name` must be an identifier that the language has not reserved. */
export function bdFunction(
  family: FamilyFormulas,
  language: Language,
  name: string,
  proof: Proof,
): BdFunction {
  return new FunctionWriter(family, language, name).whole(name, proof.totalPositivity);
}
