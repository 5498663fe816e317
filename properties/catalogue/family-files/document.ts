import { readFile, stat } from "node:fs/promises";
import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  type Node,
  parseDocument,
  Scalar,
} from "yaml";
import { LastbitError } from "../../../core/error.js";
import { parseFormula } from "../../../symbolic/formula/parse.js";
import type { Locate } from "../../../symbolic/formula/tokens.js";
import {
  type Definition,
  type Formula,
  FormulaError,
  type Position,
} from "../../../symbolic/formula/tree.js";
import { quoted, unknownName } from "../declarations/names.js";

const MAX_BYTES = 200_000;

interface Source {
  readonly file: string;
  /** What the whole is called. */
  readonly noun: string;
  readonly text: string;
  readonly document: Document;
  readonly lines: LineCounter;
}

function positionOf({ file, lines }: Source, offset: number): Position {
  const { line, col } = lines.linePos(offset);
  return { file, line: Math.max(line, 1), column: Math.max(col, 1) };
}

export async function readFamilyText(file: string): Promise<string> {
  try {
    const found = await stat(file);
    if (!found.isFile()) throw new LastbitError("invalid-input", `${file} is not a file`);
    if (found.size > MAX_BYTES)
      throw new LastbitError(
        "too-large",
        `${file} is past the limit of ${MAX_BYTES} bytes for a family file`,
      );
    return (await readFile(file, "utf8")).replace(/^\uFEFF/, "");
  } catch (thrown) {
    if (thrown instanceof LastbitError) throw thrown;
    const { code, message } = thrown as NodeJS.ErrnoException;
    throw new LastbitError(
      "invalid-input",
      `cannot read ${file}: ${code === "ENOENT" ? "there is no such file" : message}`,
    );
  }
}

/** A value in a YAML or JSON file, which knows where it stands. */
export class Written {
  /** Its key, with those above it. */
  readonly path: string;
  private readonly source: Source;
  private readonly node: Node | undefined;
  private readonly offset: number;

  static parse(file: string, text: string, noun = "a family file"): Written {
    const lines = new LineCounter();
    // In the failsafe schema every scalar stays text, so that 0.1 reaches the oracle as one tenth.
    const document = parseDocument(text, { schema: "failsafe", lineCounter: lines, prettyErrors: false });
    const source = { file, noun, text, document, lines };
    const [error] = document.errors;
    if (error) throw new FormulaError("invalid-input", positionOf(source, error.pos[0]), error.message);
    return new Written(source, "", document.contents, 0);
  }

  private constructor(source: Source, path: string, node: unknown, offset: number) {
    this.source = source;
    this.path = path;
    this.node = isAlias(node) ? node.resolve(source.document) : isNode(node) ? node : undefined;
    this.offset = this.node?.range?.[0] ?? offset;
  }

  get at(): Position {
    return positionOf(this.source, this.offset);
  }

  /** Nothing follows its key. */
  get isEmpty(): boolean {
    return this.node === undefined || (isScalar(this.node) && this.node.value === "");
  }

  refusal(message: string): LastbitError {
    return new FormulaError("invalid-input", this.at, `${this.path || this.source.noun} ${message}`);
  }

  entries(): { key: Written; value: Written }[] {
    if (this.isEmpty) return [];
    if (!isMap(this.node)) throw this.refusal("must have keys and values");
    return this.node.items.map((pair) => {
      const key = new Written(this.source, `a key of ${this.path || "the file"}`, pair.key, this.offset);
      const path = this.path ? `${this.path}.${key.text()}` : key.text();
      return { key, value: new Written(this.source, path, pair.value, key.offset) };
    });
  }

  fields<const Key extends string>(...keys: Key[]): Partial<Record<Key, Written>> {
    const entries = this.entries().map(({ key, value }) => {
      if (keys.includes(key.text() as Key)) return [key.text(), value];
      throw new FormulaError("invalid-input", key.at, unknownName("key", key.text(), keys).message);
    });
    return Object.fromEntries(entries);
  }

  items(least: number, most = least): Written[] {
    if (!isSeq(this.node) || this.node.items.length < least || this.node.items.length > most)
      throw this.refusal(`must be a list of ${least}${most > least ? ` to ${most}` : ""}`);
    return this.node.items.map(
      (item, k) => new Written(this.source, `${this.path}[${k}]`, item, this.offset),
    );
  }

  text(): string {
    if (this.isEmpty) throw this.refusal("is empty");
    if (!isScalar(this.node)) throw this.refusal("must be text or a number");
    return String(this.node.value);
  }

  oneOf<const Label extends string>(...labels: Label[]): Label {
    const label = labels.find((known) => known === this.text());
    if (label === undefined)
      throw this.refusal(`must be ${labels.join(" or ")}, but is ${quoted(this.text())}`);
    return label;
  }

  formula(names: readonly string[], definitions: readonly Definition[] = []): Formula {
    return parseFormula(this.text(), names, this.locator(), definitions);
  }

  locator(): Locate {
    const offsets = this.offsets();
    return (offset) => positionOf(this.source, offsets[offset]);
  }

  /** Where each character of the text, and its end, stands in the file. YAML drops quotes, escapes and blanks only. */
  private offsets(): number[] {
    const { text } = this.source;
    const { type } = this.node as Scalar;
    const isBlock = type === Scalar.BLOCK_FOLDED || type === Scalar.BLOCK_LITERAL;
    const blanks = /(?:\s|\\[ntr\s]?)*/y;
    let cursor = isBlock ? text.indexOf("\n", this.offset) : this.offset + (type === Scalar.PLAIN ? 0 : 1);
    return `${this.text()} `.split("").map((character) => {
      if (/\s/.test(character)) return cursor;
      blanks.lastIndex = cursor;
      cursor += (blanks.exec(text)?.[0].length ?? 0) + 1;
      return cursor - 1;
    });
  }
}
