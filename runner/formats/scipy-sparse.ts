/** What scipy.sparse.save_npz writes: a format's name, a shape, and that format's arrays. */
import { quoted } from "../../properties/catalogue/declarations/names.js";
import { type NumericArray, refusal } from "./array.js";
import type { NpyArray } from "./npy.js";
import { compressedPlaces, SparseSum } from "./sparse.js";

export async function readScipySparse(
  format: string,
  arrayOf: (name: string) => Promise<NpyArray>,
  hasCoords: boolean,
): Promise<NumericArray> {
  const integers = async (name: string): Promise<number[]> => (await arrayOf(name)).entries.map(Number);
  const requireFit = (isFit: boolean): void => {
    if (!isFit) throw refusal("the sparse matrix is damaged: its arrays differ in length");
  };
  const shape = await integers("shape");
  if (shape.length !== 1 && shape.length !== 2)
    throw refusal(`the array is ${shape.join("×")}, which is not a matrix`);
  const [rows, columns] = [1, ...shape].slice(-2);
  const { entries: values, shape: stored, type } = await arrayOf("data");
  const sum = new SparseSum(shape, type);

  if (format === "coo") {
    const indices = hasCoords
      ? await integers("coords")
      : (await integers("row")).concat(await integers("col"));
    const count = values.length;
    const axes = hasCoords ? shape.length : 2;
    requireFit(indices.length === axes * count);
    for (const [k, value] of values.entries())
      sum.add(axes === 2 ? indices[k] : 0, indices[(axes - 1) * count + k], value);
  } else if (format === "dia") {
    // Each diagonal is stored by its columns, with padding where it runs outside the matrix.
    const offsets = await integers("offsets");
    requireFit(stored.length === 2 && stored[0] === offsets.length);
    for (const [k, value] of values.entries()) {
      const j = k % stored[1];
      const i = j - offsets[Math.floor(k / stored[1])];
      if (!(i < 0 || i >= rows || j >= columns)) sum.add(i, j, value);
    }
  } else if (format === "csr" || format === "csc" || format === "bsr") {
    // The first two are the third with blocks of one entry.
    const [count, height = 1, width = 1] = stored;
    const inner = await integers("indices");
    requireFit(stored.length === (format === "bsr" ? 3 : 1) && inner.length === count);
    const outer = compressedPlaces(
      await integers("indptr"),
      format === "csc" ? columns : rows / height,
      count,
    );
    for (let k = 0; k < outer.length * height * width; k++) {
      const block = Math.floor(k / (height * width));
      const [i, j] = format === "csc" ? [inner[block], outer[block]] : [outer[block], inner[block]];
      sum.add(i * height + (Math.floor(k / width) % height), j * width + (k % width), values[k]);
    }
  } else {
    throw refusal(`the sparse format ${quoted(format)} is not read; save it with scipy.io.mmwrite`);
  }
  return sum;
}
