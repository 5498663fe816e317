import { describe, expect, test } from "vitest";
import { readAnswer } from "../../../runner/input/array-file.js";
import {
  doubles,
  element,
  file,
  integers,
  longs,
  mat,
  npy,
  read,
  sparseNpz,
  struct,
  variable,
} from "./samples.js";

const json = async (content, options) => JSON.stringify(await read(content, options));

describe("Octave text", () => {
  const saved = (name, type, body) => `# name: ${name}\n# type: ${type}\n${body}\n\n\n`;
  const scalar = (name, value) => saved(name, "scalar", value);
  const inner = scalar("A", 9);
  const cell = (name, ...parts) =>
    saved(name, "cell", `# rows: 1\n# columns: ${parts.length}\n${parts.join("")}`);
  const record = (name, ...parts) =>
    saved(name, "scalar struct", `# ndims: 2\n 1 1\n# length: ${parts.length}\n${parts.join("")}`);
  const text = `é\0\n${inner}`;
  const length = Buffer.byteLength(text);

  test.each([
    ["a struct", record("s", inner)],
    ["a struct in a cell", cell("c", record("<cell-element>", record("t", inner), inner))],
    [
      "a struct array",
      saved("s", "struct", `# ndims: 2\n 1 1\n# length: 1\n${cell("A", scalar("<cell-element>", 9))}`),
    ],
    ["a function", saved("f", "function handle", `@<anonymous>\n@(x) A * x\n# length: 1\n${inner}`)],
    ["an object", saved("o", "class", `# classname: k\n# length: 1\n${inner}`)],
    [
      "text",
      saved("t", "string", `# elements: 2\n# length: ${length}\n${text}\n# length: ${length}\n${text}`),
    ],
    ["text of three dimensions", saved("t", "sq_string", `# ndims: 3\n 1 1 ${length}\n${text}`)],
  ])("what %s holds is no variable of the file", async (_, holder) => {
    for (const end of ["\n", "\r\n"]) {
      const content = (scalar("A", 5) + holder + scalar("z", 7)).replaceAll("\n", end);
      expect(await read(content, { variable: "A" })).toEqual([[5]]);
      expect(await read(content, { variable: "z" })).toEqual([[7]]);
    }
    await expect(read(holder, { variable: "A" })).rejects.toThrow('unknown variable "A"');
  });

  test("a part goes by its whole name", async () => {
    const elements = cell("A", scalar("<cell-element>", 1), scalar("<cell-element>", 2));
    const content =
      cell("c", record("<cell-element>", inner)) +
      saved("s", "struct", `# ndims: 2\n 1 2\n# length: 1\n${elements}`);
    expect(await read(content, { variable: "c{1}.A" })).toEqual([[9]]);
    expect(await read(content, { variable: "s(2).A" })).toEqual([[2]]);
    await expect(read(content)).rejects.toThrow("c{1}.A, s(1).A, s(2).A; pick one");
    await expect(read(content, { variable: "s" })).rejects.toThrow("s is a struct, and holds s(1).A, s(2).A");
  });

  test("what is appended replaces a struct and its fields", async () => {
    expect(await read(record("s", inner) + scalar("s", 3))).toEqual([[3]]);
  });

  const range = (numbers) => saved("r", "double_range", `# base, limit, increment\n${numbers}`);
  test.each([
    [range("1 3 1"), "[[1,2,3]]"],
    [range("5 0 -2"), "[[5,3,1]]"],
    [range("0 0.29999999999999999 0.10000000000000001"), "[[0,0.1,0.2,0.3]]"],
    [range("0 0.35 0.1"), "[[0,0.1,0.2,0.30000000000000004]]"],
    [range("1.8 1.9 0.05"), "[[1.8,1.85,1.9]]"],
    [range("1 2.9999999999999996 1"), "[[1,2,3]]"],
    [saved("r", "range", "# base, length, increment\n7 2 0"), "[[7,7]]"],
    [saved("P", "permutation matrix", "# size: 3\n# orient: c\n2\n3\n1"), "[[0,0,1],[1,0,0],[0,1,0]]"],
    [saved("P", "permutation matrix", "# size: 3\n# orient: r\n2\n3\n1"), "[[0,1,0],[0,0,1],[1,0,0]]"],
    [saved("k", "lazy_index", saved("index_value", "matrix", "# rows: 1\n# columns: 2\n 1 3")), "[[1,3]]"],
    [saved("G", "global bool", "1"), "[[1]]"],
  ])("reads what Octave loads: %#", async (content, rows) => expect(await json(content)).toBe(rows));

  test("an answer may have NA, and complex singles", async () => {
    const { entries } = await readAnswer(
      file(saved("z", "float complex matrix", "# rows: 1\n# columns: 2\n (0.1,-0.2) (NA,0)")),
    );
    expect(entries).toEqual([{ re: Math.fround(0.1), im: Math.fround(-0.2) }, Number.NaN]);
  });

  test.each([
    [range("1 1e12 1"), "past the limit"],
    [range("3 1 1"), "empty"],
    [saved("P", "permutation matrix", "# size: 2\n# orient: c\n1\n1"), "given twice"],
    [saved("S", "sparse matrix", "# nnz: 2\n# rows: 1\n# columns: 2\n1 1 1\n1 1 2"), "given twice"],
    [saved("s", "scalar struct", `# length: 2\n${inner}`), "the file ends inside s"],
    [saved("t", "string", "# elements: 1\n# length: 9\nab") + inner, "wrong length"],
    ["# name: s\n# type: scalar struct\n# length: 1\n".repeat(5000), "nested more than"],
  ])("refuses: %#", (content, cause) => expect(read(content)).rejects.toThrow(cause));
});

describe("MAT-files", () => {
  const full = (name, shape, ...values) => variable(name, 6, shape, element(9, doubles(...values)));
  const square = full("", [2, 2], 1, 3, 2, 4);

  test("a struct's only matrix is the default, and every part has a name", async () => {
    const content = mat(
      struct("Problem", {
        id: full("", [1, 1], 7),
        A: square,
        aux: struct("", { b: full("", [2, 1], 5, 6) }),
      }),
    );
    expect(await json(content)).toBe("[[1,2],[3,4]]");
    expect(await json(content, { variable: "Problem.aux.b" })).toBe("[[5],[6]]");
    await expect(read(content, { variable: "A" })).rejects.toThrow("Problem.A");
    await expect(readAnswer(file(content))).rejects.toThrow("pick one");
  });

  test("several matrices are listed", async () => {
    const content = mat(
      struct("s", { A: square }, { A: full("", [2, 2], 0, 0, 0, 8) }),
      variable("c", 1, [1, 2], element(14, Buffer.alloc(0)), square),
    );
    await expect(read(content)).rejects.toThrow("s(1).A, s(2).A, c{2}; pick one");
    expect(await json(content, { variable: "s(2).A" })).toBe("[[0,0],[0,8]]");
  });

  const places = [integers(1, 0, 1), integers(0, 1, 3)];
  test.each([
    ["MATLAB", variable("L", 0x205, [2, 2], ...places, element(9, Buffer.from([1, 1, 1])))],
    ["SciPy", variable("L", 0x205, [2, 2], ...places, element(2, Buffer.from([1, 1, 1])))],
    ["Octave", variable("L", 0x209, [2, 2], ...places, element(9, doubles(1, 1, 1)))],
  ])("reads a sparse logical matrix from %s", async (_, saved) =>
    expect(await json(mat(saved))).toBe("[[0,1],[1,1]]"),
  );

  test("adds a sparse matrix's repeated entries", async () => {
    expect(
      await json(mat(variable("S", 5, [1, 1], integers(0, 0), integers(0, 2), element(9, doubles(1, 2))))),
    ).toBe("[[3]]");
  });

  test("the header's text is free, but the count of numbers is not", async () => {
    const content = mat(full("A", [1, 1], 2));
    content.write("Some other writer  ");
    expect(await read(content)).toEqual([[2]]);
    await expect(read(mat(full("A", [1, 1], 2, 3)))).rejects.toThrow("damaged");
  });
});

describe("SciPy's sparse matrices", () => {
  const data = (shape, ...values) => npy("<f8", shape, doubles(...values));
  const thrice = { row: longs(0, 0, 0), col: longs(0, 0, 0) };
  test.each([
    [
      "csr",
      [2, 3],
      { indptr: longs(0, 3, 4), indices: longs(2, 0, 2, 1), data: data("(4,)", 1, 2, 3, 5) },
      "[[2,0,4],[0,5,0]]",
    ],
    [
      "csc",
      [2, 3],
      { indptr: longs(0, 1, 1, 2), indices: longs(1, 0), data: data("(2,)", 1, 2) },
      "[[0,0,2],[1,0,0]]",
    ],
    ["coo", [2, 2], { row: longs(1, 1), col: longs(0, 0), data: data("(2,)", 1, 2) }, "[[0,0],[3,0]]"],
    ["coo", [3], { coords: longs(2), data: data("(1,)", 4) }, "[[0],[0],[4]]"],
    ["coo", [1, 2], { row: longs(), col: longs(), data: data("(0,)") }, "[[0,0]]"],
    ["dia", [2, 3], { offsets: longs(-1, 1), data: data("(2, 3)", 1, 2, 3, 4, 5, 6) }, "[[0,5,0],[1,0,6]]"],
    [
      "bsr",
      [2, 4],
      { indptr: longs(0, 1), indices: longs(1), data: data("(1, 2, 2)", 1, 2, 3, 4) },
      "[[0,0,1,2],[0,0,3,4]]",
    ],
    ["coo", [1, 1], { ...thrice, data: npy("|b1", "(3,)", Buffer.from([1, 1, 0])) }, "[[1]]"],
    ["coo", [1, 1], { ...thrice, data: npy("|i1", "(3,)", Buffer.from([100, 100, 0])) }, "[[-56]]"],
    [
      "coo",
      [1, 1],
      { ...thrice, data: npy("<f4", "(3,)", Buffer.from(new Float32Array([2 ** 24, 1, 1]).buffer)) },
      "[[16777216]]",
    ],
  ])("%s is read as toarray gives it: %#", async (format, shape, arrays, rows) => {
    expect(await json(await sparseNpz(format, shape, arrays))).toBe(rows);
  });

  test.each([
    ["coo", [1, 1], { row: longs(0), col: longs(1), data: data("(1,)", 1) }, "[0][1] is not a place"],
    ["coo", [1, 1], { row: longs(0), data: data("(1,)", 1) }, "lacks its col"],
    ["csr", [1, 1], { indptr: longs(0, 2), indices: longs(0), data: data("(1,)", 1) }, "offsets do not fit"],
    ["csr", [1e6, 1e6], { data: data("(1,)", 1) }, "past the limit"],
    ["lil", [1, 1], { data: data("(1,)", 1) }, '"lil" is not read'],
  ])("%s is refused: %#", async (format, shape, arrays, cause) => {
    await expect(read(await sparseNpz(format, shape, arrays))).rejects.toThrow(cause);
  });
});

describe("Matrix Market", () => {
  const entries = "\n2 3 2\n1 2 1.5\n2 1 4\n";
  test.each([
    "%% MatrixMarket",
    "% MatrixMarket",
    "%%Matrix Market",
    "MatrixMarket",
    "% by hand\n%%MatrixMarket",
  ])("takes %j for the banner", async (start) =>
    expect(await json(`${start} matrix coordinate real general${entries}`)).toBe("[[0,1.5,0],[4,0,0]]"),
  );

  test("a file whose banner is lost or hidden is no table", async () => {
    await expect(read(`Run 7\n%%MatrixMarket matrix coordinate real general${entries}`)).rejects.toThrow(
      "must start with",
    );
    await expect(read(`"%%MatrixMarket matrix coordinate real general"${entries}`)).rejects.toThrow(
      "must start with",
    );
    await expect(read(entries, { path: "A.mtx" })).rejects.toThrow("lacks its banner");
    await expect(read("2 2\n1\n2\n3\n4")).rejects.toThrow("matrix array real general");
    expect(await json("% Matrix Market data, converted\n1 2\n3 4")).toBe("[[1,2],[3,4]]");
  });
});

describe("literals", () => {
  test.each([
    ["A = [1];\n%{\n%{\n%}\nA = [9];\n%}", "[[1]]"],
    ["A = [1]\n#= old:\nA = [9]\n=#", "[[1]]"],
    ["#=== data ===#\nA = [1]", "[[1]]"],
    ["A = np.array([1., 2.,\n 3., 4.])", "[[1,2,3,4]]"],
    ["A = [[1 2]; [3 4]]", "[[1,2],[3,4]]"],
  ])("reads %j as its language does", async (text, rows) =>
    expect(await json(text, { variable: "A" })).toBe(rows),
  );

  test("does not stack blocks that MATLAB joins", () =>
    expect(read("[[1; 2], [3; 4]]")).rejects.toThrow("side by side"));
});
