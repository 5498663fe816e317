import { alignedSum, isZero, storeParts, Wide } from "../../arithmetic/wide.js";
import { WideArray } from "../../arithmetic/wide-array.js";
import { type Block, Spans } from "./block.js";

/** A block in wide numbers, which no input takes out of range. */
export class WideBlock implements Block<Wide | number> {
  private readonly width: number;
  private readonly values: WideArray;
  private readonly spans: Spans;

  constructor(rows: number, width: number) {
    this.width = width;
    this.values = new WideArray(rows * width);
    this.spans = new Spans(rows, width);
  }

  at(i: number, j: number): Wide {
    return this.values.at(i * this.width + j);
  }

  set(i: number, j: number, value: Wide | number): void {
    this.values.set(i * this.width + j, Wide.of(value));
    this.spans.include(i, j, j + 1);
  }

  addRow(target: number, source: number, factor: Wide | number): void {
    if (isZero(factor)) return;
    const { values, width, spans } = this;
    const { significands, exponents } = values;
    const { significand: factorS, exponent: factorE } = Wide.of(factor);
    const shift = (target - source) * width;
    const end = source * width + spans.to[source];
    for (let k = source * width + spans.from[source]; k < end; k++) {
      if (significands[k] === 0) continue;
      const termE = factorE + exponents[k];
      const ownE = exponents[k + shift];
      const sumS = alignedSum(significands[k + shift], ownE, factorS * significands[k], termE);
      storeParts(significands, exponents, k + shift, sumS, Math.max(ownE, termE));
    }
    spans.include(target, spans.from[source], spans.to[source]);
  }

  multiplyRow(i: number, factor: Wide | number): void {
    for (let j = this.spans.from[i]; j < this.spans.to[i]; j++) this.set(i, j, this.at(i, j).times(factor));
  }

  divideRow(i: number, divisor: Wide | number): void {
    for (let j = this.spans.from[i]; j < this.spans.to[i]; j++) this.set(i, j, this.at(i, j).over(divisor));
  }
}
