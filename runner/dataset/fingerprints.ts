import { closeSync, openSync, readSync, rmSync, writeSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "../temporary.js";

const WIDTH = 8;

/** A set of fingerprints as a hash table in a scratch file, so that memory does not grow with the rows. */
export class Fingerprints {
  private readonly file: number;
  private readonly places: number;
  private readonly cell = Buffer.alloc(WIDTH);

  constructor(capacity: number) {
    this.places = 4 * capacity;
    const folder = temporaryFolder();
    this.file = openSync(join(folder, "fingerprints"), "w+");
    // An open file outlives its name, so even a killed run leaves nothing behind.
    rmSync(folder, { recursive: true });
  }

  has(fingerprint: string): boolean {
    return this.vacancyFor(fingerprint) === undefined;
  }

  /** Whether it is new. */
  add(fingerprint: string): boolean {
    const place = this.vacancyFor(fingerprint);
    if (place !== undefined) writeSync(this.file, Buffer.from(fingerprint, "hex"), 0, WIDTH, place * WIDTH);
    return place !== undefined;
  }

  close(): void {
    closeSync(this.file);
  }

  /** Linear probing. What was never written reads as zeros. */
  private vacancyFor(fingerprint: string): number | undefined {
    for (let place = Number.parseInt(fingerprint.slice(0, 12), 16) % this.places; ; place++) {
      readSync(this.file, this.cell.fill(0), 0, WIDTH, place * WIDTH);
      if (this.cell.every((byte) => byte === 0)) return place;
      if (this.cell.toString("hex") === fingerprint) return undefined;
    }
  }
}
