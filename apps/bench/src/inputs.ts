// Models and tables of any size.
import { seededRandom } from "@facetwise/core/internal";

const repeat = (count: number, piece: (k: number) => string, between: string): string =>
  Array.from({ length: count }, (_, k) => piece(k + 1)).join(between);

export const assignment = (size: number): string => `
  set N := 1..${size};
  param effort{w in N, t in N} := 1 + (w * t mod 89) / 4;
  var share{N, N} >= 0;
  minimize work: sum{w in N, t in N} effort[w, t] * share[w, t];
  s.t. worker{w in N}: sum{t in N} share[w, t] <= 1;
  s.t. task{t in N}: sum{w in N} share[w, t] >= 1;
  end;\n`;

export const network = (nodes: number): string => `
  set V := 1..${nodes}; set E within V cross V;
  var flow{E} >= 0, <= 9;
  minimize load: sum{(a, b) in E} flow[a, b];
  s.t. node{v in V}: sum{(v, b) in E} flow[v, b] - sum{(a, v) in E} flow[a, v] = 0;
  data; set E := ${repeat(nodes, (v) => repeat(5, (step) => `${v} ${((v + step) % nodes) + 1}`, " "), "\n")};
  end;\n`;

export const dataTable = (rows: number): string => `
  set T; param price{T} >= 0; param need{T};
  var buy{t in T} >= need[t];
  minimize bill: sum{t in T} price[t] * buy[t];
  data; param: T: price need := ${repeat(rows, (t) => `h${t} ${(t % 997) / 8} ${t % 13}`, "\n")};
  end;\n`;

export const writtenSum = (terms: number): string =>
  `var x{1..${terms}} >= 0; minimize total: ${repeat(terms, (k) => `${k} * x[${k}]`, "\n + ")};`;

/** Units with costs of their own share a load. The term is in `x[i]` and `y[i]`. */
export const dispatch =
  (term: string) =>
  (units: number): string => `
    set I := 1..${units};
    var x{I} >= 0, <= 4; var y{I} >= 1, <= 3;
    minimize cost: sum{i in I} (1 + (37 * i mod 1009) / 500) * (${term});
    s.t. load: sum{i in I} x[i] = ${1.5 * units};`;

const pointsAt =
  (place: (k: number, size: number, random: () => number) => [number, number]) =>
  (size: number): string => {
    const random = seededRandom(size);
    const points = Array.from({ length: size }, (_, k) => place(k, size, random));
    return `x,y,z\n${points.map(([x, y]) => `${x},${y},${Math.sin(5 * x) * y}`).join("\n")}`;
  };

export const cloud = pointsAt((_, __, random) => [random(), random()]);

/** The last row is short, so the points are read as scattered. */
export const lattice = pointsAt((k, size) => {
  const side = Math.ceil(Math.sqrt(size)) + 1;
  return [(k % side) / side, Math.floor(k / side) / side];
});

export const contours = pointsAt((k, size) => {
  const [radius, angle] = [((k % 20) + 1) / 40, (2 * Math.PI * k) / size];
  return [0.5 + radius * Math.cos(angle), 0.5 + radius * Math.sin(angle)];
});

export function matrix(cells: number): string {
  const side = Math.round(Math.sqrt(cells));
  const line = (y: number): string => `${y},${repeat(side, (x) => (y * Math.sin((5 * x) / side)).toFixed(4), ",")}`;
  return `,${repeat(side, String, ",")}\n${repeat(side, line, "\n")}`;
}
