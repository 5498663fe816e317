import { createReadStream } from "node:fs";
import { LastbitError } from "../../core/error.js";

/** Past this a line cannot be a case within any limit on order, and would exhaust the memory. */
const MAX_LINE_LENGTH = 2 ** 28;

export interface Line {
  /** From 1. */
  readonly number: number;
  readonly text: string;
}

export function sourceName(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** PowerShell and Notepad write UTF-16 with a byte order mark. A decoder drops any such mark by itself. */
export function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : "utf-8";
}

/** A file's content as it arrives. "-" is standard input. */
export async function* bytesOf(path: string): AsyncGenerator<Buffer> {
  try {
    yield* path === "-" ? process.stdin : createReadStream(path);
  } catch (thrown) {
    const { code, message } = thrown as NodeJS.ErrnoException;
    const reasons: Record<string, string> = { ENOENT: "there is no such file", EISDIR: "it is a folder" };
    throw new LastbitError(
      "invalid-input",
      `cannot read ${sourceName(path)}: ${reasons[code ?? ""] ?? message}`,
    );
  }
}

/** The start of a file as text, and all its content: a pipe cannot be opened twice. */
export async function peek(path: string): Promise<{ start: string; chunks: AsyncIterable<Buffer> }> {
  const rest = bytesOf(path);
  const first: Buffer = (await rest.next()).value ?? Buffer.alloc(0);
  async function* chunks(): AsyncGenerator<Buffer> {
    try {
      yield first;
      yield* rest;
    } finally {
      await rest.return(undefined);
    }
  }
  return { start: new TextDecoder(encodingOf(first)).decode(first), chunks: chunks() };
}

async function* textOf(chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (const bytes of chunks) {
    decoder ??= new TextDecoder(encodingOf(bytes));
    yield decoder.decode(bytes, { stream: true });
  }
  yield `${decoder?.decode() ?? ""}\n`;
}

/** The lines that are not blank, in groups as they arrive. */
export async function* linesOf(
  path: string,
  chunks: AsyncIterable<Buffer> = bytesOf(path),
): AsyncGenerator<Line[]> {
  let unfinished = "";
  let count = 0;
  let endedInReturn = false;
  for await (const chunk of textOf(chunks)) {
    const parts = (endedInReturn ? chunk.replace(/^\n/, "") : chunk).split(/\r\n|\r|\n/);
    endedInReturn = chunk.endsWith("\r");
    if (unfinished.length > MAX_LINE_LENGTH) {
      throw new LastbitError(
        "too-large",
        `${sourceName(path)}, line ${count + 1}: longer than the limit of 256 MB`,
      );
    }
    parts[0] = unfinished + parts[0];
    unfinished = parts.pop() ?? "";
    const lines = parts
      .map((text) => ({ number: ++count, text: text.trim() }))
      .filter(({ text }) => text !== "");
    if (lines.length > 0) yield lines;
  }
}

export async function allLinesOf(path: string, chunks?: AsyncIterable<Buffer>): Promise<Line[]> {
  const groups: Line[][] = [];
  for await (const lines of linesOf(path, chunks)) groups.push(lines);
  return groups.flat();
}

export async function wholeText(path: string): Promise<string> {
  let text = "";
  for await (const chunk of textOf(bytesOf(path))) {
    text += chunk;
    if (text.length > MAX_LINE_LENGTH)
      throw new LastbitError("too-large", `${sourceName(path)} is longer than the limit of 256 MB`);
  }
  return text;
}
