import { describe, expect, test } from "vitest";
import { matrixExponential } from "../../../oracle/functions/exponential.js";
import { matrixLogarithm } from "../../../oracle/functions/logarithm.js";
import { matrixSquareRoot } from "../../../oracle/functions/square-root.js";
import { Certified, expm, logm, riccati, sqrtm } from "../../../oracle/index.js";
import { Matrix } from "../../../oracle/matrix.js";
import { exp, log, sqrt } from "../../../oracle/numbers/elementary.js";
import { toDecimal } from "../../../oracle/numbers/rounding.js";
import { fractions, similar, thirds, written } from "./matrices.js";

const of = Certified.of;
const text = (x) => of(x).toString();
const PI = Certified.PI;
const i = (im, re = 0) => ({ re, im });
/** Rows, as in "1 2; 3 4". */
const m = (rows: string) => rows.split(";").map((row) => row.trim().split(" "));
const failure = (code, message) => expect.objectContaining({ code, message: expect.stringMatching(message) });

test.each([
  ["exp", matrixExponential, exp],
  ["sqrt", matrixSquareRoot, sqrt],
  ["log", matrixLogarithm, log],
])("%s agrees with the scalar function of the eigenvalues, in either arithmetic", (_, ofMatrix, scalar) => {
  for (const order of [4, 14]) {
    const decimals = (rows) => rows.map((row) => row.map((x) => toDecimal(x, 60)));
    const values = thirds(order);
    expect(decimals(ofMatrix(Matrix.fromRows(similar(values))))).toEqual(
      decimals(similar(values.map((x) => scalar(x)))),
    );
  }
});

describe("the exponential", () => {
  test("has an exact zero where an entry cancels", () => {
    const cube = of(3).exp();
    expect(written(expm(m("2 1; -1 4")))).toEqual([
      ["0", text(cube)],
      [text(cube.times(-1)), text(cube.times(2))],
    ]);
  });

  test("of a nilpotent matrix is rational, and rounds a tie to even", () => {
    const e = expm(m("0 1 0; 0 0 5; 0 0 0"));
    expect(fractions(e)).toEqual(m("1 1 5/2; 0 1 5; 0 0 1"));
    expect(e[0][2].toString(1)).toBe("2e0");
    expect(expm([[1]])[0][0].toFraction()).toBeUndefined();
  });

  test("keeps the digits of a tiny entry", () => {
    const [[decayed, moved], [back]] = expm(m("-1 1; 0 0"), { t: 1e5 });
    expect([decayed, moved, back].map(text)).toEqual([of(-1e5).exp(), 1, 0].map(text));
    // After so long a chain is at its stationary law, which falls by 1e-100 a state.
    const chain = expm(m(`-1 1 0; 1e100 -1${"0".repeat(99)}1 1; 0 1e100 -1e100`), { t: 1e21 });
    expect(chain[0][2].toString()).toBe(text("1e-200"));
  });

  test("refuses an entry past the range of exponents, and answers the others", () => {
    const [[decayed, moved]] = expm(m("-1 1; 0 0"), { t: 1e21 });
    expect(() => decayed.toString()).toThrow(failure("out-of-range", /entry \(0, 0\) of the exponential/));
    expect(moved.toNumber()).toBe(1);
    expect(() => expm([[1e21]])[0][0].toString()).toThrow(failure("out-of-range", /grows past/));
  });

  test("takes complex entries and a complex time", () => {
    const [cos, sin] = [text(of(2).cos()), text(of(2).sin())];
    const turned = [
      [
        [cos, "0"],
        ["0", sin],
      ],
      [
        ["0", sin],
        [cos, "0"],
      ],
    ];
    expect(
      written(
        expm([
          [0, i(2)],
          [i(2), 0],
        ]),
      ),
    ).toEqual(turned);
    expect(written(expm(m("0 1; 1 0"), { t: i(2) }))).toEqual(turned);
  });

  test("takes irrational entries", () => {
    expect(
      written(
        expm([
          [0, PI.dividedBy(3)],
          [PI.dividedBy(-3), 0],
        ]),
      )[0][0],
    ).toBe(text(0.5));
  });
});

describe("the square root", () => {
  test("is exact where it is rational, singular or not", () => {
    expect(fractions(sqrtm(m("5 4; 4 5")))).toEqual(m("2 1; 1 2"));
    expect(fractions(sqrtm(m("2 2; 2 2")))).toEqual(m("1 1; 1 1"));
    expect(fractions(sqrtm(m("0 0; 0 0")))).toEqual(m("0 0; 0 0"));
    expect(fractions(sqrtm(m("6.25 1; 0 2")))).toEqual([
      ["5/2", undefined],
      ["0", undefined],
    ]);
  });

  test("takes a negative eigenvalue to the upper half-plane, and tells one just under the cut from it", () => {
    expect(written(sqrtm(m("-4 0; 0 2")), 3)).toEqual([
      [
        ["0", "2.00e0"],
        ["0", "0"],
      ],
      [
        ["0", "0"],
        ["1.41e0", "0"],
      ],
    ]);
    const [[above], [, below]] = written(
      sqrtm([
        [-1, 1],
        [0, i("-1e-40", -1)],
      ]),
      3,
    );
    expect([above, below]).toEqual([
      ["0", "1.00e0"],
      ["5.00e-41", "-1.00e0"],
    ]);
  });

  test("of a Hermitian definite matrix has a real diagonal", () => {
    expect(
      written(
        sqrtm([
          [3, i(1, 1)],
          [i(-1, 1), 5],
        ]),
      )[1][1][1],
    ).toBe("0");
  });

  test("refuses a defective zero, and a matrix that is not square", () => {
    expect(() => sqrtm(m("0 1; 0 0"))).toThrow(failure("outside-domain", /defective/));
    expect(() => sqrtm(m("1 2"))).toThrow(/square/);
  });

  test("has exact zeros where it is a multiple of a rational matrix", () => {
    const root = of(3).sqrt();
    expect(written(sqrtm(m("2 3; -1 -1")))).toEqual([
      [root, root].map(text),
      [text(root.dividedBy(-3)), "0"],
    ]);
  });
});

describe("the logarithm", () => {
  test("of a unipotent matrix is rational", () => {
    expect(fractions(logm(m("1 1 0; 0 1 1; 0 0 1")))).toEqual(m("0 1 -1/2; 0 0 1; 0 0 0"));
  });

  test("of a rotation is skew, and that of a reflection imaginary", () => {
    const angle = of("4/3").atan();
    expect(written(logm(m("0.6 0.8; -0.8 0.6")))).toEqual([
      ["0", text(angle)],
      [text(angle.times(-1)), "0"],
    ]);
    expect(written(logm(m("0 1; 1 0")))[0]).toEqual([2, -2].map((k) => ["0", text(PI.dividedBy(k))]));
  });

  test("keeps its digits near the identity and at any scale", () => {
    expect(written(logm(m("1 1e-300; 1e-300 1")), 5)[0]).toEqual(["-5.0000e-601", "1.0000e-300"]);
    expect(written(logm(m("1e300 1e300; 0 1e300")))[0]).toEqual([text(of("1e300").log()), text(1)]);
  });

  test("names an accidental zero that it cannot prove, and gives the other entries", () => {
    const [[, corner], [, accident]] = logm(m("2 3; 1 2"));
    expect(() => accident.toString()).toThrow(failure("undecided", /entry \(1, 1\) of the logarithm/));
    expect(corner.toString()).toBe(text(of(3).sqrt().plus(2).log().times(of(3).sqrt())));
  });

  test("refuses a singular matrix", () => {
    expect(() => logm(m("1 2; 2 4"))).toThrow(failure("singular", /no logarithm/));
  });
});

describe("the Riccati equation", () => {
  test("of a double integrator has its textbook solution", () => {
    const [root, one] = [text(of(3).sqrt()), text(1)];
    expect(written(riccati(m("0 1; 0 0"), m("0; 1"), m("1 0; 0 1")))).toEqual([
      [root, one],
      [one, root],
    ]);
  });

  test("is exact where it is rational, or where a stable state is not observed", () => {
    expect(fractions(riccati(m("0 1; 0 0"), m("0; 2"), m("1 0; 0 2"), { r: [[4]] }))).toEqual(m("2 1; 1 2"));
    const [first, second] = written(riccati(m("1 0; 1 -1"), m("1; 1"), m("1 0; 0 0")));
    expect([...first, ...second]).toEqual([text(of(2).sqrt().plus(1)), "0", "0", "0"]);
  });

  test("has a real diagonal for complex data", () => {
    expect(written(riccati([[i(3, 1)]], [[i(1)]], [[1]]))).toEqual([[[text(of(2).sqrt().plus(1)), "0"]]]);
  });

  test.each([
    [["1 0; 0 -1", "0; 1", "1 0; 0 1"], "outside-domain", /not stabilizable/],
    [["0 1; -1 0", "0; 1", "0 0; 0 0"], "outside-domain", /imaginary axis/],
    [["0 1; 0 0", "0; 1", "1 1; 0 1"], "outside-domain", /q must be symmetric/],
    [["1", "1", "1", "-1"], "outside-domain", /r: .*definite/],
    [["0 1; 0 0", "1", "1 0; 0 1"], "invalid-input", /b must be 2×1/],
  ])("%j is refused", (texts, code, message) => {
    const [a, b, q, r] = texts.map(m);
    expect(() => riccati(a, b, q, { r })).toThrow(failure(code, message));
  });
});
