import { type Expression, InputError } from "@facetwise/core";
import { type LinearModel, ModelBuilder } from "@facetwise/milp";
import type { Problem, Variables } from "@facetwise/model";
import { greatestWhole, leastWhole } from "../bounds/box.js";
import { AddedColumns, emptyForm } from "./columns.js";
import { Lowering, type Purpose } from "./lowering.js";
import { NodeTable } from "./node.js";
import { Normalizer } from "./normalize.js";
import { Rewriter } from "./rewriter.js";
import type { LinearForm, SplitProblem } from "./term.js";

export function isLinear({ constraints, objective }: Problem): boolean {
  return constraints.nonlinear.size === 0 && !objective.nonlinear;
}

/** The problem without its nonlinear parts. It shares the problem's arrays. */
export function linearPart({ variables, constraints, objective }: Problem): LinearModel {
  const { lower, upper, start, variable, coefficient } = constraints;
  return {
    sense: objective.sense,
    objectiveConstant: objective.constant,
    objectiveName: objective.name,
    columns: { lower: variables.lower, upper: variables.upper, integer: variables.integer, cost: objective.cost },
    rows: { lower, upper, start, column: variable, coefficient },
    sets: [],
  };
}

/** Branching and scaling count an integer's values from its bounds, so these must be whole. */
function withWholeBounds(variables: Variables): Variables {
  const { lower, upper, integer } = variables;
  return {
    ...variables,
    lower: lower.map((bound, j) => (integer[j] ? leastWhole(bound) : bound)),
    upper: upper.map((bound, j) => (integer[j] ? greatestWhole(bound) : bound)),
  };
}

/** Splits every nonlinear expression into terms of one or two columns. */
export function splitProblem(problem: Problem, purpose: Purpose): SplitProblem {
  const { constraints, objective } = problem;
  const variables = purpose === "envelopes" ? withWholeBounds(problem.variables) : problem.variables;
  if (isLinear(problem)) return { problem, model: linearPart({ ...problem, variables }), terms: [], definitions: [] };
  const builder = new ModelBuilder(objective.sense);
  variables.lower.forEach((lower, j) =>
    builder.addColumn({
      lower,
      upper: variables.upper[j],
      integer: variables.integer[j] === 1,
      cost: objective.cost[j],
    }),
  );

  const table = new NodeTable();
  const columns = new AddedColumns(builder);
  const normalizer = new Normalizer(table, variables);
  const rewriter = new Rewriter(table, variables, purpose);
  const lowering = new Lowering(table, variables, columns, purpose);
  const lower = (expression: Expression | undefined): LinearForm => {
    const form = emptyForm();
    try {
      if (expression) lowering.add(form, rewriter.rewrite(normalizer.normalize(expression)), 1, null);
    } catch (error) {
      if (!(error instanceof RangeError && error.message.includes("call stack"))) throw error;
      throw new InputError(
        "This expression is nested too deeply, or is a product of too many factors",
        "Give its parts variables of their own. A long product of positive factors is better written as a sum of logarithms.",
        expression?.place,
      );
    }
    return form;
  };

  const goal = lower(objective.nonlinear);
  builder.objectiveName = objective.name;
  builder.objectiveConstant = objective.constant + goal.constant;
  for (const [column, coefficient] of goal.coefficients) builder.addCost(column, coefficient);

  for (let i = 0; i < constraints.lower.length; i++) {
    const [from, to] = [constraints.start[i], constraints.start[i + 1]];
    const { constant, coefficients } = lower(constraints.nonlinear.get(i));
    builder.addRow(
      [...constraints.variable.subarray(from, to), ...coefficients.keys()],
      [...constraints.coefficient.subarray(from, to), ...coefficients.values()],
      constraints.lower[i] - constant,
      constraints.upper[i] - constant,
    );
  }
  columns.addDefiningRows();
  const model = builder.build();
  for (const { switch: on } of columns.terms) {
    if (on === null || on < variables.lower.length) continue;
    [model.columns.lower[on], model.columns.upper[on], model.columns.integer[on]] = [0, 1, 1];
  }
  return { problem, model, terms: columns.terms, definitions: columns.definitions };
}
