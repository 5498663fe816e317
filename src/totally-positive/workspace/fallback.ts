import { withWideFallback } from "../../arithmetic/range.js";
import { PlainWorkspace } from "./plain.js";
import { WideWorkspace } from "./wide.js";
import type { Allocate } from "./workspace.js";

/** Runs an algorithm on workspaces in doubles, and again on wide ones if it leaves their range. */
export function withWorkspaces<Answer>(
  algorithm: (allocate: Allocate) => Answer,
  beforeWide?: () => void,
): Answer {
  return withWideFallback(
    () => algorithm(PlainWorkspace.allocate),
    () => {
      beforeWide?.();
      return algorithm(WideWorkspace.allocate);
    },
  );
}
