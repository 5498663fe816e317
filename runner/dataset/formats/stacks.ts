/** The cases of one family, problem and order, stacked into an array for each field. */

import { createHash } from "node:crypto";
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { INFINITE } from "../../../oracle/equations/pencil.js";
import { parseParams } from "../../../properties/catalogue/declarations/params.js";
import { loadFamily } from "../../../properties/catalogue/index.js";
import type { Row } from "../../../properties/dataset/row.js";
import { FIRST_DRAWS } from "../../../properties/generators/draws.js";
import { rowsIn } from "../journal.js";
import { IMAGINARY, infinityIn, type Leaf, leavesOf, type Value } from "./leaves.js";

export interface Stack {
  name: string;
  /** How many cases. */
  length: number;
  /** The dimensions of one case's values: the largest, where they differ. */
  readonly shape: number[];
  isText: boolean;
  /** The length of the longest value as text. */
  width: number;
  /** The file that holds the values, encoded. */
  readonly path: string;
}

/** How a format lays out one case's values, which come row by row. */
export type Encoder = (values: readonly Value[], stack: Stack) => Buffer;

interface Group {
  readonly family: string;
  readonly problem: string;
  readonly order: number;
  /** For rows that were drawn tall or wide, which are stacked by both sides. */
  readonly columns?: number;
  readonly stacks: Map<string, Stack>;
  length: number;
}

const MAX_WAITING_BYTES = 2 ** 22;
const MAX_NAME_LENGTH = 63;

/** A name that MATLAB takes for a variable. */
function identifier(text: string): string {
  const name = text.replace(/-/g, "_");
  if (/^[a-z]\w*$/i.test(name) && name.length <= MAX_NAME_LENGTH) return name;
  const end = name.replace(/\W/g, "_").slice(10 - MAX_NAME_LENGTH);
  return `x${createHash("sha256").update(text).digest("hex").slice(0, 8)}_${end}`;
}

/** Among doubles the label of an infinite eigenvalue is a number, or else it would make text of them all. */
function inDoubles(leaf: Leaf): Leaf {
  if (leaf.value !== INFINITE || !/(?:High|Low)$/.test(leaf.name)) return leaf;
  return { ...leaf, value: infinityIn(leaf.name) };
}

/** A condition number is of most use as a number, though it may then overflow, so its text stays too. */
function leavesOfRow(row: Row): Leaf[] {
  return leavesOf(row).flatMap((leaf) =>
    /^condition(?:Rounded)?$/.test(leaf.name)
      ? [
          { ...leaf, value: Number(leaf.value) },
          { ...leaf, name: `${leaf.name}Text` },
        ]
      : inDoubles(leaf),
  );
}

async function groupOf(row: Row, groups: Map<string, Group>): Promise<Group> {
  const { family, problem, params = {} } = row;
  const { size } = parseParams(family, await loadFamily(family), params);
  const order = size.rows;
  const columns = row.form === "tall" || row.form === "wide" ? size.columns : undefined;
  const key = JSON.stringify([family, problem, order, columns]);
  const group = groups.get(key) ?? { family, problem, order, columns, stacks: new Map(), length: 0 };
  groups.set(key, group);
  return group;
}

async function survey(rows: string, scratch: string): Promise<Map<string, Group>> {
  const groups = new Map<string, Group>();
  let count = 0;
  for await (const row of rowsIn(rows)) {
    const group = await groupOf(row, groups);
    group.length++;
    for (const { name, indices, value } of leavesOfRow(row)) {
      const stack = group.stacks.get(name) ?? {
        name,
        length: 0,
        shape: [],
        isText: false,
        width: 1,
        path: join(scratch, `${count++}`),
      };
      group.stacks.set(name, stack);
      for (const [axis, index] of indices.entries())
        stack.shape[axis] = Math.max(stack.shape[axis] ?? 0, index + 1);
      stack.isText ||= typeof value === "string";
      stack.width = Math.max(stack.width, `${value}`.length);
    }
  }
  return groups;
}

/** The last values may all be real, and NumPy and MATLAB would broadcast imaginary parts that stop short of them. */
function widenImaginaryParts({ stacks }: Group): void {
  for (const [name, { shape }] of stacks)
    stacks.get(name + IMAGINARY)?.shape.splice(0, shape.length, ...shape);
}

/** A name holds the family and the problem only where the dataset has several. */
function nameStacks(groups: readonly Group[]): void {
  const varying = (["family", "problem"] as const).filter((key) =>
    groups.some((group) => group[key] !== groups[0][key]),
  );
  for (const group of groups) {
    const size = `n${group.order}${group.columns === undefined ? "" : `x${group.columns}`}`;
    for (const stack of group.stacks.values()) {
      stack.name = identifier([...varying.map((key) => group[key]), size, stack.name].join("_"));
      stack.length = group.length;
    }
  }
}

/** What a case lacks is null, which becomes NaN or empty text. */
function valuesByStack(row: Row, { stacks }: Group): Map<Stack, Value[]> {
  const values = new Map<Stack, Value[]>();
  for (const [name, stack] of stacks)
    values.set(
      stack,
      new Array(stack.shape.reduce((product, length) => product * length, 1)).fill(
        name.endsWith(IMAGINARY) ? 0 : null,
      ),
    );
  for (const { name, indices, value } of leavesOfRow(row)) {
    const stack = stacks.get(name) as Stack;
    const place = stack.shape.reduce((offset, length, axis) => offset * length + (indices[axis] ?? 0), 0);
    (values.get(stack) as Value[])[place] = value;
  }
  return values;
}

/** Sorts the values of the rows into a file for each stack, in two passes and constant memory. */
export async function stacksOf(
  rows: string,
  scratch: string,
  draws: number,
  encode: Encoder,
): Promise<Stack[]> {
  const groups = await survey(rows, scratch);
  const ordered = [...groups.values()].sort((a, b) => a.order - b.order);
  nameStacks(ordered);
  // The checksums of the first version's datasets are those of the shorter arrays.
  if (draws !== FIRST_DRAWS) ordered.forEach(widenImaginaryParts);
  const waiting = new Map<Stack, Buffer[]>();
  let bytes = 0;
  const flush = (): void => {
    for (const [{ path }, pieces] of waiting) appendFileSync(path, Buffer.concat(pieces));
    waiting.clear();
    bytes = 0;
  };
  for await (const row of rowsIn(rows)) {
    for (const [stack, values] of valuesByStack(row, await groupOf(row, groups))) {
      const [piece, pieces] = [encode(values, stack), waiting.get(stack) ?? []];
      pieces.push(piece);
      waiting.set(stack, pieces);
      bytes += piece.length;
    }
    if (bytes > MAX_WAITING_BYTES) flush();
  }
  flush();
  return ordered.flatMap(({ stacks }) => [...stacks.values()]);
}
