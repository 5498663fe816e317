/** Level 5 MAT-files: after a header of 128 bytes, elements that each start with their type and length. */
import { LastbitError } from "../../core/error.js";
import {
  complexEntry,
  container,
  type Entry,
  entryCount,
  fromColumns,
  MAX_NESTING,
  type NumericArray,
  refusal,
  type Variable,
} from "./array.js";
import { type NumberType, numbersIn } from "./binary.js";
import { inflated } from "./compressed.js";
import { compressedPlaces, SparseSum } from "./sparse.js";

export const MAT_HEADER_LENGTH = 128;
export const ELEMENT = { int8: 1, int32: 5, uint32: 6, double: 9, matrix: 14, compressed: 15, utf16: 17 };
export const CLASS = {
  cell: 1,
  struct: 2,
  char: 4,
  sparse: 5,
  double: 6,
  single: 7,
  uint64: 15,
  function: 16,
  opaque: 17,
};

const NUMBER_TYPES: Record<number, NumberType | undefined> = {
  1: "i1",
  2: "u1",
  3: "i2",
  4: "u2",
  5: "i4",
  6: "u4",
  7: "f4",
  9: "f8",
  12: "i8",
  13: "u8",
};
const LOGICAL_FLAG = 0x200;
const COMPLEX_FLAG = 0x800;

/** Enough compressed bytes to hold a variable's name and size. */
const PREFIX_LENGTH = 1024;

const MAX_MEMBERS = 100_000;

interface Element {
  readonly type: number;
  /** Shorter than promised where the file is cut short. */
  readonly data: Buffer;
}

function numberTypeOf(type: number): NumberType {
  const stored = NUMBER_TYPES[type];
  if (stored === undefined) throw refusal(`the MAT-file is damaged: numbers have the unknown type ${type}`);
  return stored;
}

class Elements {
  private at = 0;
  private readonly bytes: Buffer;
  readonly isLittle: boolean;

  constructor(bytes: Buffer, isLittle: boolean) {
    this.bytes = bytes;
    this.isLittle = isLittle;
  }

  get isDone(): boolean {
    return this.at >= this.bytes.length;
  }

  get hasSeveralLeft(): boolean {
    const rest = new Elements(this.bytes.subarray(this.at), this.isLittle);
    rest.next();
    return !rest.isDone;
  }

  next(): Element {
    const { bytes, at } = this;
    if (at + 8 > bytes.length) throw refusal("the MAT-file is cut short or damaged");
    const [tag, length] = numbersIn(bytes.subarray(at), "u4", 2, this.isLittle) as number[];
    // Up to four bytes of data share the eight of their tag.
    const shortLength = tag >>> 16;
    if (shortLength > 0) {
      this.at += 8;
      return { type: tag & 0xffff, data: bytes.subarray(at + 4, at + 4 + Math.min(shortLength, 4)) };
    }
    this.at += 8 + (tag === ELEMENT.compressed ? length : 8 * Math.ceil(length / 8));
    return { type: tag, data: bytes.subarray(at + 8, at + 8 + length) };
  }

  /** MATLAB stores doubles in the narrowest type that holds them all. */
  numbers(count?: number, mayHaveRoom = true): (number | string)[] {
    const { type, data } = this.next();
    const stored = numberTypeOf(type);
    if (count !== undefined && !mayHaveRoom && data.length > count * Number(stored[1]))
      throw refusal(`the MAT-file is damaged: more than the ${count} numbers that are promised follow`);
    return numbersIn(
      data,
      stored,
      count ?? Math.min(Math.floor(data.length / Number(stored[1])), 32),
      this.isLittle,
    );
  }
}

interface Heading {
  readonly name: string;
  readonly flags: number;
  readonly shape: number[];
}

function headingIn(parts: Elements): Heading {
  const flags = Number(parts.numbers(1)[0]);
  const shape = (flags & 0xff) === CLASS.opaque ? [] : parts.numbers().map(Number);
  return { flags, shape, name: parts.next().data.toString("latin1") };
}

function valuesIn(parts: Elements, flags: number, count: number): Entry[] {
  const mayHaveRoom = (flags & 0xff) === CLASS.sparse;
  const real = parts.numbers(count, mayHaveRoom);
  return flags & COMPLEX_FLAG
    ? parts.numbers(count, mayHaveRoom).map((im, i) => complexEntry(real[i], im))
    : real;
}

/** Compressed columns: the row of each value, where each column starts, and the values. */
function sparseIn(parts: Elements, { flags, shape }: Heading): NumericArray {
  if (shape.length !== 2) throw refusal("the sparse matrix is damaged");
  const isLogical = (flags & LOGICAL_FLAG) !== 0;
  const sum = new SparseSum(shape, isLogical ? "b1" : "f8");
  const rowData = parts.next().data;
  const starts = parts.numbers(shape[1] + 1).map(Number);
  const room = Math.floor(rowData.length / 4);
  const columnOf = compressedPlaces(starts, shape[1], room);
  const count = columnOf.length;
  const rowOf = numbersIn(rowData, "u4", count, parts.isLittle).map(Number);
  const values = isLogical ? logicalsIn(parts, count, room) : valuesIn(parts, flags, count);
  for (const [k, value] of values.entries()) sum.add(rowOf[k], columnOf[k], value);
  return sum;
}

/** MATLAB writes a byte for each, under the tag of doubles. */
function logicalsIn(parts: Elements, count: number, room: number): Entry[] {
  const { type, data } = parts.next();
  const isBytes = data.length === count || data.length === room;
  return numbersIn(data, isBytes ? "b1" : numberTypeOf(type), count, parts.isLittle);
}

/** A cell array lists its cells. A struct names its fields, and lists those of each element in turn. */
function membersIn(parts: Elements, { flags, shape }: Heading, name: string, depth: number): Variable[] {
  if (depth >= MAX_NESTING) throw refusal(`the variables are nested more than ${MAX_NESTING} deep`);
  const count = shape.reduce((product, length) => product * length, 1);
  let suffixes = (k: number): string[] => [`{${k + 1}}`];
  if ((flags & 0xff) === CLASS.struct) {
    const width = Number(parts.numbers(1)[0]);
    const { data } = parts.next();
    if (data.length === 0) return [];
    if (!(width >= 1 && width <= data.length && data.length <= MAX_MEMBERS * width))
      throw refusal(`the fields of ${name} are damaged`);
    const fields = Array.from({ length: Math.floor(data.length / width) }, (_, i) =>
      data.toString("utf8", i * width, (i + 1) * width).replace(/\0.*/s, ""),
    );
    suffixes = (k) => fields.map((field) => `${count === 1 ? "" : `(${k + 1})`}.${field}`);
  }
  const members: Variable[] = [];
  for (let k = 0; k < count; k++) {
    for (const suffix of suffixes(k)) {
      if (members.length >= MAX_MEMBERS)
        throw new LastbitError("too-large", `${name} has more than 100,000 parts; save the array alone`);
      const element = parts.next();
      // A part that was never set has no heading.
      if (element.data.length > 0)
        members.push(variableIn(element, parts.isLittle, name + suffix, depth + 1));
    }
  }
  return members;
}

function variableIn(element: Element, isLittle: boolean, path?: string, depth = 0): Variable {
  const partsOf = (isPrefix: boolean): Elements => {
    const packed = isPrefix ? element.data.subarray(0, PREFIX_LENGTH) : element.data;
    const { type, data } =
      element.type === ELEMENT.compressed && depth === 0
        ? new Elements(inflated(packed, isPrefix), isLittle).next()
        : element;
    if (type !== ELEMENT.matrix) throw refusal("the MAT-file is damaged: an element is not a variable");
    return new Elements(data, isLittle);
  };
  const body = (): Elements => {
    const parts = partsOf(false);
    headingIn(parts);
    return parts;
  };
  const heading = headingIn(partsOf(true));
  const { flags, shape } = heading;
  const [name, kind] = [path ?? heading.name, flags & 0xff];
  if (kind === CLASS.char) return container(name, "text");
  if (kind === CLASS.function) return container(name, "a function");
  if (kind === CLASS.cell || kind === CLASS.struct)
    return container(name, kind === CLASS.cell ? "a cell array" : "a struct", () =>
      membersIn(body(), heading, name, depth),
    );
  const isNumeric = kind >= CLASS.sparse && kind <= CLASS.uint64;
  const read = (): NumericArray => {
    if (!isNumeric) throw refusal(`${name} is an object; save the numbers as a variable of their own`);
    const count = entryCount(shape);
    const parts = body();
    // Octave gives a sparse logical matrix the class of a full one, which has one part and not three.
    if (kind === CLASS.sparse || (flags & LOGICAL_FLAG && parts.hasSeveralLeft))
      return sparseIn(parts, heading);
    return { ...fromColumns(shape, valuesIn(parts, flags, count)), isSingle: kind === CLASS.single };
  };
  return { name, read, shape: isNumeric ? shape : undefined };
}

/** The header is free text, and ends with the version and the byte order. Version 2 is HDF5. */
export function matVersion(bytes: Buffer): number | undefined {
  const end = bytes.toString("latin1", MAT_HEADER_LENGTH - 4, MAT_HEADER_LENGTH);
  return [1, 2].find((version) =>
    [`\0${String.fromCharCode(version)}IM`, `${String.fromCharCode(version)}\0MI`].includes(end),
  );
}

export function readMat(bytes: Buffer): Variable[] {
  const mark = bytes.toString("latin1", MAT_HEADER_LENGTH - 2, MAT_HEADER_LENGTH);
  if (mark !== "IM" && mark !== "MI") throw refusal("the MAT-file's header is cut short or damaged");
  const elements = new Elements(bytes.subarray(MAT_HEADER_LENGTH), mark === "IM");
  const variables: Variable[] = [];
  while (!elements.isDone) variables.push(variableIn(elements.next(), mark === "IM"));
  // MATLAB keeps the data of objects in a variable with no name.
  return variables.filter(({ name }) => name !== "");
}
