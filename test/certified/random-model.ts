// Small random models, each as text for the product and as plain JavaScript for a brute-force search.

const pick = (random, items) => items[Math.floor(random() * items.length)];
const rounded = (random, from, to) => Number((from + (to - from) * random()).toFixed(2));

/** Each takes operands that lie in [−2, 2], and gives its text and its value. */
const SHAPES = [
  (_, a, b) => [`${a.text} * ${b.text}`, (v) => a.at(v) * b.at(v)],
  (_, a) => [`${a.text}^2`, (v) => a.at(v) ** 2],
  (_, a) => [`(${a.text}^4 - 2 * ${a.text}^2)`, (v) => a.at(v) ** 4 - 2 * a.at(v) ** 2],
  (_, a, b, c) => [`${a.text} * ${b.text} * ${c.text}`, (v) => a.at(v) * b.at(v) * c.at(v)],
  (_, a, b) => [`sin(3 * ${a.text} + ${b.text})`, (v) => Math.sin(3 * a.at(v) + b.at(v))],
  (_, a, b) => [`${a.text} * cos(2 * ${b.text})`, (v) => a.at(v) * Math.cos(2 * b.at(v))],
  (_, a, b) => [`exp(${a.text} * ${b.text} / 2)`, (v) => Math.exp((a.at(v) * b.at(v)) / 2)],
  (_, a, b) => [`${a.text} / (2.5 + ${b.text})`, (v) => a.at(v) / (2.5 + b.at(v))],
  (_, a, b) => [`abs(${a.text} - ${b.text})`, (v) => Math.abs(a.at(v) - b.at(v))],
  (_, a, b, c) => [`max(${a.text}, ${b.text}^2 - 1, -${c.text})`, (v) => Math.max(a.at(v), b.at(v) ** 2 - 1, -c.at(v))],
  (_, a, b) => [`min(${a.text} * ${b.text}, 0.5)`, (v) => Math.min(a.at(v) * b.at(v), 0.5)],
  (_, a) => [`sqrt(${a.text} + 1)`, (v) => Math.sqrt(a.at(v) + 1)],
  (_, a, b) => [`sqrt(3 - ${a.text}^2 - ${b.text}^2)`, (v) => Math.sqrt(3 - a.at(v) ** 2 - b.at(v) ** 2)],
  (_, a) => [
    `(${a.text} + 1) * log(${a.text} + 1)`,
    (v) => Math.log((a.at(v) + 1) ** (a.at(v) + 1)) + 0 * Math.sqrt(a.at(v) + 1),
  ],
  (_, a, b) => [`log10(3 + ${a.text}) * atan(${b.text})`, (v) => Math.log10(3 + a.at(v)) * Math.atan(b.at(v))],
  (_, a) => [`tan(${a.text} / 2)`, (v) => Math.tan(a.at(v) / 2)],
  (_, a, b) => [`(3 + ${a.text})^(${b.text} / 2)`, (v) => (3 + a.at(v)) ** (b.at(v) / 2)],
  (_, a, b) => [`on * hill(${a.text}, ${b.text})`, (v) => (v.on ? hill(a.at(v), b.at(v)) : 0)],
  (_, a, b) => [`(1 - on) * hill(${a.text}, ${b.text})`, (v) => (v.on ? 0 : hill(a.at(v), b.at(v)))],
  (_, a, b) => [`on * (${a.text} + ${b.text}^3)`, (v) => v.on * (a.at(v) + b.at(v) ** 3)],
  // Kinks that lie where boxes are split and where integers stand.
  (_, a) => [`(${a.text}^2 - abs(${a.text} - 1))`, (v) => a.at(v) ** 2 - Math.abs(a.at(v) - 1)],
  (_, a) => [`steps(${a.text})`, (v) => steps(a.at(v))],
  (_, a, b) => [`on * sheet(${a.text}, ${b.text})`, (v) => v.on * steps(a.at(v)) * steps(-b.at(v))],
  (random, a, b) => {
    // A narrow well, centred on a point of the brute-force lattice so that the search does find it.
    const [p, q] = [0, 0].map(() => pick(random, [-1.75, -0.5, 0.25, 1.25]));
    const text = `exp(-1e4 * ((${a.text} - ${p})^2 + (${b.text} - ${q})^2))`;
    return [text, (v) => Math.exp(-1e4 * ((a.at(v) - p) ** 2 + (b.at(v) - q) ** 2))];
  },
];

const HILL = "function hill(p in [-1, 1.5], q in [0.25, 2]) := sqrt(q) * (1 + p - p^3);";
function hill(p, q) {
  const inside = p >= -1 - 1e-6 && p <= 1.5 + 1e-6 && q >= 0.25 - 1e-6 && q <= 2 + 1e-6;
  return inside ? Math.sqrt(q) * (1 + p - p ** 3) : NaN;
}

const [NODES, HEIGHTS] = [
  [-2, -1, 0, 1, 2],
  [1, -1.5, 0.5, 1, -2],
];
/** Linear between the nodes. A product of two of these is bilinear in each cell, as a table is. */
const steps = (x) => HEIGHTS.reduce((sum, height, k) => sum + height * Math.max(0, 1 - Math.abs(x - NODES[k])), 0);
const TABLE_FUNCTIONS = 'function steps(p) from "steps.csv"; function sheet(p, q) from "sheet.csv";';
export const TABLES = {
  "steps.csv": ["p,value", ...NODES.map((p) => [p, steps(p)])].join("\n"),
  "sheet.csv": ["p,q,value", ...NODES.flatMap((p) => NODES.map((q) => [p, q, steps(p) * steps(-q)]))].join("\n"),
};

function randomVariable(random, name) {
  const integer = random() < 0.2;
  const unit = integer ? 1 : pick(random, [1, 1, 1, 2 ** -14, 2 ** 20]);
  const centre = integer ? 0 : pick(random, [0, 0, 0, 1024]) * unit;
  const steps = integer ? 4 : 16;
  return {
    name,
    declaration: `var ${name} ${integer ? "integer" : ""} >= ${centre - 2 * unit}, <= ${centre + 2 * unit};`,
    text: unit === 1 && centre === 0 ? name : `((${name} - ${centre}) / ${unit})`,
    at: (v) => (v[name] - centre) / unit,
    lattice: Array.from({ length: steps + 1 }, (_, k) => centre + unit * ((4 * k) / steps - 2)),
  };
}

function randomSum(random, variables, count) {
  const terms = Array.from({ length: count }, () => {
    const [text, at] = pick(random, SHAPES)(random, ...[0, 0, 0].map(() => pick(random, variables)));
    // Whole weights make ties between optima likely.
    return {
      text,
      at,
      weight: random() < 0.5 ? pick(random, [-1, 1]) : rounded(random, 0.1, 3) * pick(random, [-1, 1]),
    };
  });
  return {
    text: terms.map(({ weight, text }) => `(${weight}) * ${text}`).join(" + "),
    terms: (v) => terms.map(({ weight, at }) => weight * at(v)),
    at: (v) => terms.reduce((sum, { weight, at }) => sum + weight * at(v), 0),
  };
}

export function randomModel(random) {
  const variables = ["x", "y", "z"].map((name) => randomVariable(random, name));
  const points = variables.reduce(
    (all, { name, lattice }) => all.flatMap((point) => lattice.map((value) => ({ ...point, [name]: value }))),
    [{ on: 0 }, { on: 1 }],
  );
  const sign = pick(random, [1, -1]);
  const objective = randomSum(random, variables, 1 + Math.floor(3 * random()));
  const anchor = pick(random, points);
  const rows = Array.from({ length: Math.floor(3 * random()) }, () => {
    const sum = randomSum(random, variables, 2);
    const relation = pick(random, ["<=", ">=", "<=", ">=", "="]);
    const through = sum.at(anchor);
    return { sum, relation, side: Number.isFinite(through) && random() < 0.8 ? through : rounded(random, -6, 6) };
  });

  const violation = (v) =>
    Math.max(
      Number.isFinite(objective.at(v)) ? 0 : Infinity,
      ...rows.map(({ sum, relation, side }) => {
        const excess = (sum.at(v) - side) / Math.max(1, Math.abs(side), ...sum.terms(v).map(Math.abs));
        return Number.isNaN(excess) ? Infinity : { "<=": excess, ">=": -excess, "=": Math.abs(excess) }[relation];
      }),
    );
  const text = [
    HILL,
    TABLE_FUNCTIONS,
    "var on binary;",
    ...variables.map(({ declaration }) => declaration),
    `${sign === 1 ? "minimize" : "maximize"} goal: ${objective.text};`,
    ...rows.map(({ sum, relation, side }, i) => `s.t. row${i}: ${sum.text} ${relation} ${side};`),
  ].join("\n");
  const feasible = points.filter((v) => violation(v) <= 0);
  const best = feasible.reduce((least, v) => Math.min(least, sign * objective.at(v)), Infinity);
  return { text, sign, violation, objective: objective.at, feasible, best };
}
