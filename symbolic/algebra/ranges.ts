/** What is known of a number from the bounds of the parameters. An end may be reached unless it is open. */
export interface Range {
  readonly low: number;
  readonly high: number;
  readonly isLowOpen?: boolean;
  readonly isHighOpen?: boolean;
  /** For scale·x, where x is in an ordered list and a larger rank is a larger x. */
  readonly member?: { readonly list: string; readonly rank: number; readonly scale: number };
}

export const ANYWHERE: Range = { low: Number.NEGATIVE_INFINITY, high: Number.POSITIVE_INFINITY };
export const POSITIVE: Range = { low: 0, high: ANYWHERE.high, isLowOpen: true };
const NEGATIVE: Range = { low: ANYWHERE.low, high: 0, isHighOpen: true };

export function point(x: number): Range {
  return { low: x, high: x };
}

/** The weak sign: 1 if it is never negative, −1 if never positive, 0 if it is zero, and NaN if it may be either. */
export function signOf({ low, high }: Range): number {
  if (low >= 0) return high > 0 ? 1 : 0;
  return high <= 0 ? -1 : Number.NaN;
}

export function mayBeZero({ low, high, isLowOpen, isHighOpen }: Range): boolean {
  return (low < 0 || (low === 0 && !isLowOpen)) && (high > 0 || (high === 0 && !isHighOpen));
}

/** All numbers of a weak sign. */
export function withSign(sign: number): Range {
  if (sign === 0) return point(0);
  return { low: sign > 0 ? 0 : ANYWHERE.low, high: sign < 0 ? 0 : ANYWHERE.high };
}

/** All numbers that have the sign of these, which is strict if theirs is. */
export function signsOf(x: Range): Range {
  if (mayBeZero(x)) return withSign(signOf(x));
  return signOf(x) > 0 ? POSITIVE : NEGATIVE;
}

/** Holds a number that is not zero, and rounds to x. One that underflowed keeps its sign in that of the zero. */
export function around(x: number): Range {
  if (x < 0 || Object.is(x, -0)) return opposite(around(-x));
  const low = Math.max(0, Math.min(x, Number.MAX_VALUE) * (1 - Number.EPSILON) - Number.MIN_VALUE);
  return { low, high: x * (1 + Number.EPSILON) + Number.MIN_VALUE, isLowOpen: true, isHighOpen: true };
}

export function opposite({ low, high, isLowOpen, isHighOpen, member }: Range): Range {
  return {
    low: 0 - high,
    high: 0 - low,
    isLowOpen: isHighOpen,
    isHighOpen: isLowOpen,
    member: member && { ...member, scale: -member.scale },
  };
}

export function hull(ranges: readonly Range[]): Range {
  const low = Math.min(...ranges.map((range) => range.low));
  const high = Math.max(...ranges.map((range) => range.high));
  return {
    low,
    high,
    isLowOpen: ranges.every((range) => range.low > low || range.isLowOpen),
    isHighOpen: ranges.every((range) => range.high < high || range.isHighOpen),
  };
}

function end(x: number, isOpen: boolean | undefined): Range {
  return { low: x, high: x, isLowOpen: isOpen, isHighOpen: isOpen };
}

function sumOfEnds(a: number, b: number, isOpen: boolean | undefined): Range {
  const sum = a + b;
  const isExact = !Number.isFinite(a) || !Number.isFinite(b) || (sum - a === b && sum - b === a);
  return isExact ? end(sum, isOpen) : around(sum);
}

export function sumOf(x: Range, y: Range): Range {
  const [a, b] = [x.member, y.member];
  if (a && b && a.list === b.list && a.scale === -b.scale)
    return signsOf(point(Math.sign(a.rank - b.rank) * Math.sign(a.scale)));
  const { low, isLowOpen } = sumOfEnds(x.low, y.low, x.isLowOpen || y.isLowOpen);
  const { high, isHighOpen } = sumOfEnds(x.high, y.high, x.isHighOpen || y.isHighOpen);
  return { low, high, isLowOpen, isHighOpen };
}

/** The product of two doubles that have no more than 26 bits each is exact, and so is one with a power of two. */
function isExactProduct(a: number, b: number): boolean {
  const [x, y] = [Math.abs(a), Math.abs(b)];
  if (!Number.isFinite(x) || !Number.isFinite(y) || x === 1 || y === 1) return true;
  if (!(x * y > 1e-300 && x * y < 1e300)) return false;
  const isShort = (z: number): boolean => Math.fround(z) === z;
  const isPowerOfTwo = (z: number): boolean => isShort(z) && Number.isInteger(Math.log2(z));
  return (isShort(x) && isShort(y)) || isPowerOfTwo(x) || isPowerOfTwo(y);
}

export function productOf(x: Range, y: Range): Range {
  const endsOf = ({ low, high, isLowOpen, isHighOpen }: Range): [number, boolean | undefined][] => [
    [low, isLowOpen],
    [high, isHighOpen],
  ];
  return hull(
    endsOf(x).flatMap(([a, isAOpen]) =>
      endsOf(y).map(([b, isBOpen]) => {
        if (a === 0 || b === 0) return end(0, (a !== 0 || isAOpen) && (b !== 0 || isBOpen));
        return isExactProduct(a, b) ? end(a * b, isAOpen || isBOpen) : around(a * b);
      }),
    ),
  );
}

/** factor·x, for a factor that is not zero. */
export function scaled(x: Range, factor: number): Range {
  if (Math.abs(factor) === 1) return factor > 0 ? x : opposite(x);
  const member = x.member && { ...x.member, scale: x.member.scale * factor };
  return { ...productOf(x, point(factor)), member };
}

/** For an exponent of at least 1. */
export function raisedRange(x: Range, exponent: number): Range {
  if (exponent === 1) return x;
  const half = raisedRange(x, Math.floor(exponent / 2));
  const square = productOf(half, half);
  const even = square.low < 0 ? { ...square, low: 0, isLowOpen: false } : square;
  return exponent % 2 === 0 ? even : productOf(even, x);
}
