import { LastbitError } from "./error.js";

export interface Size {
  readonly rows: number;
  readonly columns: number;
}

export function requireSquare(operation: string, { rows, columns }: Size): void {
  if (rows === columns) return;
  throw new LastbitError("invalid-input", `${operation} needs a square matrix, not ${rows}×${columns}`);
}

export function requireLength(name: string, list: readonly unknown[], length: number): void {
  if (list.length === length) return;
  throw new LastbitError(
    "invalid-input",
    `${name} must have length ${length}, but has length ${list.length}`,
  );
}
