/** A matrix, a vector or an answer from a file in any of the formats of runner/formats. */

import { LastbitError } from "../../core/error.js";
import { pathText, unknownName } from "../../properties/catalogue/declarations/names.js";
import { note } from "../context.js";
import {
  arraysAmong,
  type Entry,
  flawOf,
  LineRefusal,
  MAX_BYTES,
  type NumericArray,
  type Reading,
  type ReadOptions,
  refusal,
  tooManyBytes,
  type Variable,
} from "../formats/array.js";
import { variablesIn } from "../formats/variables.js";
import { bytesOf, sourceName } from "./text.js";

export interface ArrayFile extends ReadOptions {
  readonly path: string;
  /** The file's content, where its start has been read already. */
  readonly chunks?: AsyncIterable<Buffer>;
  readonly variable?: string;
  /** A variable that serves another purpose, and so is no candidate. */
  readonly taken?: string;
  /** How the user would name a variable here. */
  readonly choice: string;
  /** Hears that the file stores the array as singles. */
  readonly onSingles?: () => void;
}

async function wholeFile({ path, chunks = bytesOf(path) }: ArrayFile): Promise<Buffer> {
  const parts: Buffer[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    length += chunk.length;
    if (length > MAX_BYTES) throw tooManyBytes(`${sourceName(path)} holds`);
    parts.push(chunk);
  }
  return Buffer.concat(parts);
}

/** Opens only the structs and cell arrays that lie on the way to this name. */
function named(variables: readonly Variable[], wanted: string): Variable | undefined {
  const holder = variables.find(
    ({ name }) => wanted.startsWith(name) && /^[.({]/.test(wanted.slice(name.length)),
  );
  return (
    variables.find(({ name }) => name === wanted) ?? (holder?.members && named(holder.members(), wanted))
  );
}

function chosen(
  listed: readonly Variable[],
  file: ArrayFile,
  reading: Reading,
  wantsMatrix: boolean,
): Variable {
  const { variable, taken, choice } = file;
  // In a script, or a file that was appended to, the last of a name holds.
  const variables = [...new Map(listed.map((each) => [each.name, each])).values()];
  if (variables.length === 0) throw refusal("there is no array in it");
  if (variables[0].name === "") return variables[0];
  const found = variable === undefined ? undefined : named(variables, variable);
  if (found) return found;
  const arrays = arraysAmong(variables);
  const names = arrays.map(({ name }) => name);
  if (variable !== undefined) throw unknownName("variable", variable, names);
  if (arrays.length === 0 || (variables.length === 1 && arrays[0] === variables[0])) return variables[0];

  let free = arrays.filter(({ name }) => name !== taken);
  // A struct such as SuiteSparse's keeps a serial number and a right-hand side beside its matrix.
  if (wantsMatrix && free.length > 1 && !variables.some((each) => free.includes(each)))
    free = free.filter(({ shape }) => shape === undefined || shape.filter((length) => length > 1).length > 1);
  if (free.length !== 1)
    throw refusal(`it holds the variables ${names.slice(0, 50).join(", ")}; pick one with ${choice}`);
  if (variables.some(({ members }) => members)) reading.note(`the variable ${free[0].name} is taken`);
  return free[0];
}

function requireFinite({ shape, entries }: NumericArray): void {
  const at = entries.findIndex(flawOf);
  if (at < 0) return;
  const place = shape.length === 2 ? [Math.floor(at / shape[1]), at % shape[1]] : [at];
  throw refusal(`${pathText(["entry ", ...place])} ${flawOf(entries[at])}`);
}

/** Reads the array and gives it its form. Every refusal and note names the file. */
async function readArray<T>(
  file: ArrayFile,
  form: (array: NumericArray) => T,
  wantsMatrix = false,
): Promise<T> {
  const name = sourceName(file.path);
  const bytes = await wholeFile(file);
  const notes: string[] = [];
  try {
    const reading: Reading = { ...file, note: (text) => notes.push(text) };
    const array = await chosen(await variablesIn(bytes, reading), file, reading, wantsMatrix).read();
    if (array.isSingle) file.onSingles?.();
    if (!file.isAnswer) requireFinite(array);
    const formed = form(array);
    for (const text of notes) note(`${name}: ${text}`);
    return formed;
  } catch (thrown) {
    if (!(thrown instanceof LastbitError)) throw thrown;
    throw new LastbitError(
      thrown.code,
      `${name}${thrown instanceof LineRefusal ? "," : ":"} ${thrown.message}`,
    );
  }
}

/** A plain list is a column. */
export function readRows(file: ArrayFile): Promise<Entry[][]> {
  return readArray(
    file,
    ({ shape, entries }) => {
      if (shape.length > 2) throw refusal(`the array is ${shape.join("×")}, which is not a matrix`);
      const [rows = 1, columns = 1] = shape;
      return Array.from({ length: rows }, (_, i) => entries.slice(i * columns, (i + 1) * columns));
    },
    true,
  );
}

export function readList(file: ArrayFile): Promise<readonly Entry[]> {
  return readArray(file, ({ shape, entries }) => {
    if (shape.filter((length) => length > 1).length <= 1) return entries;
    const hint = shape[1] === 2 ? "; for one column with decimal commas, say --decimal-mark comma" : "";
    throw refusal(`the array is ${shape.join("×")}, but one row or one column is needed${hint}`);
  });
}

/** In the form that `shapedLike` nests as the truth is, so that a row, a column and a list are all one. */
export function readAnswer(file: ArrayFile): Promise<object> {
  return readArray({ ...file, isAnswer: true }, ({ shape, entries }) => {
    // The STCollection's spectra start with their length.
    const isCounted = /\.(?:eig|sv)$/i.test(file.path) && Number(entries[0]) === entries.length - 1;
    return isCounted ? { size: [entries.length - 1], entries: entries.slice(1) } : { size: shape, entries };
  });
}
