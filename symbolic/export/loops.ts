/**
 * Sums and products as statements. Where the terms and one end stay the same while outer loops go on, the value
 * is carried along those loops and not formed anew: that is what makes a whole BD cost O(n²).
 */
import { namesIn } from "../formula/names.js";
import type { Formula } from "../formula/tree.js";
import type { Identifiers } from "./identifiers.js";
import type { Language } from "./languages/language.js";
import { Linear } from "./linear.js";
import { bodyOf, inLoop, linearOf, type Place } from "./place.js";

/** What a loop needs of the writer of formulas. */
interface Writer {
  readonly language: Language;
  readonly identifiers: Identifiers;
  code(node: Formula, place: Place): string;
  operand(node: Formula, place: Place, operator: "+" | "*"): string;
  index(node: Formula, place: Place): Linear;
  costs(degree: number): void;
}

type Loop = Formula & { kind: "sum" | "product" };

const KINDS = {
  sum: { operator: "+", unit: "0", name: "total" },
  product: { operator: "*", unit: "1.0", name: "product" },
} as const;

/** The counter goes from `start` to `end` by `step`. Only `end` changes inside the frame at `level`. */
interface Course {
  readonly level: number;
  readonly start: Linear;
  readonly end: Linear;
  readonly step: 1 | -1;
}

/** From the end that changes less often, if that lets the value outlast a loop. */
function courseOf(node: Loop, place: Place): Course | undefined {
  const [term, ...ends] = node.operands;
  const [first, last] = ends.map((end) => linearOf(end, place));
  if (!first || !last || place.within === "recursion") return undefined;
  const inTerm = namesIn(term).filter((name) => name !== node.counter);
  const [up, down] = ends.map((end) =>
    Math.max(0, ...[...inTerm, ...namesIn(end)].map((name) => place.variables.get(name)?.level ?? 0)),
  );
  if (Math.min(up, down) === place.frames.length - 1) return undefined;
  return up <= down
    ? { level: up, start: first, end: last, step: 1 }
    : { level: down, start: last, end: first, step: -1 };
}

/** Whether each value that is asked for has all the terms of the one before. */
function onlyGrows({ level, end, step }: Course, { frames, within }: Place): boolean {
  if (within && level === 0) return false;
  return frames.slice(level + 1).every(({ counter }, depth) => {
    const slope = counter ? (end.multiples.get(counter.name) ?? 0) * counter.step * step : Number.NaN;
    return slope === 0 || (depth === 0 && slope > 0);
  });
}

function nameAt(level: number, wanted: string, { identifiers }: Writer): string {
  return level === 0 ? identifiers.lasting(wanted) : identifiers.passing(wanted);
}

function formedAnew(node: Loop, place: Place, writer: Writer): string {
  const { language, identifiers } = writer;
  const { operator, unit, name } = KINDS[node.kind];
  const [term, ...ends] = node.operands;
  const [first, last] = ends.map((end) => writer.index(end, place));
  if (!ends.every((end) => linearOf(end, place))) writer.costs(Number.POSITIVE_INFINITY);
  const [total, counter] = [name, node.counter].map((wanted) => identifiers.passing(wanted));
  const inner = inLoop(place, place.frames.length - 1, node.counter, { name: counter, step: 1 });
  inner.lines.push(language.update(total, operator, writer.code(term, inner)));
  place.lines.push(
    ...language.declare(total, unit),
    ...language.loop(counter, first, last, 1, bodyOf(inner)),
  );
  return total;
}

/** One variable, which takes on the terms that it still lacks. */
function running(node: Loop, { level, start, end, step }: Course, place: Place, writer: Writer): string {
  const { language } = writer;
  const { operator, unit, name } = KINDS[node.kind];
  const [total, counter] = [name, node.counter].map((wanted) => nameAt(level, wanted, writer));
  place.frames[level].opening.push(
    ...language.declare(total, unit),
    ...language.declare(counter, `${start}`),
  );
  const inner = inLoop(place, level, node.counter, { name: counter, step });
  inner.lines.push(
    language.update(total, operator, writer.code(node.operands[0], inner)),
    language.update(counter, step > 0 ? "+" : "-", "1"),
  );
  place.lines.push(...language.repeat(`${counter} ${step > 0 ? "<=" : ">="} ${end}`, bodyOf(inner)));
  return total;
}

/** A list of the values with 0, 1, 2, … terms, which grows as far as it is asked. */
function tabled(node: Loop, { level, start, end, step }: Course, place: Place, writer: Writer): string {
  const { language } = writer;
  const { operator, unit, name } = KINDS[node.kind];
  const [list, counter] = [nameAt(level, `${name}s`, writer), writer.identifiers.passing(node.counter)];
  place.frames[level].opening.push(language.constant(list, `[${unit}]`));
  const inner = inLoop(place, level, node.counter, { name: counter, step });
  const term = writer.operand(node.operands[0], inner, operator);
  inner.lines.push(language.append(list, `${language.lastElement(list)} ${operator} ${term}`));
  const next = start.plus(Linear.of(language.length(list)).plus(-1).times(step));
  place.lines.push(...language.loop(counter, next, end, step, bodyOf(inner)));
  const count = end.minus(start).times(step).plus(1);
  const { firstIndex } = language;
  return language.element(
    list,
    Linear.of(`${language.callee("max")}(${count.plus(firstIndex)}, ${firstIndex})`),
  );
}

/** Adds the statements to the place, and gives the code of the value. */
export function loopCode(node: Loop, place: Place, writer: Writer): string {
  const course = courseOf(node, place);
  if (!course) return formedAnew(node, place, writer);
  return (onlyGrows(course, place) ? running : tabled)(node, course, place, writer);
}
