/** Matrices as they are typed or printed in MATLAB, Julia, Python and Mathematica. Nothing is evaluated. */
import { quoted } from "../../properties/catalogue/declarations/names.js";
import type { Line } from "../input/text.js";
import {
  type Entry,
  entryCount,
  fromColumns,
  type NumericArray,
  type Reading,
  refusal,
  type Variable,
} from "./array.js";
import { ALL_EXACT, Numerals, withPartsJoined } from "./numerals.js";

/** A line that opens a literal, which a header such as "[m],[s]" does not. */
export const OPENS_LITERAL =
  /^(?:\w+\s*=\s*)?(?:[\w.]+\(\s*)?[[{]\s*(?:$|[-+−.\d[\]{%#]|\([-+\d.e]+j\)|(?:Fraction|Rational|np\.\w+)\()/;

const TOKEN = /[[\]{}(),;=']|[^\s[\]{}(),;=']+/g;
const CONSTRUCTOR = /^(?:\w+\.)?(?:array|asarray|matrix|Matrix)$/;
const CLOSING: Record<string, string> = { "[": "]", "{": "}" };
const MAX_DEPTH = 2;

interface Token {
  readonly text: string;
  readonly number: number;
}

/** Without MATLAB's %{ … %} and Julia's #= … =#, which both nest. */
function outsideBlockComments(lines: readonly Line[]): Line[] {
  const hasJuliaBlock = lines.some(({ text }) => /(?<![#=])=#$|^=#/.test(text));
  const marks = hasJuliaBlock ? /(^[%#][{}]$|#=|=#)/ : /(^[%#][{}]$)/;
  let depth = 0;
  return lines.flatMap(({ text, number }) => {
    const kept = text.split(marks).filter((piece, k) => {
      if (k % 2 === 1) depth = Math.max(0, depth + (/[{=]$/.test(piece) ? 1 : -1));
      return k % 2 === 0 && depth === 0;
    });
    return kept.length > 0 ? [{ text: kept.join(" ").trim(), number }] : [];
  });
}

/** Each line's words and marks, with "\n" after it unless "..." continues it. */
function tokensOf(lines: readonly Line[]): Token[] {
  // In MATLAB [2 +3j] has two entries. NumPy writes both parts of every entry.
  const isNumPy = lines.some(({ text }) => /\[\[|array\(|\d\.j/.test(text));
  return lines.flatMap(({ text, number }) => {
    const code = withPartsJoined(text)
      // NumPy pads a real part, as in "2. +0.j", and Python puts a complex number in parentheses.
      .replace(/(?<=[\d.]) +(?=[+-][\d.]+(?:e[+-]\d+)? *j)/g, isNumPy ? "" : "$&")
      .replace(/(?:\bnp\.complex128)?\(([-+\d.e]+j)\)/g, "$1")
      .replace(/\(\*.*?\*\)|[%#].*|^(?:import|from) .*/g, "")
      .replace(/\b(?:Fraction|Rational)\((-?\d+), *(\d+)\)/g, "$1//$2")
      .replace(/\bnp\.(?:float|int)64\(([^()]*)\)/g, "$1")
      .replace(/ ?(\/\/?) ?/g, "$1")
      .replace(/`[\d.]*/g, "");
    if (/\.\.\.,|[[\s]\.\.\.\s+[-\d]/.test(code) || (code === "..." && lines[0].text.includes("[[")))
      throw refusal('"..." leaves entries out; save the array with np.save', number);
    const words = code.replace(/\.\.\..*/, "").match(TOKEN) ?? [];
    return [...words, ...(code.includes("...") ? [] : ["\n"])].map((word) => ({ text: word, number }));
  });
}

class Parser {
  private at = 0;
  private readonly tokens: readonly Token[];

  constructor(tokens: readonly Token[]) {
    this.tokens = tokens;
  }

  variables(reading: Reading): Variable[] {
    const variables: Variable[] = [];
    for (this.skip("\n", ";"); this.at < this.tokens.length; this.skip("\n", ";"))
      variables.push(this.statement(reading));
    return variables;
  }

  /** Such as `A = np.array([…])` or `b = […]';`. */
  private statement(reading: Reading): Variable {
    const name = this.tokens[this.at + 1]?.text === "=" ? this.next().text : "";
    this.skip("=", "\n");
    const isCall = CONSTRUCTOR.test(this.peek());
    if (isCall) {
      this.next();
      this.expect("(");
      this.skip("\n");
    }
    const start = this.at;
    const rows = this.rows(1, isCall);
    const texts = this.tokens.slice(start, this.at).map(({ text }) => text);
    // With a semicolon it is MATLAB or Julia, where brackets in one row are joined and not stacked.
    if (texts.includes(";") && /\] (?:, )?\[/.test(texts.join(" ")))
      throw refusal(
        "blocks that stand side by side are not read; write each row out",
        this.tokens[start].number,
      );
    const dtype = isCall ? this.endOfCall() : undefined;
    const isTransposed = this.skip("'", ".T") % 2 === 1;
    if (this.at < this.tokens.length) this.expect("\n", ";");

    const isPython = isCall || (texts.includes("[", 1) && !texts.includes(";"));
    // One float makes floats of all the integers in a NumPy array.
    const integers = isPython && !dtype && rows.flat().every(({ text }) => /^[-\d]+(?:\/\/\d+)?$/.test(text));
    const exactness = texts[0] === "{" ? ALL_EXACT : { integers, fractions: false };
    const read = (): NumericArray => {
      const array = arrayOf(
        rows,
        new Numerals(reading, exactness),
        /^(?:float32|complex64)$/.test(dtype ?? ""),
      );
      return isTransposed ? { ...array, ...fromColumns(array.shape.toReversed(), array.entries) } : array;
    };
    return { name, read };
  }

  /** A bracket's rows. Inner brackets are rows; without any, a semicolon or in MATLAB a line end closes one. */
  private rows(depth: number, isPython: boolean): Token[][] {
    const opening = this.expect("[", "{");
    if (depth > MAX_DEPTH) throw refusal("the lists are nested deeper than a matrix", opening.number);
    const lines: Token[][] = [[]];
    const inner: Token[][] = [];
    const closesAtLineEnd = depth === 1 && opening.text === "[" && !isPython;
    for (let isSeparated = true; this.peek() !== CLOSING[opening.text]; ) {
      if (this.peek() === opening.text) {
        for (const row of this.rows(depth + 1, isPython)) inner.push(row);
        isSeparated = false;
        continue;
      }
      const token = this.next();
      const row = lines[lines.length - 1];
      if (token.text === ";" || (token.text === "\n" && closesAtLineEnd)) {
        lines.push([]);
      } else if (token.text === ",") {
        if (isSeparated) throw refusal("an entry is missing before a comma", token.number);
        isSeparated = true;
      } else if (token.text !== "\n") {
        if (/^[[\]{}()=']$/.test(token.text) || (opening.text === "{" && !isSeparated))
          throw unexpected(token);
        row.push(token);
        isSeparated = false;
      }
    }
    this.next();
    const own = lines.filter((row) => row.length > 0);
    if (inner.length > 0 && own.length > 0) throw unexpected(own[0][0]);
    return inner.length > 0 ? inner : own;
  }

  private endOfCall(): string | undefined {
    this.skip(",", "\n");
    let dtype: string | undefined;
    if (this.skip("dtype") > 0) {
      this.expect("=");
      this.skip("'");
      const token = this.next();
      dtype = token.text.replace(/^\w+\.|"/g, "");
      if (
        !["float", "float64", "double", "float32", "complex", "complex128", "complex64", "object"].includes(
          dtype,
        )
      )
        throw refusal(`the dtype ${quoted(dtype)} is not read; leave it out, or use np.save`, token.number);
      this.skip("'", ",", "\n");
    }
    this.expect(")");
    return dtype === "object" ? undefined : dtype;
  }

  private peek(): string {
    return this.tokens[this.at]?.text ?? "";
  }

  private next(): Token {
    if (this.at >= this.tokens.length) throw refusal("the text ends before its brackets close");
    return this.tokens[this.at++];
  }

  private expect(...texts: string[]): Token {
    const token = this.next();
    if (texts.includes(token.text)) return token;
    throw unexpected(token);
  }

  /** Passes over these tokens, and counts them. */
  private skip(...texts: string[]): number {
    const start = this.at;
    while (texts.includes(this.peek())) this.at++;
    return this.at - start;
  }
}

function unexpected({ text, number }: Token): Error {
  return refusal(
    `${quoted(text)} is not expected here: a literal holds plain numbers and fractions only`,
    number,
  );
}

function inSingle(x: Entry): Entry {
  if (typeof x === "object") return { re: Math.fround(Number(x.re)), im: Math.fround(Number(x.im)) };
  return typeof x === "number" ? Math.fround(x) : x;
}

function arrayOf(rows: readonly Token[][], numerals: Numerals, isSingle: boolean): NumericArray {
  const shape = [rows.length, rows[0]?.length ?? 0];
  entryCount(shape);
  const entries = rows.flatMap((row) => {
    const read = row.map(({ text, number }): Entry => numerals.read(text, number));
    if (row.length === shape[1]) return read;
    throw refusal(`this row has ${row.length} entries, but the first has ${shape[1]}`, row[0].number);
  });
  numerals.noteShortDigits();
  return {
    shape,
    entries: isSingle ? entries.map(inSingle) : entries,
    isSingle,
  };
}

export function readLiterals(lines: readonly Line[], reading: Reading): Variable[] {
  const variables = new Parser(tokensOf(outsideBlockComments(lines))).variables(reading);
  // Several that have no names go by their places.
  return variables.length === 1
    ? variables
    : variables.map(({ name, read }, k) => ({ name: name || `${k + 1}`, read }));
}
