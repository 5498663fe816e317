import { buffer } from "node:stream/consumers";
import { deflateSync } from "node:zlib";
import { ZipFile } from "yazl";
import { newRun } from "../../../runner/context.js";
import { readRows } from "../../../runner/input/array-file.js";

export const doubles = (...values) => Buffer.from(new Float64Array(values).buffer);
const words = (...values) => Buffer.from(new Uint32Array(values).buffer);

export function npy(descr, shape, data, order = "False") {
  const header = `{'descr': '${descr}', 'fortran_order': ${order}, 'shape': ${shape}, }\n`;
  return Buffer.concat([
    Buffer.from(`\x93NUMPY\x01\x00${String.fromCharCode(header.length)}\x00${header}`, "latin1"),
    data,
  ]);
}

export function zip(members, compress = true) {
  const archive = new ZipFile();
  for (const [name, bytes] of Object.entries(members))
    archive.addBuffer(bytes, name, { compress, mtime: new Date(2020, 0) });
  archive.end();
  return buffer(archive.outputStream);
}

export const element = (type, data) =>
  Buffer.concat([words(type, data.length), data, Buffer.alloc(-data.length & 7)]);
export const integers = (...values) => element(5, words(...values));

export function variable(name, kind, shape, ...parts) {
  return element(
    14,
    Buffer.concat([element(6, words(kind, 0)), integers(...shape), element(1, Buffer.from(name)), ...parts]),
  );
}

/** Each of `elements` has the same fields, whose values are variables with no name. */
export function struct(name, ...elements) {
  const fields = Object.keys(elements[0]).map((field) => field.padEnd(32, "\0"));
  const values = elements.flatMap(Object.values);
  return variable(
    name,
    2,
    [1, elements.length],
    integers(32),
    element(1, Buffer.from(fields.join(""))),
    ...values,
  );
}

export const longs = (...values) =>
  npy("<i8", `(${values.length},)`, Buffer.from(new BigInt64Array(values.map(BigInt)).buffer));

/** As scipy.sparse.save_npz writes it. */
export function sparseNpz(format, shape, arrays) {
  const parts = { format: npy("|S3", "()", Buffer.from(format)), shape: longs(...shape), ...arrays };
  return zip(Object.fromEntries(Object.entries(parts).map(([name, bytes]) => [`${name}.npy`, bytes])), false);
}

export function compressed(bytes) {
  const packed = deflateSync(bytes);
  return Buffer.concat([words(15, packed.length), packed]);
}

export const mat = (...variables) =>
  Buffer.concat([Buffer.from(`${"MATLAB 5.0 MAT-file".padEnd(124)}\x00\x01IM`), ...variables]);

export const file = (content, options = {}) => ({
  path: "A",
  chunks: [Buffer.from(content)],
  choice: "--variable",
  ...options,
});

/** The notes of every reading, until a test empties the list. */
export const notes = [];
export function read(content, options = {}) {
  const within = newRun(
    { signal: new AbortController().signal, onNote: (text) => notes.push(text) },
    () => undefined,
  );
  return within(() => readRows(file(content, options)));
}

/** Not square, so that a transposed reading shows. */
export const A = [
  [1.5, -2, 0],
  [0.1, 2.5e-20, 1000],
];
const byColumns = doubles(1.5, 0.1, -2, 2.5e-20, 0, 1000);
const matA = variable("A", 6, [2, 3], element(9, byColumns));

/** A in each format. */
export const SAMPLES = {
  csv: '"","a","b","c"\n"1",1.5,-2,0\n"2",0.1,2.5e-20,1000\n',
  "plain text": " 1.5D+00 -2 0\n .1 2.5-020 1.0D+03\n",
  "Matrix Market array": "%%MatrixMarket matrix array real general\n% c\n2 3\n1.5\n.1\n-2\n2.5e-20\n0\n1e3\n",
  "Matrix Market coordinate":
    "%%matrixmarket MATRIX coordinate real general\n2 3 5\n2 3 1e3\n1 1 1.5\n1 2 -2\n2 1 .1\n2 2 2.5e-20\n",
  "Octave text":
    "# Created by Octave\n# name: A\n# type: matrix\n# rows: 2\n# columns: 3\n 1.5 -2 0\n 0.1 2.5e-20 1000\n",
  "Octave sparse text":
    "# name: A\n# type: sparse matrix\n# nnz: 5\n# rows: 2\n# columns: 3\n1 1 1.5\n2 1 0.1\n1 2 -2\n2 2 2.5e-20\n2 3 1000\n",
  MATLAB: "% a matrix\nA = [3/2, -2 ... more\n 0\n .1 2.5e-20 1e3];",
  Python:
    "import numpy as np\nA = np.array([[1.5, -2., 0],  # first\n [1 / 10, 2.5e-20,\n 1e3],\n], dtype=np.float64)",
  Mathematica: "A = {{1.5`, -2, 0}, (* next *)\n {0.1, 2.5*^-20, 1000}};",
  npy: npy("<f8", "(2, 3)", doubles(...A.flat())),
  "npy by columns, big-endian": npy(">f8", "(2, 3)", Buffer.from(byColumns).swap64(), "True"),
  npz: await zip({ "A.npy": npy("<f8", "(2, 3)", doubles(...A.flat())) }),
  "sparse npz": await sparseNpz("csr", [2, 3], {
    indptr: longs(0, 2, 5),
    indices: longs(0, 1, 0, 1, 2),
    data: npy("<f8", "(5,)", doubles(1.5, -2, 0.1, 2.5e-20, 1000)),
  }),
  "mat with a struct": mat(
    struct("Problem", {
      title: variable("", 4, [1, 1], element(2, Buffer.from("t"))),
      A: variable("", 6, [2, 3], element(9, byColumns)),
      id: variable("", 6, [1, 1], element(9, doubles(7))),
    }),
  ),
  "Octave text with a struct":
    "# name: s\n# type: scalar struct\n# ndims: 2\n 1 1\n# length: 2\n# name: t\n# type: string\n# elements: 1\n# length: 2\nab\n# name: A\n# type: matrix\n# rows: 2\n# columns: 3\n 1.5 -2 0\n 0.1 2.5e-20 1000\n",
  mat: mat(matA),
  "compressed mat": mat(compressed(matA)),
  "sparse mat": mat(
    variable(
      "A",
      5,
      [2, 3],
      integers(0, 1, 0, 1, 1),
      integers(0, 2, 4, 5),
      element(9, doubles(1.5, 0.1, -2, 2.5e-20, 1000)),
    ),
  ),
};
