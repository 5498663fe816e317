import { expect, test } from "vitest";
import { flagValue } from "../../../runner/input/flags.js";
import { read } from "./samples.js";

const A = [
  [2, { re: 1.5, im: -2 }],
  [{ re: 1.5, im: 2 }, -3],
];

test.each([
  ["np.savetxt", " (2.0e+00+0.0e+00j)  (1.5e+00-2.0e+00j)\n (1.5e+00+2.0e+00j)  (-3.0e+00+0.0e+00j)"],
  ["an older np.savetxt", "(2+0j),(1.5+-2j)\n(1.5+2j),(-3+0j)"],
  ["NumPy's repr", "array([[ 2. +0.j,  1.5-2.j],\n       [ 1.5+2.j, -3. +0.j]])"],
  ["NumPy's print", "[[ 2. +0.j  1.5-2.j]\n [ 1.5+2.j -3. +0.j]]"],
  ["a Python list", "[[(2+0j), (1.5-2j)], [(1.5+2j), (-3+0j)]]"],
  ["csvwrite", "2+0i,1.5-2i\n1.5+2i,-3+0i"],
  ["a MATLAB literal", "A = [2, 1.5 - 2i; 1.5+2i -3];"],
  ["writedlm", "2.0 + 0.0im\t1.5 - 2.0im\n1.5 + 2.0im\t-3.0 + 0.0im"],
  ["Matrix Market", "%%MatrixMarket matrix array complex hermitian\n2 2\n2 0\n1.5 2\n-3 0"],
])("a complex matrix is read from %s", async (_, text) => {
  expect(await read(text)).toEqual(A);
});

test("as in MATLAB, a sign with a space only before it starts an entry", async () => {
  expect(await read("[2 +3i]")).toEqual([[2, { re: 0, im: 3 }]]);
});

test("a flag takes complex numbers, with exact parts too", () => {
  expect(flagValue("entries", "2, 1.5-2i; 1.5 + 2j, -3", 2, true)).toEqual(A);
  expect(flagValue("rhs", "i -i 1/2-1/3im pi", 1, true)).toEqual([
    { re: 0, im: 1 },
    { re: 0, im: -1 },
    { re: "1/2", im: "-1/3" },
    "pi",
  ]);
});
