// A user's program, for the install test. It runs unchanged under Node and in a page.
import { translate } from "@facetwise/language";
import type { Solver } from "@facetwise/milp";
import { type Result, solve } from "@facetwise/optimizer";
import { createGlpkSolver } from "@facetwise/solver-glpk";
import { createHighsSolver } from "@facetwise/solver-highs";

const text = `
  var width >= 0;
  var depth >= 0;
  maximize area: width * depth;
  s.t. fence: width + 2 * depth <= 20;`;

const { problem } = await translate({ model: { file: "pen.fw", text } });
const solvers: Solver[] = [createHighsSolver(), createGlpkSolver()];
const answers = [];
for (const solver of solvers) {
  const { status, objective }: Result = await solve(problem, { solver });
  answers.push({ solver: solver.name, status, objective });
}
console.log(JSON.stringify(answers));
