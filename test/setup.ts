// Vitest runs this before every test file, also where files share a worker.
import fc from "fast-check";
import { SEED } from "./seed.js";

fc.configureGlobal({ seed: SEED });
