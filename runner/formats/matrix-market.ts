import { quoted } from "../../properties/catalogue/declarations/names.js";
import type { Line } from "../input/text.js";
import {
  complexEntry,
  type Entry,
  entryCount,
  flawOf,
  type NumericArray,
  type Reading,
  refusal,
} from "./array.js";
import { ALL_DOUBLES, ALL_EXACT, Numerals } from "./numerals.js";

/** As the format has it, or as people retype it. A comment that only mentions the format is neither. */
const BANNER =
  /^(?:%%?MatrixMarket|%%\s+MatrixMarket(?=\s+(?:matrix|vector)\b)|[%#\s]*Matrix[ _-]?Market(?=\s+\w+\s+(?:coordinate|array)\b))/i;
const BANNER_WITHIN = /%\s*MatrixMarket\W+(?:matrix|vector)\W+(?:coordinate|array)\b/i;

/** Where the banner is. Some programs put comments above it. */
export function bannerPlace(lines: readonly Line[]): number | undefined {
  const place = lines.findIndex(({ text }) => BANNER.test(text) || !/^[%#]/.test(text));
  if (place >= 0 && BANNER.test(lines[place].text)) return place;
  // Passed over as a title, it would leave the size line and the indices to be read as a table.
  const stray = lines.find(({ text }) => BANNER_WITHIN.test(text));
  if (stray)
    throw refusal(
      'a Matrix Market file must start with "%%MatrixMarket", and other text is in the way',
      stray.number,
    );
  return undefined;
}

const VALUES_IN_FIELD: Record<string, number> = {
  real: 1,
  double: 1,
  integer: 1,
  "unsigned-integer": 1,
  complex: 2,
  pattern: 0,
};

const BANNER_WORDS = [
  ["matrix", "vector"],
  ["coordinate", "array"],
  Object.keys(VALUES_IN_FIELD),
  ["general", "symmetric", "skew-symmetric", "hermitian"],
];

function bannerOf({ text, number }: Line): string[] {
  const words = text.replace(BANNER, "").toLowerCase().split(/\s+/).slice(1);
  return BANNER_WORDS.map((choices, i) => {
    if (choices.includes(words[i])) return words[i];
    throw refusal(
      `the banner has ${quoted(words[i] ?? "")} where it needs one of ${choices.join(", ")}`,
      number,
    );
  });
}

function negated(x: number | string): number | string {
  if (typeof x === "number") return 0 - x;
  return x.startsWith("-") ? x.slice(1) : `-${x.replace("+", "")}`;
}

function mirrored(entry: Entry, symmetry: string): Entry {
  if (typeof entry !== "object") return symmetry === "skew-symmetric" ? negated(entry) : entry;
  if (symmetry === "symmetric") return entry;
  return { re: symmetry === "hermitian" ? entry.re : negated(entry.re), im: negated(entry.im) };
}

/** The places that the array format lists: column by column, and only the lower triangle where the rest mirrors it. */
function storedPlaces(rows: number, columns: number, symmetry: string): number[] {
  const places: number[] = [];
  for (let j = 0; j < columns; j++) {
    const first = symmetry === "general" ? 0 : j + Number(symmetry === "skew-symmetric");
    for (let i = first; i < rows; i++) places.push(i * columns + j);
  }
  return places;
}

export function readMatrixMarket([banner, ...rest]: readonly Line[], reading: Reading): NumericArray {
  const [object, format, field, symmetry] = bannerOf(banner);
  const [sizeLine, ...lines] = rest.filter(({ text }) => !text.startsWith("%"));
  const rank = object === "vector" ? 1 : 2;
  const indexCount = format === "coordinate" ? rank : 0;
  if (sizeLine === undefined) throw refusal("the file ends before its size line");
  const sizes = sizeLine.text.split(/\s+/);
  if (sizes.length !== rank + Math.sign(indexCount) || !sizes.every((size) => /^\d+$/.test(size)))
    throw refusal(`${quoted(sizeLine.text)} is not the size line of the ${format} format`, sizeLine.number);
  const shape = sizes.slice(0, rank).map(Number);
  const [rows, columns = 1] = shape;
  const entries = new Array<Entry>(entryCount(shape)).fill(0);
  if (symmetry !== "general" && rows !== columns)
    throw refusal(`a ${symmetry} matrix must be square`, sizeLine.number);
  const places = indexCount === 0 ? storedPlaces(rows, columns, symmetry) : undefined;
  const promised = places?.length ?? Number(sizes[rank]);
  if (lines.length !== promised)
    throw refusal(`this size needs ${promised} entries, but ${lines.length} follow`, sizeLine.number);

  const numerals = new Numerals(reading, field.endsWith("integer") ? ALL_EXACT : ALL_DOUBLES);
  const filled = new Uint8Array(entries.length);
  for (const [k, { text, number }] of lines.entries()) {
    const words = text.split(/\s+/);
    const wanted = indexCount + VALUES_IN_FIELD[field];
    if (words.length !== wanted)
      throw refusal(`an entry has ${wanted} fields here, but this has ${words.length}`, number);
    const indices = words.slice(0, indexCount).map((word, axis) => {
      if (/^\d+$/.test(word) && Number(word) >= 1 && Number(word) <= shape[axis]) return Number(word) - 1;
      throw refusal(`${quoted(word)} is not an index from 1 to ${shape[axis]}`, number);
    });
    const [i, j = 0] = places ? [Math.floor(places[k] / columns), places[k] % columns] : indices;
    const [re = 1, im = 0] = words.slice(indexCount).map((word) => numerals.read(word, number));
    if (typeof re === "object" || typeof im === "object") throw refusal("each field must be real", number);
    const entry = complexEntry(re, im);
    if (!reading.isAnswer && flawOf(entry)) throw refusal(`the entry ${flawOf(entry)}`, number);
    if (symmetry === "skew-symmetric" && i === j && Number(entry) !== 0)
      throw refusal("a skew-symmetric matrix has zeros on its diagonal", number);
    if (symmetry === "hermitian" && i === j && /[1-9]/.test(`${im}`.split(/e/i)[0]))
      throw refusal("a Hermitian matrix has a real diagonal", number);
    // Some programs add such entries, and others keep the last.
    if (filled[i * columns + j]) throw refusal(`the entry (${i + 1}, ${j + 1}) is given twice`, number);
    entries[i * columns + j] = entry;
    filled[i * columns + j] = 1;
    if (symmetry !== "general" && i !== j) {
      entries[j * columns + i] = mirrored(entry, symmetry);
      filled[j * columns + i] = 1;
    }
  }
  numerals.noteShortDigits();
  return { shape, entries };
}
