import { join } from "node:path";
import { onTestFinished } from "vitest";
import { programFor } from "../../runner/programs/options.js";
import { folderWith } from "./run.js";

const QUESTION = { family: "vandermonde", params: { nodes: [2, 7] }, problem: "solve", rhs: [100, 300] };

/** Each function returns this, the second node plus the first of rhs, so that any other binding shows. */
export const SUM = 107;

export async function programIn(file, source, interpreter = undefined) {
  const folder = folderWith({ [file]: source });
  const { program, give } = await programFor({ module: join(folder, file), interpreter });
  onTestFinished(() => program.close());
  return { folder, give, answer: () => program.answer(QUESTION) };
}
