/** What an exported function refuses: arguments outside the family's domain, and entries outside the range of doubles. */
import { type Parameter, statedBounds } from "../family/formulas.js";
import type { Lines } from "./languages/language.js";
import { Linear } from "./linear.js";
import type { Place } from "./place.js";
import type { Writer } from "./writer.js";

const SYMBOLS = { from: ">=", above: ">", to: "<=", below: "<" } as const;
const LEAST_NORMAL = "2.2250738585072014e-308";

const nameIn = (place: Place, name: string): string => `${place.variables.get(name)?.code}`;

function boundsOf({ bounds, named }: Parameter, place: Place): string[] {
  return Object.entries(statedBounds(bounds, named)).map(
    ([key, end]) =>
      `${SYMBOLS[key as keyof typeof SYMBOLS]} ${typeof end === "string" ? nameIn(place, end) : end}`,
  );
}

export function listChecks(
  list: Parameter & { kind: "list" },
  givesOrder: boolean,
  counter: string,
  place: Place,
  writer: Writer,
): Lines {
  const { language } = writer;
  const name = nameIn(place, list.name);
  const [k, length] = [Linear.of(counter), Linear.of(language.length(name))];
  const [first, last] = [new Linear(language.firstIndex), length.plus(language.firstIndex - 1)];
  const [x, before] = [k, k.plus(-1)].map((index) => language.element(name, index));
  const count = writer.index(list.length, place);
  const isOrdered = `${counter} ${language.words["=="]} ${first} ${language.words.or} ${x} ${list.ordering === "increasing" ? ">" : "<"} ${before}`;
  return [
    ...(givesOrder
      ? []
      : language.require(`${length} ${language.words["=="]} ${count}`, `${name} must have ${count} entries`)),
    ...language.loop(counter, first, last, 1, [
      ...valueChecks(list, x, `each entry of ${name}`, place, writer),
      ...(list.ordering === "unordered"
        ? []
        : language.require(isOrdered, `${name} must be strictly ${list.ordering}`)),
    ]),
  ];
}

function valueChecks(
  parameter: Parameter,
  x: string,
  subject: string,
  place: Place,
  { language }: Writer,
): Lines {
  const bounds = boundsOf(parameter, place);
  const [test, kind] =
    parameter.kind === "integer"
      ? [language.isInteger(x), "an integer"]
      : [language.isFinite(x), "a real number"];
  return language.require(
    [test, ...bounds.map((bound) => `${x} ${bound}`)].join(` ${language.words.and} `),
    `${subject} must be ${kind} ${bounds.join(" and ")}`.trimEnd(),
  );
}

export function scalarChecks(parameter: Parameter, place: Place, writer: Writer): Lines {
  const name = nameIn(place, parameter.name);
  return valueChecks(parameter, name, name, place, writer);
}

/** `mayBeZero` is the condition under which an entry of 0 need not be an underflow. */
export function rangeCheck(
  entry: string,
  mayBeZero: readonly string[] | undefined,
  { language }: Writer,
): Lines {
  const { and, or, "==": equals } = language.words;
  const isNormal = `${language.isFinite(entry)} ${and} ${language.callee("abs")}(${entry}) >= ${LEAST_NORMAL}`;
  const isZero = mayBeZero && [`${entry} ${equals} 0`, ...mayBeZero].join(` ${and} `);
  return language.require(
    isZero ? `(${isZero}) ${or} (${isNormal})` : isNormal,
    "an entry of the decomposition has no value, or leaves the range of doubles",
  );
}
