/** Tells a file's format from its content, since names such as .txt, .dat and .mat are used for anything. */
import { encodingOf, type Line } from "../input/text.js";
import { type NumericArray, type Reading, refusal, type Variable } from "./array.js";
import { inflated } from "./compressed.js";
import { refuseDisplay } from "./displays.js";
import { OPENS_LITERAL, readLiterals } from "./literal.js";
import { matVersion, readMat } from "./mat.js";
import { bannerPlace, readMatrixMarket } from "./matrix-market.js";
import { NPY_MAGIC, readNpy } from "./npy.js";
import { OCTAVE_VARIABLE, readOctaveText } from "./octave-text.js";

const AS_V7 = "save it with save('A.mat', 'A', '-v7')";

/** How a file starts, what it then is, and what to do. */
const UNREAD_FORMATS: readonly (readonly [string, string, string])[] = [
  ["MATLAB 7.3", "a MAT-file of version 7.3 (HDF5)", AS_V7],
  ["\x89HDF", "an HDF5 file", `${AS_V7} or with np.save`],
  ["Octave-1-", "Octave's binary format", AS_V7],
  ["\x80", "a Python pickle", "save the array with np.save"],
  ["\xd0\xcf\x11\xe0", "an Excel workbook", "save the sheet as CSV"],
  ["PAR1", "a Parquet file", "save the table as CSV"],
  ["BZh", "a bzip2 archive", "unpack it first"],
  ["\xfd7zXZ", "an xz archive", "unpack it first"],
];

const only = (read: () => NumericArray): Variable[] => [{ name: "", read }];

async function variablesInText(bytes: Buffer, reading: Reading): Promise<Variable[]> {
  const encoding = encodingOf(bytes);
  const whole = new TextDecoder(encoding).decode(bytes);
  if (OCTAVE_VARIABLE.test(whole))
    return readOctaveText(encoding === "utf-8" ? bytes : Buffer.from(whole), reading);
  if (whole.includes("\0")) {
    throw refusal(
      `this binary format is not known, or is a MAT-file of level 4; ${AS_V7}, with np.save or as CSV`,
    );
  }
  // Blanks stay for a table, where a leading tab is an empty cell. A code fence comes with text from a chat or a README.
  const spaced: Line[] = whole
    .split(/\r\n|\r|\n/)
    .map((text, i) => ({ text, number: i + 1 }))
    .filter(({ text }) => !/^\s*(?:```.*)?$/.test(text));
  const lines = spaced.map(({ text, number }) => ({ text: text.trim(), number }));
  if (lines.length === 0) throw refusal("the file is empty");
  const banner = bannerPlace(lines);
  if (banner !== undefined) return only(() => readMatrixMarket(lines.slice(banner), reading));
  refuseDisplay(lines, reading);
  if (lines.some(({ text }) => OPENS_LITERAL.test(text))) return readLiterals(lines, reading);
  const { readDelimited } = await import("./delimited.js");
  return only(() => readDelimited(spaced, reading));
}

/** The arrays in a file of any format that is read. */
export async function variablesIn(file: Buffer, reading: Reading): Promise<Variable[]> {
  const bytes = file[0] === 0x1f && file[1] === 0x8b ? inflated(file) : file;
  const start = bytes.toString("latin1", 0, 16);
  const [, name, remedy] = UNREAD_FORMATS.find(([magic]) => start.startsWith(magic)) ?? [];
  if (name) throw refusal(`${name} is not read; ${remedy}`);
  if (start.startsWith(NPY_MAGIC)) return only(() => readNpy(bytes));
  if (start.startsWith("PK\x03\x04") || start.startsWith("PK\x05\x06"))
    return (await import("./npz.js")).readNpz(bytes);
  if (start.startsWith("MATLAB 5.0") || matVersion(bytes) === 1) return readMat(bytes);
  if (matVersion(bytes) === 2) throw refusal(`a MAT-file in HDF5 is not read; ${AS_V7}`);
  return variablesInText(bytes, reading);
}
