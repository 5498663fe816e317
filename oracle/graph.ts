/** The indices that can be reached from `start` along `linked` pairs, itself included, in ascending order. */
export function reachable(
  count: number,
  start: number,
  linked: (from: number, to: number) => boolean,
): number[] {
  const seen = new Set([start]);
  for (const from of seen) {
    for (let to = 0; to < count; to++) if (!seen.has(to) && linked(from, to)) seen.add(to);
  }
  return [...seen].sort((i, j) => i - j);
}

/** The classes of indices that can be reached from each other, by their least members. */
export function components(count: number, linked: (from: number, to: number) => boolean): number[][] {
  const classes: number[][] = [];
  const placed = new Uint8Array(count);
  for (let start = 0; start < count; start++) {
    if (placed[start]) continue;
    const ahead = new Set(reachable(count, start, (from, to) => !placed[to] && linked(from, to)));
    const members = reachable(count, start, (from, to) => ahead.has(to) && linked(to, from));
    for (const member of members) placed[member] = 1;
    classes.push(members);
  }
  return classes;
}
