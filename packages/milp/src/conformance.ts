import { ANSWER_CHECKS } from "./conformance/answers.js";
import type { ConformanceCheck } from "./conformance/expect.js";
import { NUMBER_CHECKS } from "./conformance/numbers.js";
import { SEARCH_CHECKS } from "./conformance/search.js";
import { SESSION_CHECKS } from "./conformance/sessions.js";

export type { ConformanceCheck, ConformanceOptions } from "./conformance/expect.js";

/** What every `Solver` must do. A check rejects with the reason when it fails, so any test runner can run it. */
export const conformanceChecks: readonly ConformanceCheck[] = [
  ANSWER_CHECKS,
  NUMBER_CHECKS,
  SEARCH_CHECKS,
  SESSION_CHECKS,
].flatMap((checks) => Object.entries(checks).map(([name, run]) => ({ name, run })));
