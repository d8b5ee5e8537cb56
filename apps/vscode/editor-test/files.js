// The workspace of the editor test. Each model's answer is known in closed form.

/** Its optimum is 12, at x = 4 and y = 3, which is a point of every odd grid. */
const AREA = `function area(a in [0, 8], b in [0, 6]) := a * b;

var x >= 0;
var y >= 0;

maximize size: area(x, y);
s.t. fence: 3 * x + 4 * y <= 24;
`;

/** Its optimum is 3 · capacity: 30 on the small data, and 60 on the large. */
const SHIP = `param capacity;
param worth{1..2};
var load{1..2} >= 0;
maximize value: sum{k in 1..2} worth[k] * load[k];
s.t. hold: sum{k in 1..2} load[k] <= capacity;
`;

/** Splitting six sets of 50 weights in half all at once: any split is feasible, and no solver proves one best in hours. */
const SPLIT = `param weight{1..6, 1..50} := floor(Uniform(0, 100));
var left{1..50} binary;
var over{1..6} >= 0;
var under{1..6} >= 0;
minimize miss: sum{i in 1..6} (over[i] + under[i]);
s.t. half{i in 1..6}: sum{j in 1..50} weight[i, j] * left[j] + under[i] - over[i] = floor(sum{j in 1..50} weight[i, j] / 2);
`;

export const FILES = {
  "aire clôturée.fw": AREA,
  "fixed.fw": `${AREA}approximate area, method triangle, grid 5x5;\n`,
  "spaced.fw": `${AREA}approximate area, breakpoints b (0, 1, 6);\n`,
  "term.fw": "var u >= 1, <= 3;\nvar w >= 0, <= 2;\nminimize cost: u + exp(w);\ns.t. mix: u * w >= 1;\n",
  "ship.fw": SHIP,
  "small.dat": "param capacity := 10;\nparam worth := 1 2  2 3;\n",
  "large.dat": "param capacity := 20;\nparam worth := 1 2  2 3;\n",
  "classic.mod":
    'var n integer >= 0;\nmaximize most: 2 * n;\ns.t. cap: 3 * n <= 11;\nsolve;\nprintf "n=%d", n > "classic.out";\n',
  "split.fw": SPLIT,
  "endless.fw":
    "param never := sum{i in 1..1e6} sum{j in 1..1e6} (i * j mod 7);\nvar z >= never;\nminimize least: z;\n",
  "clash.fw": "var z;\nminimize least: z;\ns.t. high: z >= 5;\ns.t. idle: z <= 100;\ns.t. low: z <= 3;\n",
  "markup.fw": `set S := {"<img src=x onerror=alert(1)>", "<b>bold</b>"};\nvar v{S} >= 1;\nminimize total: sum{s in S} v[s];\n`,
  "pump map.csv": "speed,head,power\n1,1,1\n1,2,2\n1,4,3\n2,1,2\n2,2,5\n2,4,9\n",
  "pump.fw": 'function power(n, h) from "pump map.csv";\nvar speed;\nvar head;\nmaximize most: power(speed, head);\n',
  "outside.fw": 'function secret(p) from "../outside.csv";\n',
  "../outside.csv": "p,q\n0,0\n1,1\n2,4\n",
  ".vscode/settings.json": '{ "facetwise.compareGrids": [3] }',
};
