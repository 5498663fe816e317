/**
 * What Octave's `save` writes by default. A variable is lines "# key: value" and then its data, which for a struct, a
 * cell array or a function is a counted list of variables, and for text a counted run of bytes.
 */
import { quoted } from "../../properties/catalogue/declarations/names.js";
import type { Line } from "../input/text.js";
import { container, MAX_NESTING, type Reading, refusal, type Variable } from "./array.js";
import { type OctaveValue, octaveArray, shapeOf } from "./octave-arrays.js";

export const OCTAVE_VARIABLE = /^[ \t]*[#%] name: .+[\r\n]\s*[#%] type: /m;
const KEY = /^[#%] ?(\w+):\s*(.*)$/;

interface Saved extends OctaveValue {
  readonly name: string;
  readonly parts: readonly Saved[];
  /** Whether the file ends before all its parts have come. */
  readonly isCut: boolean;
}

class Scanner {
  private at = 0;
  private number = 1;
  /** A character for each byte. */
  private readonly text: string;

  constructor(bytes: Buffer) {
    const text = bytes.toString("latin1").replace(/^\xef\xbb\xbf/, "");
    // Lengths count a line end as one byte, whatever an editor has made of it.
    this.text = text.replaceAll(/\r\n?|\n/.exec(text)?.[0] ?? "\n", "\n");
  }

  /** The next variable, with all that it holds. */
  variable(depth = 0): Saved | undefined {
    if (depth > MAX_NESTING)
      throw refusal(`the variables are nested more than ${MAX_NESTING} deep`, this.number);
    const stray = this.linesBeforeName().find(({ text }) => KEY.exec(text)?.[1] === "type");
    if (stray)
      throw refusal("this variable has no name, or the text above it has the wrong length", stray.number);
    const heading = this.line();
    if (heading === undefined) return undefined;
    const keys = new Map<string, string>();
    const data: Line[] = [];
    const type = (this.value("type") ?? "unknown").replace(/^global /, "");
    if (type.endsWith("string")) this.passText();
    for (const line of type.endsWith("string") ? [] : this.linesBeforeName()) {
      const [, key, value] = KEY.exec(line.text) ?? [];
      if (key !== undefined) keys.set(key, value);
      else if (!/^[#%]/.test(line.text)) data.push(line);
    }
    const value = { number: heading.number, type, keys, data };
    const count = partCount(value);
    if (!Number.isInteger(count) || count < 0)
      throw refusal(`the size of this ${type} is damaged`, heading.number);
    const parts: Saved[] = [];
    while (parts.length < count) {
      const part = this.variable(depth + 1);
      if (part === undefined) break;
      parts.push(part);
    }
    const name = KEY.exec(heading.text)?.[2] ?? "";
    return { ...value, name, parts, isCut: parts.length < count };
  }

  private passText(): void {
    const rank = this.value("ndims");
    if (rank !== undefined) {
      const lengths = this.line()?.text.split(/\s+/) ?? [];
      this.passBytes(lengths.reduce((product, length) => product * Number(length), 1));
      return;
    }
    for (let rows = Number(this.value("elements") ?? 1); rows > 0 && this.at < this.text.length; rows--)
      this.passBytes(Number(this.value("length")));
  }

  private passBytes(count: number): void {
    if (!Number.isInteger(count) || count < 0)
      throw refusal("the length of this text is damaged", this.number);
    const end = Math.min(this.at + count, this.text.length);
    for (; this.at < end; this.at++) if (this.text[this.at] === "\n") this.number++;
  }

  /** The next line that is not blank, if it is wanted. */
  private line(isWanted: (text: string) => boolean = () => true): Line | undefined {
    for (let { at, number } = this; at < this.text.length; number++) {
      const end = this.text.indexOf("\n", at) + 1 || this.text.length;
      const text = Buffer.from(this.text.slice(at, end), "latin1").toString().trim();
      at = end;
      if (text === "" || text.startsWith("```")) continue;
      if (!isWanted(text)) return undefined;
      [this.at, this.number] = [at, number + 1];
      return { text, number };
    }
    return undefined;
  }

  private value(key: string): string | undefined {
    return KEY.exec(this.line((text) => KEY.exec(text)?.[1] === key)?.text ?? "")?.[2];
  }

  private linesBeforeName(): Line[] {
    const lines: Line[] = [];
    for (;;) {
      const line = this.line((text) => KEY.exec(text)?.[1] !== "name");
      if (line === undefined) return lines;
      lines.push(line);
    }
  }
}

/** How many variables follow that are this one's fields, cells, or captured values. */
function partCount(value: OctaveValue): number {
  const { type, keys } = value;
  if (type === "lazy_index") return 1;
  // A handle to a subfunction lists its parents as a cell array does.
  if (type === "cell" || (type === "function handle" && keys.has("rows")))
    return shapeOf(value).reduce((product, length) => product * length, 1);
  return Number(keys.get("length") ?? 0);
}

function variableOf(saved: Saved, name: string, reading: Reading): Variable {
  const { type, parts, number } = saved;
  const refused = (reason: string): Variable => ({
    name,
    read: () => {
      throw refusal(reason, number);
    },
  });
  const holding = (kind: string, members: readonly (readonly [string, Saved])[]): Variable =>
    container(name, kind, () => members.map(([suffix, part]) => variableOf(part, name + suffix, reading)));
  if (saved.isCut) return refused(`the file ends inside ${name}`);
  if (type === "lazy_index") return variableOf(parts[0], name, reading);
  if (type.endsWith("string")) return container(name, "text");
  if (type === "function handle" || type === "inline function") return container(name, "a function");
  if (type === "cell")
    return holding(
      "a cell array",
      parts.map((part, k) => [`{${k + 1}}`, part]),
    );
  if (type === "scalar struct")
    return holding(
      "a struct",
      parts.map((part) => [`.${part.name}`, part]),
    );
  if (type === "struct") {
    // Each field is a cell array of its values in all the elements.
    const members = parts.flatMap(({ name: field, parts: values }) =>
      values.map((part, k) => [`${values.length === 1 ? "" : `(${k + 1})`}.${field}`, part] as const),
    );
    return holding("a struct", members);
  }
  const array = octaveArray(saved, reading);
  return array
    ? { name, ...array }
    : refused(`a variable of type ${quoted(type)} is not read; save it as full(double(A))`);
}

export function readOctaveText(bytes: Buffer, reading: Reading): Variable[] {
  const scanner = new Scanner(bytes);
  const variables: Variable[] = [];
  for (let saved = scanner.variable(); saved; saved = scanner.variable())
    variables.push(variableOf(saved, saved.name, reading));
  return variables;
}
