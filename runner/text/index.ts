/** What the command needs in order to print. This entry point is not published. */
export { type ErrorCode, errorRecord } from "../../core/error.js";
export { VERSION } from "../version.js";
export { jsonLine, jsonPieces } from "./json-pieces.js";
export { printable } from "./printable.js";
