import type { Net, Rows } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { isList } from "../../core/typed-arrays.js";

/** Checks the length at each level, and returns the number of coordinates. */
export function requireNet(name: string, net: unknown, lengths: readonly number[]): number {
  let first = net;
  for (const _level of lengths) first = isList(first) ? first[0] : undefined;
  const coordinates = isList(first) ? Math.max(first.length, 1) : 1;
  const wanted = [...lengths, coordinates];
  const descend = (part: unknown, path: string, depth: number): void => {
    const found = isList(part) ? part.length : undefined;
    if (found !== wanted[depth]) {
      const text = (length?: number): string => (length === undefined ? "a number" : `a list of ${length}`);
      const fault = found === undefined ? "is no list" : `is ${text(found)}`;
      throw new LastbitError("invalid-input", `${path} must be ${text(wanted[depth])}, but ${fault}`);
    }
    if (isList(part))
      for (const [i, child] of Array.from(part).entries()) descend(child, `${path}[${i}]`, depth + 1);
  };
  descend(net, name, 0);
  return coordinates;
}

/** Replaces each point, which is an innermost list. `place` is its indices as text, such as "[1][0]". */
export function mapPoints<From, To>(
  net: Net<From>,
  convert: (point: readonly From[], place: string) => To | Net<To>,
  place = "",
): Net<To> {
  return (net as readonly Net<From>[]).map((part, i) =>
    isList(part[0])
      ? mapPoints(part, convert, `${place}[${i}]`)
      : convert(part as readonly From[], `${place}[${i}]`),
  );
}

type Dot<Leaf, Weight> = (leaves: readonly Leaf[], weights: readonly Weight[]) => Leaf;

function combination<Leaf, Weight>(
  parts: readonly (Leaf | Net<Leaf>)[],
  weights: readonly Weight[],
  dot: Dot<Leaf, Weight>,
): Leaf | Net<Leaf> {
  const [first] = parts;
  if (!Array.isArray(first)) return dot(parts as readonly Leaf[], weights);
  const at = (k: number): (Leaf | Net<Leaf>)[] => (parts as readonly Net<Leaf>[]).map((part) => part[k]);
  return first.map((_, k) => combination(at(k), weights, dot));
}

/** Σ net[i₁][i₂]…·M₁[i₁][j₁]·M₂[i₂][j₂]⋯, indexed by the j's: each matrix acts along its own level. */
export function transformed<Leaf, Weight>(
  net: Net<Leaf>,
  matrices: readonly Rows<Weight>[],
  dot: Dot<Leaf, Weight>,
): Net<Leaf> {
  if (matrices.length === 0) return net;
  const [matrix, ...inner] = matrices;
  const parts = (net as readonly Net<Leaf>[]).map((part) => transformed(part, inner, dot));
  const column = (j: number): Weight[] => matrix.map((row) => row[j]);
  return matrix[0].map((_, j) => combination(parts, column(j), dot));
}
