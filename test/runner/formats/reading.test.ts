import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { beforeEach, describe, expect, test } from "vitest";
import { LastbitError } from "../../../core/error.js";
import { readAnswer, readList } from "../../../runner/input/array-file.js";
import { damaged, FUZZING } from "../../cli/damage.js";
import { folderWith, lastbit } from "../../cli/run.js";
import {
  A,
  doubles,
  element,
  file,
  mat,
  notes,
  npy,
  read,
  SAMPLES,
  struct,
  variable,
  zip,
} from "./samples.js";

beforeEach(() => {
  notes.length = 0;
});

const market = (kind, body) => `%%MatrixMarket matrix ${kind}\n${body}`;

describe.each(Object.entries(SAMPLES))("%s", (_, sample) => {
  test("is read, gzipped too", async () => {
    expect(await read(sample)).toEqual(A);
    expect(await read(gzipSync(sample))).toEqual(A);
  });

  test("when damaged, is read as a matrix or clearly refused", async () => {
    const property = fc.asyncProperty(damaged(sample), async (bytes) => {
      const rows = await read(bytes).catch((thrown) => {
        expect(thrown).toBeInstanceOf(LastbitError);
        expect(thrown.message).toMatch(/^A[:,] /);
        return [[0]];
      });
      const isReal = (x) => Number.isFinite(x) || /^[-+.\d/e]+$/.test(x);
      const isEntry = (x) => isReal(x) || (isReal(x?.re) && isReal(x?.im));
      expect(
        rows.every((row) => row.length > 0 && row.length === rows[0].length && [...row].every(isEntry)),
      ).toBe(true);
    });
    await fc.assert(property, FUZZING);
  });
});

test.each([
  ["a spreadsheet of the Continent", "\ufeff1,5;-2;0\r\n0,1;2,5E-20;1000\r\n"],
  ["UTF-16", Buffer.from("\ufeff1.5\t-2\t0\n0.1\t2.5e-20\t1000", "utf16le")],
  [
    "a title, details, a header and margins",
    "Run 7; final,,,,\nRows,2\n,a,b,c,\n\n,1.5,-2,0,\n,,,,\n,0.1,2.5e-20,1000,\n",
  ],
  ["a column of remarks", "a,b,c,remark\n1.5,-2,0,checked\n0.1,2.5e-20,1000,"],
  ["row labels", "x,1.5,-2,0\ny,0.1,2.5e-20,1000"],
  ["pandas", ",0,1,2\n0,1.5,-2,0\n1,0.1,2.5e-20,1000"],
  ["R's write.table", '"V1" "V2" "V3"\n"1" 1.5 -2 0\n"2" 0.1 2.5e-20 1000'],
  ["a named separator", "sep=:\n1.5:-2:0\n0.1:2.5e-20:1000"],
  ["blanks with decimal commas", "1,5 −2 0\n0,1 2,5e-20 1000"],
  ["a Markdown table", "```\n|a|b|c|\n|-|-|-|\n|1.5|-2|0|\n|0.1|2.5e-20|1000|\n```"],
  ["MATLAB's display", "A =\n\n   1.5   -2   0\n   0.1   2.5e-20   1000\n"],
  ["NumPy's print", "[[ 1.5e+00 -2.0e+00\n 0.0e+00]\n [ 1.0e-01  2.5e-20  1.0e+03]]"],
  ["a transposed literal", "[1.5 .1; -2 2.5e-20; 0 1e3]'"],
])("reads %s", async (_, text) => expect(await read(text)).toEqual(A));

test.each([
  [market("array real symmetric", "2 2\n1\n2\n3"), "[[1,2],[2,3]]"],
  [
    market("array integer skew-symmetric", "2 2\n9007199254740993"),
    '[[0,"-9007199254740993"],["9007199254740993",0]]',
  ],
  [market("coordinate pattern symmetric", "2 2 1\n2 1"), "[[0,1],[1,0]]"],
  [market("array real general", "1 1\n9007199254740993"), "[[9007199254740992]]"],
  ["{{1/3, 1*^-3}}", '[["1/3","1e-3"]]'],
  ["[1/4 1//3]", '[[0.25,"1/3"]]'],
  ["[[Fraction(1, 3), 9007199254740993]]", '[["1/3","9007199254740993"]]'],
  ["array([[0.1]], dtype=float32)", "[[0.10000000149011612]]"],
  [
    "# name: A\n# type: int64 matrix\n# ndims: 2\n 2 2\n1\n2\n3\n9007199254740993",
    '[[1,3],[2,"9007199254740993"]]',
  ],
  ["# name: A\n# type: diagonal matrix\n# rows: 2\n# columns: 2\n1\n2", "[[1,0],[0,2]]"],
  [npy("<f2", "(2,)", Buffer.from([0, 0xc1, 1, 0])), `[[-2.5],[${2 ** -24}]]`],
  [npy("<u8", "()", Buffer.alloc(8, 255)), '[["18446744073709551615"]]'],
  [mat(variable("A", 6, [1, 2], element(1, Buffer.from([3, 255])))), "[[3,-1]]"],
])("reads what the file's own program would load: %#", async (content, rows) => {
  expect(JSON.stringify(await read(content))).toBe(rows);
});

test.each([
  ["n/a,1\n2,3", 'line 1, column 1: "n/a" is not a number'],
  ["#DIV/0!,1\n2,3", "line 1, column 1"],
  ["about 1,1\n2,3", "line 1, column 1"],
  ["1,,2\n3,4,5", "line 1, column 2: the cell is empty"],
  ["\t1\n2\t3", "line 1, column 1: the cell is empty"],
  ["1,2\n3", "line 2"],
  ["1,2;\n3,4;", "brackets"],
  ["a,b,c\n1,2,\n3,4,", "the cell is empty"],
  ["1\t1,234\n2\t3", "--decimal-mark"],
  ["1.234;5\n6;7", "--decimal-mark"],
  ["1.234,5;1,5\n2;3", "thousands"],
  ["0,05\n1,25", "--decimal-mark comma"],
  ["0,1\n2,3\n4,5", "--header-lines"],
  ["1.0e+03 *\n1 2\n3 4", "scale factor"],
  ["1 1e-400", "out of the range of doubles"],
  ["1 1+nanj", "is not a finite number"],
  ["[1 - 2]", '"-" is not a number'],
  ["[1 2] * 3", "not expected"],
  ["{{1 2}}", "not expected"],
  ["[[1, ..., 2]]", "leaves entries out"],
  ["[1 2; 3]", "this row has 1 entries"],
  ["A = [1];\nb = [2];", "A, b; pick one with --variable"],
  [market("coordinate real general", "2 2 1\n1 1 inf"), "line 3"],
  [market("coordinate real general", "2 2 2\n1 1 1\n1 1 2"), "given twice"],
  [market("coordinate real general", "2 2 2\n1 1 1"), "needs 2 entries"],
  [market("coordinate real general", "1000000000 1000000000 1\n1 1 1"), "past the limit"],
  [market("array complex hermitian", "1 1\n1 2"), "has a real diagonal"],
  [npy("<f8", "(99999, 99999)", doubles(1)), "past the limit"],
  [npy("<f8", "(1, 2)", doubles(1, Number.NaN)), "[0][1] is not a finite number"],
  [npy("|O", "(1,)", doubles(1)), "pickled"],
  ["MATLAB 7.3 MAT-file", "-v7"],
  [mat(struct("s", {})), "s is a struct"],
  ["", "empty"],
])("refuses, and names the cause: %#", (content, cause) => expect(read(content)).rejects.toThrow(cause));

test("refuses an archive that is altered, or that declares more than the limit", async () => {
  const archive = await zip({ "A.npy": SAMPLES.npy }, false);
  const altered = Buffer.from(archive);
  altered[archive.indexOf(doubles(0.1))] ^= 1;
  await expect(read(altered)).rejects.toThrow("checksum");
  const large = Buffer.from(SAMPLES.npz);
  large.writeUInt32LE(2 ** 30, large.indexOf("PK\x01\x02") + 24);
  await expect(read(large)).rejects.toThrow("limit of 256 MB");
});

test("options settle what is in doubt", async () => {
  expect(await read("0.1 1e-400", { decimals: "exact" })).toEqual([["0.1", "1e-400"]]);
  expect(await readList(file("0,05\n1,250", { decimalMark: "comma" }))).toEqual([0.05, 1.25]);
  expect(await read("0,1\n2,3\n4,5", { headerLines: 1 })).toHaveLength(2);
  expect(await read("A = [1];\nb = [2];", { variable: "b" })).toEqual([[2]]);
});

test("notes short digits, but not whole numbers or 17 digits", async () => {
  await read("1 2");
  await read("0.30000000000000004 0.5");
  expect(notes).toEqual([]);
  await read("0.333 1");
  expect(notes).toEqual([expect.stringContaining("more than 3 digits")]);
});

test("an answer may be complex or not finite", async () => {
  const { entries } = await readAnswer(file("1e-3-2e+1i\n(1+2j)\n-3i\nNaN"));
  expect(entries).toEqual([{ re: 1e-3, im: -20 }, { re: 1, im: 2 }, { re: 0, im: -3 }, Number.NaN]);
});

test("check counts the right digits of an answer in a file", () => {
  const cwd = folderWith({ "A.TXT": "A = [2 0; 0 4]; b = [1; 1];", "mine.csv": "x\n0.5\n0.2500001\n" });
  const { status, records } = lastbit(
    "check A.TXT --variable A --problem solve --rhs A.TXT:b --result mine.csv",
    { cwd },
  );
  expect(status).toBe(1);
  expect(records).toMatchObject([{ rhs: [1, 1], passed: false, correctDigits: [16, 6] }]);
});

test("a matrix can be piped, and a missing file of a flag is named", () => {
  expect(lastbit("truth - --problem determinant --exact", { input: "1 2\n3 4\n" }).records[0].expect).toBe(
    "-2",
  );
  expect(lastbit("truth hilbert --n 2 --problem solve --rhs b.csv").stdout).toContain("cannot read b.csv");
});
