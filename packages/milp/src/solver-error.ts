/** A solver could not be started, was handed a model that it cannot take, or broke down. Never an outcome. */
export class SolverError extends Error {
  override readonly name = "SolverError";
}
