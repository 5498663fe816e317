/** What the command needs beside lastbit/node, as the owner of its process. This entry point is not published. */
export { type ErrorCode, errorRecord } from "../../core/error.js";
export { expectSoleRun } from "../context.js";
export { jsonPieces, lineBehind } from "../text/json-pieces.js";
export { printable } from "../text/printable.js";
export { shellWord } from "../text/shell.js";
export { VERSION } from "../version.js";
