import {
  closeSync,
  constants,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  statSync,
  writeSync,
} from "node:fs";
import type { Row } from "../../properties/dataset/row.js";
import { linesOf } from "../input/text.js";

/** The rows of a JSON Lines file that lastbit wrote. */
export async function* rowsIn(path: string): AsyncGenerator<Row> {
  for await (const lines of linesOf(path)) for (const { text } of lines) yield JSON.parse(text);
}

/** The rows that are done, as JSON Lines. */
export class Journal {
  readonly path: string;
  rows = 0;
  private length = 0;
  private readonly file: number;

  constructor(path: string) {
    this.path = path;
    this.file = openSync(path, constants.O_RDWR | constants.O_CREAT);
  }

  /** The rows of an earlier run, up to where it was cut off. Writing goes on after the last of them. */
  async *recover(): AsyncGenerator<Row> {
    let count = 0;
    for await (const lines of linesOf(this.path)) {
      for (const { text, number } of lines) {
        const row = number === ++count ? wholeRow(text) : undefined;
        if (row === undefined) return;
        // A row is whole even if only its line's end is lost.
        this.length += Buffer.byteLength(text);
        this.write("\n");
        this.rows++;
        yield row;
      }
    }
  }

  add(line: string): void {
    this.write(`${line}\n`);
    this.rows++;
  }

  /** Drops what an earlier run left after the last row. */
  seal(): void {
    ftruncateSync(this.file, this.length);
    fsyncSync(this.file);
  }

  /** Whether its path still leads to it. A run that is suspended loses its lock, and then perhaps its folder. */
  get isInPlace(): boolean {
    const found = statSync(this.path, { bigint: true, throwIfNoEntry: false });
    return found?.ino === fstatSync(this.file, { bigint: true }).ino;
  }

  close(): void {
    closeSync(this.file);
  }

  private write(text: string): void {
    const bytes = Buffer.from(text);
    // A full disk takes part of a write, and refuses the next.
    for (let done = 0; done < bytes.length; )
      done += writeSync(this.file, bytes, done, bytes.length - done, this.length + done);
    this.length += bytes.length;
  }
}

function wholeRow(text: string): Row | undefined {
  try {
    const row = JSON.parse(text);
    return Number.isInteger(row.serial) ? row : undefined;
  } catch {
    return undefined;
  }
}
