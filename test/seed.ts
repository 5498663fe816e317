/** The Lehmer generator of the PARI cases takes no other seeds. */
const LARGEST = 2 ** 31 - 2;

const text = process.env.LASTBIT_TEST_SEED || "1";

/** What the tests draw from. */
export const SEED = Number(text);

if (!(Number.isInteger(SEED) && SEED >= 1 && SEED <= LARGEST))
  throw new Error(`LASTBIT_TEST_SEED must be an integer from 1 to ${LARGEST}, but is "${text}"`);
