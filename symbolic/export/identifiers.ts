const GREEK =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau upsilon phi chi psi omega".split(
    " ",
  );

/** MATLAB reads 63 characters of a name, and a suffix may follow. */
const MAX_LENGTH = 56;

/** The nearest name that every language takes: ASCII letters, digits and _, from a letter on. */
export function plainName(name: string): string {
  return name
    .normalize("NFKD")
    .replace(/[α-ω]/g, (letter) => GREEK[letter.charCodeAt(0) - "α".charCodeAt(0)])
    .replace(/\p{M}/gu, "")
    .replace(/\W+/g, "_")
    .replace(/^(?![A-Za-z])/, "v")
    .slice(0, MAX_LENGTH);
}

/** Hands out the names of a written file, none of them reserved or in use. */
export class Identifiers {
  private readonly taken: Set<string>;
  /** Those of the present section, which another may use again. */
  private local = new Set<string>();
  private readonly retired = new Set<string>();

  constructor(reserved: readonly string[]) {
    this.taken = new Set(reserved);
  }

  /** For the whole file. */
  lasting(wanted: string): string {
    const name = this.unused(wanted, [this.taken, this.local, this.retired]);
    this.taken.add(name);
    return name;
  }

  /** For the present section. */
  passing(wanted: string): string {
    const name = this.unused(wanted, [this.taken, this.local]);
    this.local.add(name);
    return name;
  }

  endSection(): void {
    for (const name of this.local) this.retired.add(name);
    this.local = new Set();
  }

  /** In MATLAB a nested function shares every variable that its parent names too. */
  retireForGood(): void {
    for (const name of this.retired) this.taken.add(name);
  }

  private unused(wanted: string, sets: readonly ReadonlySet<string>[]): string {
    const stem = plainName(wanted);
    let name = stem;
    for (let count = 2; sets.some((set) => set.has(name)); count++) name = `${stem}_${count}`;
    return name;
  }
}
