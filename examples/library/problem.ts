// Depth 3: state a whole nonlinear problem. A generator with a tank of fuel picks its hours and its output.
import { ProblemBuilder, sqrt, sum } from "@facetwise/model";
import { solve } from "@facetwise/optimizer";
import { createHighsSolver } from "@facetwise/solver-highs";

const price = [1, 3, 4];
const hours = [0, 1, 2];

const model = new ProblemBuilder();
const output = model.function("output", { fuel: [4, 20] }, (fuel) => sqrt(fuel).times(10));
const fuel = model.variables("fuel", hours, { lower: 0, upper: 20 });
const running = model.variables("running", hours, { binary: true });

const earnings = sum(hours, (t) => running.at(t).times(output(fuel.at(t)).times(price[t]).minus(15)));
model.maximize("profit", earnings);
model.constraint("tank", sum(fuel).atMost(25));
model.constraints("shut", hours, (t) => fuel.at(t).atMost(running.at(t).times(20)));

const [problem, solver] = [model.build(), createHighsSolver()];

const coarse = await solve(problem, { solver, surface: { grid: 3 } });
console.log(`${coarse.status}: claims ${coarse.objective?.toFixed(1)}, earns ${coarse.trueObjective?.toFixed(1)}`);

const proven = await solve(problem, { solver });
console.log(`${proven.status}: earns ${proven.objective?.toFixed(1)}`);
for (const t of hours) console.log(`  hour ${t} burns ${fuel.at(t).valueIn(proven).toFixed(1)}`);
