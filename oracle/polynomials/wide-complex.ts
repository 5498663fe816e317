import { Ball } from "../numbers/ball.js";
import { exponentOf } from "../numbers/integer.js";
import { powerOfTwo } from "../numbers/power-of-two.js";

/** (re + i·im)·2^exponent: a complex double that neither overflows nor underflows. Its operations round. */
export class WideComplex {
  static readonly ZERO = new WideComplex(0, 0, 0);
  static readonly ONE = new WideComplex(1, 0, 0);

  readonly re: number;
  readonly im: number;
  readonly exponent: number;

  constructor(re: number, im: number, exponent: number) {
    const size = Math.abs(re) + Math.abs(im);
    const places = size > 2 ** -100 && size < 2 ** 100 ? 0 : exponentOf(size);
    this.re = places === 0 ? re : re * powerOfTwo(-places);
    this.im = places === 0 ? im : im * powerOfTwo(-places);
    this.exponent = size === 0 ? 0 : exponent + places;
  }

  /** The midpoints of two balls. */
  static of(re: Ball, im: Ball): WideComplex {
    const exponent = Math.max(re.top, im.top);
    if (exponent === Number.NEGATIVE_INFINITY) return WideComplex.ZERO;
    const part = (x: Ball): number => (x.mid < 0n ? -x.fraction : x.fraction) * powerOfTwo(x.top - exponent);
    return new WideComplex(part(re), part(im), exponent);
  }

  /** 2^log2·e^(i·angle). */
  static polar(log2: number, angle: number): WideComplex {
    const exponent = Math.floor(log2);
    const size = 2 ** (log2 - exponent);
    return new WideComplex(size * Math.cos(angle), size * Math.sin(angle), exponent);
  }

  get isZero(): boolean {
    return this.re === 0 && this.im === 0;
  }

  /** log₂ of the modulus. */
  get log2(): number {
    return this.exponent + Math.log2(this.re * this.re + this.im * this.im) / 2;
  }

  /** Both parts as exact balls, rounded to 53 bits of the larger. */
  toBalls(): [Ball, Ball] {
    if (this.isZero) return [Ball.ZERO, Ball.ZERO];
    const places = 53 - exponentOf(Math.max(Math.abs(this.re), Math.abs(this.im)));
    const part = (x: number): Ball =>
      new Ball(BigInt(Math.round(x * powerOfTwo(places))), 0, this.exponent - places);
    return [part(this.re), part(this.im)];
  }

  plus(other: WideComplex): WideComplex {
    return this.add(other, 1);
  }

  minus(other: WideComplex): WideComplex {
    return this.add(other, -1);
  }

  private add(other: WideComplex, sign: number): WideComplex {
    if (other.isZero) return this;
    if (this.isZero) return new WideComplex(sign * other.re, sign * other.im, other.exponent);
    const exponent = Math.max(this.exponent, other.exponent);
    const a = powerOfTwo(this.exponent - exponent);
    const b = sign * powerOfTwo(other.exponent - exponent);
    return new WideComplex(a * this.re + b * other.re, a * this.im + b * other.im, exponent);
  }

  times({ re, im, exponent }: WideComplex): WideComplex {
    return new WideComplex(
      this.re * re - this.im * im,
      this.re * im + this.im * re,
      this.exponent + exponent,
    );
  }

  /** The divisor must not be zero. */
  over({ re, im, exponent }: WideComplex): WideComplex {
    const scale = 1 / (re * re + im * im);
    return new WideComplex(
      (this.re * re + this.im * im) * scale,
      (this.im * re - this.re * im) * scale,
      this.exponent - exponent,
    );
  }
}
