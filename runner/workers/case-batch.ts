import { statusOf } from "../../cli/exit-status.js";
import { type JsonLine, jsonLine } from "../../cli/output/json-pieces.js";
import type { Case } from "../../core/case.js";
import { type ErrorRecord, errorRecord } from "../../core/error.js";
import {
  type CheckedCase,
  type CheckOptions,
  check,
  compute,
  type TruthOptions,
  truth,
} from "../../properties/judge/cases.js";
import { overridden } from "../../properties/judge/fields.js";
import { caseInSingle } from "../../properties/judge/precision.js";
import type { Program } from "../../properties/judge/program.js";
import { parseJson } from "../input/json.js";
import type { Input } from "../input/sources.js";
import { optionsWhere, picked } from "../options/index.js";

export type CaseCommand = "compute" | "truth" | "check";

export interface CaseBatch {
  readonly command: CaseCommand;
  readonly inputs: readonly Input[];
  readonly options: TruthOptions & Omit<CheckOptions, "program">;
  /** Fields that the command line sets on every case. */
  readonly overrides: Partial<Case>;
}

/** A finished case as a line of output: text crosses between threads faster than a tree does. */
export interface CaseLine extends JsonLine {
  readonly status: number;
}

/** The fields that a command's options set on every case. */
export function overridesOf(options: object): Partial<Case> {
  return picked(
    options,
    optionsWhere(({ isField }) => isField),
  );
}

/** Unless the case was judged, a field named "passed" is the user's own. */
function lineOf(record: Partial<CheckedCase>, where?: string, isJudged = false): CaseLine {
  const { error } = record;
  const placed: ErrorRecord | undefined =
    error && where ? { ...error, message: `${where}: ${error.message}` } : error;
  return {
    ...jsonLine({ ...record, error: placed } as Partial<Case>),
    status: statusOf(isJudged ? record : { error }),
  };
}

async function answer(
  input: Input,
  { command, options, overrides }: CaseBatch,
  program?: Program,
): Promise<CaseLine> {
  if ("failure" in input) return lineOf(input.failure);
  try {
    const record = overridden(parseJson(input.json), overrides);
    if (command === "check") {
      const asked =
        overrides.precision === "single" ? await caseInSingle(record, program !== undefined) : record;
      return lineOf(await check(asked, { ...options, program }), input.where, true);
    }
    return lineOf(await (command === "truth" ? truth(record, options) : compute(record)), input.where);
  } catch (thrown) {
    return lineOf({ error: errorRecord(thrown) }, input.where);
  }
}

export async function answerBatch(batch: CaseBatch, program?: Program): Promise<CaseLine[]> {
  const lines: CaseLine[] = [];
  for (const input of batch.inputs) lines.push(await answer(input, batch, program));
  return lines;
}
