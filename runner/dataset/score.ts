import { LastbitError } from "../../core/error.js";
import type { Mark } from "../../properties/dataset/score.js";
import { log10Of } from "../../properties/dataset/source.js";
import { advance, endProgress, show, startProgress } from "../context.js";
import { casesInFile } from "../input/case-file.js";
import { type Arguments, soleOperand } from "../input/flags.js";
import type { Settings } from "../options/index.js";
import { programFor } from "../programs/options.js";
import { type Column, table } from "../reports/table.js";
import { growingBatches, runInOrder } from "../workers/pool.js";

/** An answer is called accurate if its worst entry has this many right digits. */
const ACCURATE_DIGITS = 12;

/** The upper ends of the bands of condition numbers, as powers of ten. */
const BANDS = [4, 8, 16, 50, 150, 300];
const bandName = (k: number): string =>
  k === BANDS.length
    ? `condition above 1e${BANDS[k - 1]}`
    : `condition ${k ? `1e${BANDS[k - 1]}` : 1} to 1e${BANDS[k]}`;

export interface Score {
  readonly group: string;
  readonly cases: number;
  readonly unanswered: number;
  readonly accurate: number;
  /** The mean of the right digits, against the truth and against the truth of the rounded matrix. */
  readonly digits: number;
  readonly digitsRounded?: number;
}

class Total {
  private readonly sums = { cases: 0, unanswered: 0, accurate: 0, digits: 0, rounded: 0, digitsRounded: 0 };

  add({ isAnswered, digits, digitsRounded }: Mark): void {
    const { sums } = this;
    sums.cases++;
    sums.unanswered += Number(!isAnswered);
    sums.accurate += Number(digits >= ACCURATE_DIGITS);
    sums.digits += digits;
    sums.rounded += Number(digitsRounded !== undefined);
    sums.digitsRounded += digitsRounded ?? 0;
  }

  score(group: string): Score {
    const { digits, rounded, digitsRounded, ...counts } = this.sums;
    return {
      group,
      ...counts,
      digits: digits / counts.cases,
      digitsRounded: rounded ? digitsRounded / rounded : undefined,
    };
  }
}

const COLUMNS: readonly Column<Score>[] = [
  { title: "", cell: ({ group }) => group },
  { title: "cases", cell: ({ cases }) => cases, isNumeric: true },
  { title: "no answer", cell: ({ unanswered }) => unanswered, isNumeric: true },
  {
    title: `${ACCURATE_DIGITS} digits or more`,
    cell: (s) => `${Math.floor((100 * s.accurate) / s.cases)}%`,
    isNumeric: true,
  },
  { title: "mean digits", cell: ({ digits }) => digits.toFixed(1), isNumeric: true },
  {
    title: "against the rounded matrix",
    cell: ({ digitsRounded }) => digitsRounded?.toFixed(1),
    isNumeric: true,
  },
];

function groupsOf({ problem, condition }: Mark): string[] {
  const band = condition && bandName(BANDS.filter((end) => log10Of(condition) > end).length);
  return ["all", problem, ...(band ? [band] : [])];
}

export async function* runScore(given: Arguments, options: Settings<"score">): AsyncGenerator<Score> {
  const dataset = soleOperand(given);
  const { program, give } = await programFor(options);
  const totals = new Map(
    ["all", ...[...BANDS, 0].map((_, k) => bandName(k))].map((group) => [group, new Total()]),
  );
  const batches = growingBatches(casesInFile(dataset), { method: options.method, give });
  try {
    startProgress("cases");
    for await (const marks of runInOrder("score", batches, options.jobs, program?.answer)) {
      for (const mark of marks) {
        for (const group of groupsOf(mark)) {
          if (!totals.has(group)) totals.set(group, new Total());
          totals.get(group)?.add(mark);
        }
      }
      advance(marks.length);
    }
  } finally {
    await program?.close();
  }
  endProgress();
  const scores = [...totals].map(([group, total]) => total.score(group)).filter(({ cases }) => cases > 0);
  if (scores.length === 0) throw new LastbitError("invalid-input", `there are no cases in ${dataset}`);
  yield* scores;
  await show(() => table(COLUMNS, scores));
}
