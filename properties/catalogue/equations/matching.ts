import { range } from "../../../core/lists.js";
import { once } from "../../../oracle/numbers/lazy.js";

/** Of the true value i against the found value j. */
type Figure = (i: number, j: number) => number;

/**
 * The largest error in a pairing of two lists that keeps each pair within `limit`, by Kuhn's augmenting paths. If there
 * is none, it is the error of a pair that was left over, which is past the limit. Sorting would not do, nor would taking
 * the closest first, as one value may be allowed far more than another. A `distance` spares most of the dear errors.
 */
export function matchedError(count: number, error: Figure, limit: number, distance = error): number {
  const all = range(0, count);
  const errors = all.map((i) => all.map((j) => once(() => error(i, j))));
  const owners = new Map<number, number>();
  const nearest = (i: number): number[] => {
    const distances = all.map((j) => distance(i, j));
    return all.toSorted((j, k) => distances[j] - distances[k] || 0);
  };
  const place = (i: number, tried: Set<number>): boolean =>
    nearest(i).some((j) => {
      if (tried.has(j) || !(errors[i][j]() <= limit)) return false;
      tried.add(j);
      const owner = owners.get(j);
      if (owner !== undefined && !place(owner, tried)) return false;
      owners.set(j, i);
      return true;
    });
  const left = all.find((i) => !place(i, new Set()));
  if (left !== undefined) return Math.min(...all.filter((j) => !owners.has(j)).map((j) => errors[left][j]()));
  return Math.max(0, ...[...owners].map(([j, i]) => errors[i][j]()));
}
