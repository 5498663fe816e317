/** Finished cases for a person to read. */
import type { CheckedCase } from "../../properties/judge/check.js";
import { currentRun, show } from "../context.js";
import { answeredText, longResultText, outcomeOf, verdictsText } from "../text/case-text.js";
import { isLongList } from "../text/json-pieces.js";
import type { CaseCommand } from "../workers/case-batch.js";

const ROWS_PER_TABLE = 1000;

export interface Display {
  /** `verdict` is the record without its bulk. */
  add(record: CheckedCase, verdict: CheckedCase): Promise<void>;
  end?(): Promise<void>;
}

function verdictTable(): Display {
  const counts = { passed: 0, unclaimed: 0, FAILED: 0, ERROR: 0, skipped: 0 };
  const rows: CheckedCase[] = [];
  const flush = (): Promise<void> => show(() => `${verdictsText(rows.splice(0))}\n`);
  return {
    async add(_, verdict) {
      counts[outcomeOf(verdict)]++;
      if (rows.push(verdict) === ROWS_PER_TABLE) await flush();
    },
    async end() {
      if (rows.length > 0) await flush();
      const others = `${counts.unclaimed ? `, ${counts.unclaimed} unclaimed` : ""}${counts.ERROR ? `, ${counts.ERROR} not answered` : ""}${counts.skipped ? `, ${counts.skipped} skipped` : ""}`;
      await show(() => `${counts.passed} passed, ${counts.FAILED} failed${others}`);
    },
  };
}

export function displayFor(command: CaseCommand): Display {
  if (command === "check") return verdictTable();
  return {
    async add(record) {
      if (command === "truth") return show(() => answeredText(record, "expect"));
      if (!isLongList(record.result)) return show(() => answeredText(record, "result"));
      for (const piece of longResultText(record, record.result)) await currentRun().onText?.(piece);
      await show(() => "");
    },
  };
}
