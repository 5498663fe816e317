import { FormulaError, type Position } from "./tree.js";

export interface Token {
  readonly kind: "number" | "name" | "symbol" | "end";
  readonly text: string;
  readonly offset: number;
}

/** The position of a character of a formula, which may stand inside a larger file. */
export type Locate = (offset: number) => Position;

const TOKEN =
  /(?<number>(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)|(?<name>[\p{L}_][\p{L}\d_]*)|[<>=!]=|[-+*/^()[\],<>]|(?<stray>\S)/gu;

export function positionIn(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length, column: lines[lines.length - 1].length + 1 };
}

export function tokensOf(text: string, locate: Locate, furtherSymbols: readonly string[] = []): Token[] {
  const tokens = [...text.matchAll(TOKEN)].map(({ 0: found, index, groups = {} }): Token => {
    if (groups.stray && !furtherSymbols.includes(found)) {
      throw new FormulaError(
        "invalid-input",
        locate(index),
        `${JSON.stringify(found)} has no meaning in a formula`,
      );
    }
    return { kind: groups.number ? "number" : groups.name ? "name" : "symbol", text: found, offset: index };
  });
  return [...tokens, { kind: "end", text: "", offset: text.trimEnd().length }];
}

/** A formula with other text in place of some names, all at once. */
export function renamed(text: string, names: Readonly<Record<string, string>>): string {
  return text.replace(TOKEN, (token) => (Object.hasOwn(names, token) ? names[token] : token));
}
