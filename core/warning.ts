const given = new Set<string>();

/** Says on the console that something has no effect, once for each thing, so that a loop does not repeat it. */
export function warnIgnored(what: string): void {
  if (!given.has(what)) console.warn(`lastbit: ${what} is ignored`);
  given.add(what);
}

/** Warns of each option that is set, other than those that are read. `where` names who ignores it. */
export function warnOfUnread(options: object, read: readonly string[], where = ""): void {
  for (const [key, value] of Object.entries(options)) {
    if (value !== undefined && !read.includes(key))
      warnIgnored(`the option "${key}"${where && ` of ${where}`}`);
  }
}
