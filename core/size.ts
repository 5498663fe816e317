import { LastbitError } from "./error.js";

export interface Size {
  readonly rows: number;
  readonly columns: number;
}

export function requireSquare(operation: string, { rows, columns }: Size): void {
  if (rows === columns) return;
  throw new LastbitError("invalid-input", `${operation} needs a square matrix, not ${rows}×${columns}`);
}

export function requireSize(name: string, given: Size, { rows, columns }: Size): void {
  if (given.rows === rows && given.columns === columns) return;
  const message = `${name} must be ${rows}×${columns}, but is ${given.rows}×${given.columns}`;
  throw new LastbitError("invalid-input", message);
}

export function requireLength(name: string, list: readonly unknown[], length: number): void {
  if (list.length === length) return;
  throw new LastbitError(
    "invalid-input",
    `${name} must have length ${length}, but has length ${list.length}`,
  );
}
