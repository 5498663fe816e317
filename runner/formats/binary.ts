import { integerEntry, refusal } from "./array.js";

/** A kind of number as NumPy names it: "f8" is a float of eight bytes, "u2" an unsigned integer of two. */
export type NumberType = keyof typeof READERS;

type Reader = (view: DataView, at: number, isLittle: boolean) => number | string;

function halfFloat(bits: number): number {
  const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, bits & 1023];
  if (exponent === 31) return fraction ? Number.NaN : sign * Number.POSITIVE_INFINITY;
  return (sign * (exponent ? (1024 + fraction) * (1 << (exponent - 1)) : fraction)) / (1 << 24);
}

const READERS = {
  b1: (view, at) => view.getUint8(at),
  i1: (view, at) => view.getInt8(at),
  u1: (view, at) => view.getUint8(at),
  i2: (view, at, isLittle) => view.getInt16(at, isLittle),
  u2: (view, at, isLittle) => view.getUint16(at, isLittle),
  i4: (view, at, isLittle) => view.getInt32(at, isLittle),
  u4: (view, at, isLittle) => view.getUint32(at, isLittle),
  i8: (view, at, isLittle) => integerEntry(view.getBigInt64(at, isLittle)),
  u8: (view, at, isLittle) => integerEntry(view.getBigUint64(at, isLittle)),
  f2: (view, at, isLittle) => halfFloat(view.getUint16(at, isLittle)),
  f4: (view, at, isLittle) => view.getFloat32(at, isLittle),
  f8: (view, at, isLittle) => view.getFloat64(at, isLittle),
} satisfies Record<string, Reader>;

export function isNumberType(name: string): name is NumberType {
  return Object.hasOwn(READERS, name);
}

/** The first `count` numbers of `bytes`, each exactly. */
export function numbersIn(
  bytes: Buffer,
  type: NumberType,
  count: number,
  isLittle: boolean,
): (number | string)[] {
  const width = Number(type[1]);
  if (bytes.length < count * width)
    throw refusal(
      `the file is cut short: ${count} numbers are promised, and ${Math.floor(bytes.length / width)} follow`,
    );
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const read: Reader = READERS[type];
  return Array.from({ length: count }, (_, i) => read(view, i * width, isLittle));
}
