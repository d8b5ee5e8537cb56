// Seeded mutations of working models. FACETWISE_FUZZ_RUNS sets their number, and FACETWISE_FUZZ_SEED the first seed.
import { InputError } from "@facetwise/core";
import { operandsOf, seededRandom } from "@facetwise/core/internal";
import { expect, test } from "vitest";
import { diagnose, parseFormula, translate } from "../src/index.js";
import { inputOf } from "./models.js";

const RUNS = Number(process.env.FACETWISE_FUZZ_RUNS ?? 1500);
const FIRST_SEED = Number(process.env.FACETWISE_FUZZ_SEED ?? 0);

const MODELS = [
  String.raw`set I; set A within I cross I; param c{(i,j) in A} >= 0 default 1; param n integer := card(I);
   var x{A} >= 0, <= n; var y binary := 1; minimize o: sum{(i,j) in A} c[i,j] * x[i,j] + 3 * y;
   s.t. b{i in I: i <> 'a'}: -1 <= sum{(i,j) in A} x[i,j] - sum{(j,i) in A} x[j,i] <= if n > 2 then 4 else 5;
   solve; display x, b['b'].dual, o; printf{i in I} "%s %5.2f\n", i, y.val > "out";
   data; set I := a b c; set A : a b c := a - + + b - - +; param c := [a,*] b 2 c 3; end;`,
  `param k{d in 0..2} := if d = 0 then 1 else k[d-1] / 2; var u in [1, 2]; var v{1..2} >= 0;
   function f(a in [0, 4], b) := sum{d in 0..2} k[d] * a^d * b; function g(t) := f(t, 1) / sqrt(t);
   approximate f, method rectangle, grid 3x4; approximate g, breakpoints t (1, 2);
   maximize o: u * f(v[1], u) - prod{i in 1..2} (v[i] + 1) + min(u, 2, v[2]); c: exp(-u) / v[1] == g(2);
   solve; check{i in 1..2} v[i] >= 0 or c < 0; display u * g(v[1]), c;`,
  `set S{i in 1..3} := if i = 1 then {1, 2} else setof{j in S[i-1]} (j * 2) union S[i-1] diff {4};
   param t symbolic := substr(time2str(0, '%F') & 'x', 2, 3); param p{1..2, 1..2}; param q{1..2}; param r{1..2};
   for {i in 1..3: exists{j in S[i]} j mod 2 = 0} { display S[i], t, round(p[1,2], 1) less 1; check S[1] within 0..9 by 1; }
   display str2time('1 May', '%d %b'), Uniform(0, q[1]) < 9, (1, 2) not in S[1] cross S[2], r;
   data; param p default 0 (tr) : 1 2 := 1 . 2 2 3 4; param : q r := 1 2 3, 2 4 .;`,
  `set K; param w{K}; var z{k in K} >= w[k]; table t IN "CSV" "t.csv": K <- [A], w ~ B; function h(s) from "t.csv" columns "A", 2;
   minimize o: sum{k in K} h(z[k]); solve; table r{k in K} OUT "CSV" "r.csv": k ~ A, z[k] ~ B, z[k].lb;`,
];
const CSV = "A,B\n1,2\n2,3\n";
const TOKEN = /\s+|\w+(?:\.\d+)?|'[^']*'|"[^"]*"|[<>:=.]+|./gs;
const ODDITIES = [
  "0",
  "-1",
  "0.5",
  "1e308",
  "1e-320",
  "Infinity",
  "1e9",
  "''",
  "{}",
  "'",
  '"',
  "/*",
  "#",
  "\0",
  "−",
  "\u00a0",
  "😀",
  "<<",
  "\r",
  "__proto__",
  "constructor",
  "pi",
  "let",
];
const WORDS = [
  ...MODELS.flatMap((text) => text.match(TOKEN).filter((token) => token.trim())),
  ...ODDITIES,
  ...ODDITIES,
];
const kindOf = (token) =>
  /^(?:-?\d|Inf)/.test(token) ? "number" : /^\w\b/.test(token) ? "name" : /^\w/.test(token) ? "word" : "sign";

function mutate(text, random) {
  const pick = (list) => list[Math.floor(random() * list.length)];
  const tokens = text.match(TOKEN);
  for (let edits = pick([1, 1, 1, 2, 4]); edits > 0; edits--) {
    const at = pick([...tokens.keys()].filter((k) => tokens[k].trim())) ?? 0;
    // A token of the same kind usually keeps the syntax, and so reaches the evaluator.
    const alike = () =>
      pick([...tokens, ...ODDITIES].filter((token) => token.trim() && kindOf(token) === kindOf(tokens[at])));
    pick([
      () => tokens.splice(at, pick([1, 1, 3, 10])),
      () => tokens.splice(at, 0, ` ${pick(WORDS)} `),
      () => tokens.splice(at, 0, ...tokens.slice(at, at + pick([2, 5, 30]))),
      ...Array(5).fill(() => tokens.splice(at, 1, alike() ?? "")),
    ])();
  }
  return tokens.join("");
}

function isFinite(node) {
  const numbers = [node.value, node.constant, ...(node.coefficients ?? [])].filter((value) => value !== undefined);
  return numbers.every(Number.isFinite) && operandsOf(node).every(isFinite);
}

function expectSound({ variables, constraints, objective }) {
  const numbers = [...constraints.coefficient, ...objective.cost, objective.constant];
  expect(numbers.every(Number.isFinite)).toBe(true);
  for (const { lower, upper } of [variables, constraints])
    expect(lower.every((low, k) => low < Infinity && upper[k] > -Infinity)).toBe(true);
  expect(constraints.variable.every((index) => index >= 0 && index < variables.lower.length)).toBe(true);
  expect([...constraints.nonlinear.values(), objective.nonlinear ?? {}].every(isFinite)).toBe(true);
}

function expectMistake(error) {
  if (!(error instanceof InputError)) throw error;
  expect(error.remedy).not.toBe("");
  expect(error.place.line).toBeGreaterThan(0);
  expect(error.place.column).toBeGreaterThan(0);
}

async function exercise(text, csv) {
  const input = inputOf(text, { "t.csv": csv }, { limits: { members: 20_000, fileBytes: 1e6 } });
  const { errors, problem } = await diagnose(input);
  errors.forEach(expectMistake);
  expect(problem === null).toBe(errors.length > 0);
  try {
    const translation = await translate(input);
    expectSound(translation.problem);
    await translation.report({ values: translation.problem.variables.lower.map(() => 1) });
    return true;
  } catch (error) {
    expectMistake(error);
    return false;
  }
}

test("the models that are mutated work", async () => {
  for (const text of MODELS) expect(await exercise(text, CSV), text).toBe(true);
});

test("any input ends in a sound problem or an InputError", { timeout: 0 }, async () => {
  let worked = 0;
  for (let seed = FIRST_SEED; seed < FIRST_SEED + RUNS; seed++) {
    const random = seededRandom(seed);
    const model = MODELS[seed % MODELS.length];
    const [text, csv] = seed % 16 === 3 ? [model, mutate(CSV, random)] : [mutate(model, random), CSV];
    const formula = mutate("x * sin(y / 2) - max(x, 1)^2 + sum{i in 1..3} i * y", random);
    try {
      worked += Number(await exercise(text, csv));
      try {
        expect(
          isFinite(
            parseFormula(
              formula,
              ["x", "y"].map((name) => ({ name, lower: 0, upper: 1 })),
            ).body,
          ),
        ).toBe(true);
      } catch (error) {
        expectMistake(error);
      }
    } catch (cause) {
      throw new Error(`seed ${seed}:\n${text}\n${csv}\n${formula}`, { cause });
    }
  }
  expect(worked).toBeGreaterThan(RUNS / 50);
});
