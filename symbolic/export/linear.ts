/** An integer in written code, as a constant and multiples of variables, so that shifts of indices fold away. */
export class Linear {
  readonly constant: number;
  readonly multiples: ReadonlyMap<string, number>;

  constructor(constant: number, multiples: Iterable<[string, number]> = []) {
    this.constant = constant;
    this.multiples = new Map([...multiples].filter(([, multiple]) => multiple !== 0));
  }

  /** A variable, or any other code that needs no parentheses. */
  static of(code: string): Linear {
    return new Linear(0, [[code, 1]]);
  }

  get isConstant(): boolean {
    return this.multiples.size === 0;
  }

  plus(other: Linear | number): Linear {
    if (typeof other === "number") return new Linear(this.constant + other, this.multiples);
    const multiples = new Map(this.multiples);
    for (const [code, multiple] of other.multiples)
      multiples.set(code, (multiples.get(code) ?? 0) + multiple);
    return new Linear(this.constant + other.constant, multiples);
  }

  times(factor: number): Linear {
    return new Linear(
      this.constant * factor,
      [...this.multiples].map(([code, multiple]) => [code, multiple * factor]),
    );
  }

  minus(other: Linear): Linear {
    return this.plus(other.times(-1));
  }

  /** With the positive terms first. */
  toString(): string {
    const terms = [...this.multiples].map(([code, multiple]): [number, string] => [
      multiple,
      Math.abs(multiple) === 1 ? code : `${Math.abs(multiple)} * ${code}`,
    ]);
    terms.sort(([a], [b]) => Math.sign(b) - Math.sign(a));
    if (this.constant !== 0 || terms.length === 0) terms.push([this.constant, `${Math.abs(this.constant)}`]);
    return terms
      .map(([sign, code], place) =>
        place === 0 ? `${sign < 0 ? "-" : ""}${code}` : `${sign < 0 ? "-" : "+"} ${code}`,
      )
      .join(" ");
  }
}
