import { beforeEach, expect, test } from "vitest";
import { notes, read } from "./samples.js";

beforeEach(() => {
  notes.length = 0;
});

const M = [
  [4.5, 1.25],
  [1.75, 3.5],
];
const table = (heading, first, second, separator = ",") =>
  `${heading}\n${[first, ...M[0]].join(separator)}\n${[second, ...M[1]].join(separator)}\n`;

test.each([
  ["pandas' own index", table(",0,1", 0, 1)],
  ["a shuffled index", table(",a,b", 7, 2)],
  ["an index of dates", table(",0,1", "2020-01-01", "2020-01-02")],
  ["an index of two levels", table(",,a,b", "0,0", "0,1")],
  ["an index that was saved twice", table(",Unnamed: 0,a,b", "0,0", "1,1")],
  ["a named index over numbered columns", table("k,0,1", 0, 1)],
  ["labels titled so, beside years", table("name,2020,2021", "x", "y")],
  ["a spreadsheet's numbering", table(",1,2", 1, 2)],
  ["pandas with blanks", table(" 0 1", 0, 1, " ")],
  ["R's write.csv", table('"","a","b"', '"7"', '"2"')],
  ["R's write.table", table('"a" "b"', '"7"', '"2"', " ")],
  ["the same without quotes", table("V1 V2", 1, 2, " ")],
])("leaves out %s, with --header-lines or without", async (_, text) => {
  for (const headerLines of [undefined, 1]) {
    notes.length = 0;
    expect(await read(text, { headerLines })).toEqual(M);
    expect(notes.join()).toContain("taken for row labels");
  }
});

test("leaves out R's row names where there is no header", async () => {
  expect(await read(table("", '"1"', '"2"', " "))).toEqual(M);
});

test("a title that is passed over makes no labels of the first column", async () => {
  const text = 'My "matrix\n1 1 1\n2 4 8\n3 9 27';
  expect((await read(text, { headerLines: 1 }))[2]).toEqual([3, 9, 27]);
});

test("the name above a display is no header of R's", async () => {
  expect(await read("A =\n1 1 1\n2 4 8")).toEqual([
    [1, 1, 1],
    [2, 4, 8],
  ]);
});

const TOTALS = "name,a,b,Sum\nx,4.5,1.25,5.75\ny,1.75,3.5,5.25\nTotal,6.25,4.75,11";
test.each([
  [TOTALS, 'line 4: the row "Total"', { totals: "drop" }],
  ["a,b,total\n4.5,1.25,5.75\n1.75,3.5,5.25", 'line 1: the column "total"', { totals: "drop" }],
  [`${table(",a,b", 0, 1)}Mean,3.125,2.375`, 'line 4: the row "Mean"', { totals: "drop" }],
  [`${table("name,a,b", "x", "y")},6.25,4.75`, "line 4: the row with no label", { totals: "drop" }],
  ["0,1\n4.5,1.25\n1.75,3.5", "column numbers that pandas writes", { headerLines: 1 }],
  ["2x2\n4.5 1.25\n1.75 3.5", "size line", { headerLines: 1 }],
  ["2\n4.5 1.25\n1.75 3.5", "size line", { headerLines: 1 }],
  [table(",10,20", 5, 6), "--header-lines 1", { headerLines: 1 }],
])("refuses a doubt, which an option settles: %#", async (text, cause, options) => {
  await expect(read(text)).rejects.toThrow(cause);
  expect(await read(text, options)).toEqual(M);
});

test.each([
  [table("step,a,b", 0, 1), "--label-columns 1", { labelColumns: 1 }],
  [table("V1 V2", 7, 2, " "), "--label-columns 1", { labelColumns: 1 }],
  [table("who,0,1", "x", "y"), "--header-lines 1", { headerLines: 1 }],
  ["2 2\n4.5 1.25\n1.75 3.5", "--header-lines 1", { headerLines: 1 }],
  [`${table(",a,b", "x", "y")}All,1,1`, "--totals drop", { totals: "drop" }],
  ["few,most,all\n4.5,1.25,9\n1.75,3.5,9", "--totals drop", { totals: "drop" }],
])("keeps every number in a doubt, and notes the option that settles it: %#", async (text, flag, options) => {
  expect((await read(text)).flat()).toHaveLength(6);
  expect(notes.join()).toContain(flag);
  expect(await read(text, options)).toEqual(M);
});

const BODIES = ["6,2;9,4", "1,2;0.5,3", "2,2;0.25,1;1,0.25", "8,1,2;6,3,4;2,2,9", "0.5,1,2;1.5,3,4"].map(
  (text) => text.split(";").map((row) => row.split(",").map(Number)),
);
const joined = (rows, separator) => rows.map((row) => row.join(separator)).join("\n");

test("a title in any cell takes no column from a matrix", async () => {
  for (const rows of BODIES) {
    for (const separator of [",", "\t"]) {
      expect(await read(joined(rows, separator))).toEqual(rows);
      for (const place of rows[0].keys()) {
        const title = rows[0].map((_, j) => (j === place ? "Loads" : ""));
        for (const headerLines of [undefined, 1])
          expect(await read(joined([title, ...rows], separator), { headerLines })).toEqual(rows);
      }
    }
  }
});

test.each([
  ["i,u,w", ",", undefined],
  ["No,Yes,Maybe", ",", undefined],
  ["Mass matrix", " ", undefined],
  ["Run 1 2", " ", 1],
  ["Second run", " ", 1],
])("a first column that counts stays below %j, with a note", async (heading, separator, headerLines) => {
  for (const height of [2, 3, 4]) {
    notes.length = 0;
    const rows = Array.from({ length: height }, (_, i) => [i + 1, i * i, 7]);
    expect(await read(`${heading}\n${joined(rows, separator)}`, { headerLines })).toEqual(rows);
    expect(notes.join()).toContain("--label-columns 1");
  }
});

test("names that R wrote without quotes may be a title, and the note says so", async () => {
  const text = "left right\n1 5 6\n2 7 8\n3 9 4";
  expect((await read(text))[2]).toEqual([9, 4]);
  expect(notes.join()).toMatch(/line 1 is a title.*--label-columns 0/);
  expect((await read(text, { labelColumns: 0 }))[2]).toEqual([3, 9, 4]);
});

test("what looks like totals or an index can be kept", async () => {
  expect((await read(TOTALS, { totals: "keep" }))[2]).toEqual([6.25, 4.75, 11]);
  expect((await read(table("step,a,b", 0, 1), { labelColumns: 0 }))[1]).toEqual([1, 1.75, 3.5]);
});

test.each([
  ["t,y\n1,0.5\n2,0.25\n3,0.125", "may be an index"],
  [",Loads,kN\n8,1,2\n6,3,4\n2,2,9", "numbers are kept; say --label-columns 1"],
  ["0\n2.5\n4.5", "pandas writes; say --header-lines 0 or --header-lines 1"],
  ["0,1,2\n7,1,0\n1,3,5", "pandas writes"],
  ["0,1,2,3\n7,1.5,0,2\n1,3.5,5,2", "pandas writes"],
  ["2 2\n1 3\n4 5", "size line"],
  ["3 3 2\n1 2 5\n2 1 7", "Matrix Market"],
  ["p,1,2\nq,3,4\nRazem,4,6", "line 3 is the sum"],
])("reads %j whole, and notes what else it may be", async (text, doubt) => {
  expect(await read(text)).toHaveLength(3);
  expect(notes.join()).toContain(doubt);
});

test.each([
  ["A =\n\n   1.0e+03 *\n\n 4.5 1.25\n 1.75 3.5", /line 3: .*MATLAB.*scale factor.*save\(/],
  [" Columns 1 through 2:\n 1 2\n Column 3:\n 3", /blocks of columns/],
  ["ans(:,:,1) =\n1 2\nans(:,:,2) =\n3 4", /page by page/],
  ["   (1,1)   4.5\n   (2,2)   3.5", /MATLAB.*sparse/],
  ["  (0, 0)\t4.5", /SciPy.*save_npz/],
  ["     [,1] [,2]\n[1,] 4.50 1.25\n[2,] 1.75 3.50", /display of R.*write\.csv/],
  ["[1] 4.50 1.25", /display of R/],
  ["0    4.5\n1    3.5\ndtype: float64", /pandas.*to_csv/],
  ["1.0 2.0 … 9.0\n⋮ ⋱\n3.0 4.0 … 8.0", /left out/],
  ["2 3\n1 2 3\n4 5 6", /line 1: .*size line.*--header-lines 1/],
])("names the form of %j", (text, cause) => expect(read(text)).rejects.toThrow(cause));

test("a scale factor cannot be passed over as a header", () =>
  expect(read("1.0e+03 *\n1 2\n3 4", { headerLines: 1 })).rejects.toThrow("scale factor"));
