/** A list with more entries than this is never held as one string. */
export const PIECE_LENGTH = 4096;

/** One line of JSON: an object's text, less its `result` if that is a long list. */
export interface JsonLine {
  readonly json: string;
  readonly longResult?: readonly unknown[];
}

export function isLongList(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.length > PIECE_LENGTH;
}

export function jsonLine(record: { readonly result?: unknown }): JsonLine {
  const { result, ...rest } = record;
  return isLongList(result)
    ? { json: JSON.stringify(rest), longResult: result }
    : { json: JSON.stringify(record) };
}

const lines = new WeakMap<object, JsonLine>();

export function recordIn<Parsed extends object>(line: JsonLine): Parsed {
  const record: Parsed = Object.assign(JSON.parse(line.json), line.longResult && { result: line.longResult });
  lines.set(record, line);
  return record;
}

/** To write a record again can cost as much as to compute it, so one that came as a line keeps that. */
export function lineBehind(record: object): JsonLine {
  return lines.get(record) ?? { json: JSON.stringify(record) };
}

/** The text of the whole line, with a long result as the last field. */
export function* jsonPieces({ json, longResult }: JsonLine): Generator<string> {
  if (longResult === undefined) {
    yield json;
    return;
  }
  yield `${json.slice(0, -1)},"result":[`;
  for (let start = 0; start < longResult.length; start += PIECE_LENGTH) {
    const entries = JSON.stringify(longResult.slice(start, start + PIECE_LENGTH)).slice(1, -1);
    yield start === 0 ? entries : `,${entries}`;
  }
  yield "]}";
}
