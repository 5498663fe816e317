/** What programs show on a screen. It has lost digits, and often its layout, so it is named and not read. */
import type { Line } from "../input/text.js";
import { type Reading, refusal } from "./array.js";

const MATLAB = ["MATLAB or Octave", "save('A.mat', 'A', '-v7')"];
const R = ["R", 'write.csv(format(A, digits = 17), "A.csv")'];

interface Display {
  readonly line: RegExp;
  readonly sign: string;
  /** Whose it is, and how that program saves. */
  readonly owner: readonly string[];
  /** Whether the numbers below mean something else without this line, so that it is no header to pass over. */
  readonly isBinding?: boolean;
  readonly isFooter?: boolean;
}

const DISPLAYS: readonly Display[] = [
  {
    line: /^(?:\d+(?:\.\d+)?(?:e[+-]\d+)? +\*|Common scale factor is .*)$/i,
    sign: "with a common scale factor",
    owner: MATLAB,
    isBinding: true,
  },
  { line: /^Columns \d+ (?:through|and) \d+:?$/, sign: "in blocks of columns", owner: MATLAB },
  { line: /^\w*\(:,:(?:,\d+)+\) =$/, sign: "page by page", owner: MATLAB },
  { line: /^\(\d+, ?\d+\) +(?:-> +)?-?\d\S*$/, sign: "of a sparse matrix", owner: MATLAB },
  { line: /^\(\d+, \d+\)\t-?\d\S*$/, sign: "of a sparse matrix", owner: ["SciPy", "scipy.sparse.save_npz"] },
  { line: /^\[\d+,?\] +(?:-?\d|NA|-?Inf)/, sign: "with its indices in brackets", owner: R },
  {
    line: /^(?:\[\d+ rows x \d+ columns\]|(?:Name: .*, )?(?:Length: \d+, )?dtype: \w+)$/,
    sign: "with a summary below",
    owner: ["pandas", "to_csv"],
    isFooter: true,
  },
  { line: /^[-+.\de\s]*[⋮⋱⋅…][-+.\de\s⋮⋱⋅…]*$/, sign: "with entries left out", owner: ["Julia", "writedlm"] },
];

export function refuseDisplay(lines: readonly Line[], { headerLines = 0 }: Reading): void {
  for (const { text, number } of lines) {
    const display = DISPLAYS.find(
      ({ line, isBinding, isFooter }) =>
        (isFooter ? number === lines.at(-1)?.number : isBinding || number > headerLines) && line.test(text),
    );
    if (display === undefined) continue;
    const [program, remedy] = display.owner;
    throw refusal(
      `this is a display of ${program}, ${display.sign}, and a display rounds its numbers; save the array with ${remedy}`,
      number,
    );
  }
}
