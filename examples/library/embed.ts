// Depth 2: put a surface into a MILP of your own. Two pumps, each with a switch, share a flow at the least power.
import { approximate, plainFunction } from "@facetwise/core";
import { embed } from "@facetwise/formulations";
import { ModelBuilder } from "@facetwise/milp";
import { createHighsSolver } from "@facetwise/solver-highs";

const power = plainFunction((flow) => 30 + flow ** 3 / 100, [{ name: "flow", lower: 10, upper: 30 }], "power");
const curve = approximate(power, { grid: 5 });

const builder = new ModelBuilder("minimize");
const flows = ["east", "west"].map((pump) => {
  const flow = builder.addColumn({ lower: 0, upper: 30 });
  const running = builder.addColumn({ lower: 0, upper: 1, integer: true });
  // A pump that stands has a flow of exactly 0.
  const used = embed(builder, curve, [flow], { switch: running, offRanges: [[0, 0]], pushed: "down", name: pump });
  builder.addCost(used, 1);
  return flow;
});
builder.addRow(flows, [1, 1], 40, 40);

const { status, objective, values } = await createHighsSolver().solve(builder.build());
console.log(
  `${status}: ${objective?.toFixed(1)} kW for flows of ${flows.map((j) => values?.[j].toFixed(1)).join(" and ")}`,
);
