import { type Solver, SolverError, createSolver } from "@facetwise/milp";
import { findProgram } from "./find-program.js";
import { minimize } from "./minimize.js";
import { Supervisor } from "./supervisor.js";

export interface CbcOptions {
  /** The program: a name to look for on the PATH, or a path. The default is `cbc`. It is never given to a shell. */
  readonly command?: string;
}

const HOW_TO_INSTALL =
  "Install it (Debian and Ubuntu: apt install coinor-cbc; macOS: brew install cbc; Windows: " +
  "https://github.com/coin-or/Cbc/releases) and put it on the PATH, or use the built-in solver highs.";

/** The native `cbc` program. Each solve is one run of it, in a temporary folder. */
export function createCbcSolver({ command }: CbcOptions = {}): Solver {
  const name = command || "cbc";
  const supervisor = new Supervisor();
  return createSolver({
    name: "cbc",
    capabilities: { sos: true, dualBound: true, start: false },
    async minimize(model, options) {
      const program = findProgram(name);
      if (!program) throw new SolverError(`The program ${name} was not found. ${HOW_TO_INSTALL}`);
      try {
        return await supervisor.use((workplace) => minimize(workplace, program, model, options));
      } catch (cause) {
        if (cause instanceof SolverError) throw cause;
        throw new SolverError(`${program} could not be run: ${(cause as Error).message}`, { cause });
      }
    },
  });
}
