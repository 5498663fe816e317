import { distance } from "fastest-levenshtein";
import { LastbitError } from "../../../core/error.js";

/** Someone's value as it can stand in a message. */
export function quoted(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (typeof value === "object" && value !== null)
    return "re" in value && "im" in value ? "complex" : "an object";
  const text = typeof value === "string" ? JSON.stringify(value) : String(value);
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}

const MOST_CHOICES = 100;

/** A slip leaves most of a name as it is: it changes at most two letters, or a quarter of a long name. */
export function nearName(name: string, known: readonly string[]): string | undefined {
  const bare = (text: string): string => text.replace(/^-+/, "").slice(0, 60).toLowerCase();
  const gap = (candidate: string): number => distance(bare(name), bare(candidate));
  const isNear = (candidate: string): boolean => {
    const length = Math.max(bare(name).length, bare(candidate).length);
    return gap(candidate) < length / 2 && gap(candidate) <= Math.max(2, length / 4);
  };
  return known.filter(isNear).sort((a, b) => gap(a) - gap(b))[0];
}

/** The error for a name that is not among `known`, with one that is near it, or else with the choices. */
export function unknownName(kind: string, name: string, known: readonly string[]): LastbitError {
  const near = nearName(name, known);
  const rest = known.length > MOST_CHOICES ? ` and ${known.length - MOST_CHOICES} more` : "";
  const choices =
    known.length === 0
      ? "there are none"
      : `the choices are ${known.slice(0, MOST_CHOICES).join(", ")}${rest}`;
  const hint = near === undefined ? choices : `did you mean "${near}"?`;
  return new LastbitError("invalid-input", `unknown ${kind} ${quoted(name)}; ${hint}`);
}

/** Looks at own entries only, so that "constructor" is as unknown as any other word. */
export function lookUp<T>(kind: string, name: string, table: Readonly<Record<string, T>>): T {
  if (Object.hasOwn(table, name)) return table[name];
  throw unknownName(kind, name, Object.keys(table));
}

/** ["params", "nodes", 2] as "params.nodes[2]". */
export function pathText(path: readonly unknown[]): string {
  return path
    .map((key, depth) => (typeof key === "number" ? `[${key}]` : `${depth ? "." : ""}${key}`))
    .join("");
}
