import { constants, unzipSync } from "node:zlib";
import { MAX_BYTES, refusal, tooManyBytes } from "./array.js";

/** Unpacks gzip or zlib data. With `isPrefix`, the data may break off anywhere. */
export function inflated(bytes: Buffer, isPrefix = false): Buffer {
  try {
    return unzipSync(bytes, {
      maxOutputLength: MAX_BYTES,
      finishFlush: isPrefix ? constants.Z_SYNC_FLUSH : constants.Z_FINISH,
    });
  } catch (thrown) {
    const { code, message } = thrown as NodeJS.ErrnoException;
    if (code === "ERR_BUFFER_TOO_LARGE") throw tooManyBytes("the data unpacks to");
    throw refusal(`the compressed data is damaged: ${message}`);
  }
}
