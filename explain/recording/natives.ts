/** The built-in functions that must see through a traced value. */
import type { Site } from "../place.js";
import { LITERAL, TESTS, type Test } from "../tape.js";
import { resultOf } from "./arithmetic.js";
import { admit } from "./origins.js";
import { bare, decide, isValue, Traced, type Value } from "./traced.js";
import { followedKind, isFollowedArray } from "./typed-arrays.js";

type Native = (...args: unknown[]) => unknown;

const BINARY = ["pow", "atan2"];
const VARIADIC = ["min", "max", "hypot"];
const NOT_ARITHMETIC = ["random", "imul", "clz32"];

/** `Math[name]`, as it is read at `site`. */
export function mathMember(name: string, site: Site): unknown {
  const member: unknown = Reflect.get(Math, name);
  if (typeof member === "number") return new Traced(name, member, [], site);
  if (typeof member !== "function" || NOT_ARITHMETIC.includes(name)) return member;
  const count = BINARY.includes(name) ? 2 : 1;
  return (...given: unknown[]): Value => {
    const args = VARIADIC.includes(name) ? given : given.slice(0, count);
    if (args.length < count || !args.every(isValue)) return member(...args.map(bare));
    if (Object.hasOwn(TESTS, name)) return decide(name as Test, args[0], 0, site);
    if (!VARIADIC.includes(name))
      return resultOf(name === "pow" ? "**" : name, member(...args.map(bare)), site, args[0], args[1]);
    // A step has two operands at most. The last of the chain has the bits of the whole call.
    const isLast = (k: number): boolean => k === args.length - 1;
    return args.reduce<Value>((soFar, x, k) => {
      const result = isLast(k) ? member(...args.map(bare)) : member(bare(soFar), bare(x));
      return resultOf(name, result, site, soFar, x);
    }, member());
  };
}

function clone(x: unknown): unknown {
  if (typeof x !== "object" || x === null || x instanceof Traced) return x;
  if (Array.isArray(x)) return x.map(clone);
  if (isFollowedArray(x)) return (x as Float64Array).slice();
  if (Object.getPrototypeOf(x) !== Object.prototype) return structuredClone(x);
  return Object.fromEntries(Object.entries(x).map(([key, child]) => [key, clone(child)]));
}

/** `Number(…)`. Arithmetic in BigInt is exact, so its one rounding is here. */
function numberFrom(args: readonly unknown[], site: Site): Value {
  const [given] = args;
  if (isValue(given)) return given;
  const value = Number(...args);
  if (typeof given !== "bigint") return value;
  if (!Number.isFinite(value) || BigInt(value) !== given)
    return new Traced(`${LITERAL}${given}`, value, [], site);
  admit(value);
  return value;
}

/** What instrumented code gets in place of a global that it calls, constructs or passes on. */
export const STAND_INS: Readonly<Record<string, (site: Site) => unknown>> = {
  Math: (site) => new Proxy(Math, { get: (_, name) => mathMember(String(name), site) }),
  Float64Array: (site) => followedKind(Float64Array, site),
  Float32Array: (site) => followedKind(Float32Array as never, site),
  Number: (site) => new Proxy(Number, { apply: (_, __, args) => numberFrom(args, site) }),
  Boolean: () => new Proxy(Boolean, { apply: (_, __, [x]) => Boolean(bare(x)) }),
  structuredClone: () => clone,
};

function replace(owner: object, names: readonly string[], by: (native: Native) => Native): void {
  for (const name of names) Reflect.set(owner, name, by(Reflect.get(owner, name)));
}

/** Changes this process's own built-ins, in ways that make no difference to plain numbers. */
export function adaptNatives(): void {
  const onBare =
    (native: Native): Native =>
    (x, y) =>
      native(bare(x), bare(y));
  replace(Number, ["isFinite", "isInteger", "isNaN", "isSafeInteger"], onBare);
  replace(globalThis, ["isFinite", "isNaN"], onBare);
  replace(Object, ["is"], onBare);
  replace(ArrayBuffer, ["isView"], (isView) => (x) => isView(x) || isFollowedArray(x));
  replace(
    Array.prototype,
    ["includes", "indexOf", "lastIndexOf"],
    (search) =>
      function (this: unknown[], sought, ...range) {
        return search.call(isValue(sought) ? Array.from(this, bare) : this, bare(sought), ...range);
      },
  );
  replace(
    Array.prototype,
    ["sort", "toSorted"],
    (sort) =>
      function (this: unknown[], order) {
        const bareOrder = (x: unknown, y: unknown): unknown => bare((order as Native)(x, y));
        return sort.call(this, typeof order === "function" ? bareOrder : order);
      },
  );
}
