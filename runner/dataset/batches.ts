/** The work on a dataset that a worker does. */
import { errorRecord, LastbitError } from "../../core/error.js";
import type { Limits } from "../../oracle/limits.js";
import type { Recipe } from "../../properties/dataset/recipe.js";
import type { Row } from "../../properties/dataset/row.js";
import { type Mark, markOf, type Solver } from "../../properties/dataset/score.js";
import { type Offer, Source } from "../../properties/dataset/source.js";
import type { Program } from "../../properties/judge/program.js";
import type { CaseText } from "../input/case-file.js";
import { parseJson } from "../input/json.js";

/** A row to be filled, with its case if cases are listed. */
export interface Slot {
  readonly index: number;
  readonly listed?: CaseText;
}

export interface RecipeBatch<Input> {
  readonly recipe: Recipe;
  readonly limits: Partial<Limits>;
  readonly inputs: readonly Input[];
}

export interface ScoreBatch extends Solver {
  readonly inputs: readonly CaseText[];
}

/** Names the row in an error. */
export async function atPlace<T>(where: string | undefined, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (thrown) {
    const { code, message } = errorRecord(thrown);
    throw new LastbitError(code, where ? `${where}: ${message}` : message);
  }
}

/** undefined for a row that cannot be filled. */
export async function offerRows({
  recipe,
  limits,
  inputs,
}: RecipeBatch<Slot>): Promise<(Offer | undefined)[]> {
  const source = await Source.of(recipe, limits);
  const offers: (Offer | undefined)[] = [];
  for (const { index, listed } of inputs)
    offers.push(
      await atPlace(listed?.where ?? `row ${index + 1}`, () =>
        source.offer(index, listed && parseJson(listed.json)),
      ),
    );
  return offers;
}

export interface Certificate {
  readonly id?: unknown;
  readonly passed: boolean;
  readonly reason?: string;
}

export async function certifyRows({ recipe, limits, inputs }: RecipeBatch<CaseText>): Promise<Certificate[]> {
  // Stored rows need no generator.
  const source = await Source.of({ ...recipe, listed: "stored" }, limits);
  const certificates: Certificate[] = [];
  for (const { json, where } of inputs) {
    await atPlace(where, async () => {
      const row = parseJson(json) as Row;
      const field = await source.wrongField(row);
      certificates.push({
        id: row.id,
        passed: !field,
        reason: field && `${where}: ${field} is not what the oracle finds`,
      });
    });
  }
  return certificates;
}

export async function markRows({ inputs, ...solver }: ScoreBatch, program?: Program): Promise<Mark[]> {
  const marks: Mark[] = [];
  for (const { json, where } of inputs)
    marks.push(await atPlace(where, () => markOf(parseJson(json) as Row, solver, program)));
  return marks;
}
