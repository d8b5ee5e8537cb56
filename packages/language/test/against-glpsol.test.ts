import { seededRandom } from "@facetwise/core/internal";
import { describe, expect, test } from "vitest";
import { expectSameProblem, glpsol, hasGlpsol, readGlp, readSolution } from "./glpsol.js";
import { translated } from "./models.js";

const { raw } = String;

/** The problem, the output and the written files must all be glpsol's. Our report gets glpsol's solution. */
async function expectSame(model, files = {}) {
  const data = Object.keys(files).flatMap((file) => (file.endsWith(".dat") ? ["-d", file] : []));
  const options = ["-m", "m.fw", ...data, "--wglp", "problem", "-w", "solution", "-y", "output"];
  const { problem, solution, output, ...written } = glpsol({ "m.fw": model, ...files }, ...options);
  const ours = await translated(model, files);
  expectSameProblem(ours.problem, readGlp(problem));
  const report = await ours.report(readSolution(solution, readGlp(problem), ours.problem));
  expect(report.output.split("\n")).toEqual(output.split("\n"));
  expect(Object.fromEntries(report.files.map(({ path, text }) => [path, text]))).toEqual(written);
  expect(output.length).toBeGreaterThan(0);
}

describe.skipIf(!hasGlpsol)("against glpsol (needs Debian's glpk-utils)", () => {
  test("arithmetic and its hierarchy", () =>
    expectSame(`
      display 2^3^2, -2^2, 2**-1, 7 div 2 * 2, -7 div 2, -7 mod 3, 7 mod -3, 7 mod 0, 7.5 mod 2, 1 less 3, 5 less 3 + 1;
      display sum{i in 1..3} i * 2 + 1, 2 * sum{i in 1..3} i / 4, prod{i in 1..5} i, min{i in 2..4} -i + 1, max{i in 2..4} i;
      display if 1 then 2 else 3 + 4, 1 + if 0 then 2 else 3 * 4, if 0 then 5, if 1 then 1 else 2 < 3, '12' + 1, Infinity;
      display abs(-2), atan(1), atan(-1, -2), ceil(1.2), floor(-1.2), cos(1), sin(1), tan(1), exp(1), log(2), log10(2), sqrt(2);
      display round(2.5), round(-2.5), round(1234.5, -2), round(3.14159, 3), trunc(-2.56, 1), trunc(9.9), min(3, 1, 2), max(3, 7);
      display 1e15, 123456789012345, 1e-5, 0.0001, 1/3, 1e100, 56.E+5, .78;`));

  test("negative zero, and powers of ten", () =>
    expectSame(raw`
      display -0, 0 * -1, 'x' & -0, round(-0.2), ceil(-0.5), trunc(-0.5), -1 div 2, -4 mod 2;
      printf{n in -22..22} "%.17g\n", 10^n;`));

  test("seeded decimals in data, and marks in quotes", () => {
    const random = seededRandom(5);
    const digits = (most) => Array.from({ length: 1 + random() * most }, () => Math.floor(10 * random())).join("");
    const values = Array.from({ length: 500 }, (_, k) => `${k} ${digits(9)}${k % 5 ? "." : ""}${digits(9)}`);
    return expectSame(raw`
      param p{0..499}; param q{1..1, 1..2} symbolic default 'none'; set S dimen 2;
      printf{k in 0..499} "%.17g\n", p[k]; display q[1, 2], S;
      data; param p := ${values.join(" ")}; param q: 1 2 := 1 a '.'; set S: a b := x '+' "-";`);
  });

  test("text and logic", () =>
    expectSame(`
      display 'a' & 1/4 & "b""c", 'it''s', '', '3', 'a-b.c', '_x', '-b', substr('abcdef', 3), substr('abcdef', 2, 3), length(12.5);
      display 'a' < 1, 1 < 'a', 'ab' < 'b', 1 = '1', 1 != 2 && !(1 == 2) || 0, not 1 < 0, 1 not in 2..3, (1,2) !in {(1,2)};
      display forall{i in 1..2} i > 0 and i < 2 or 0, exists{i in 1..0} 1, 1..2 within 0..5, 6..9 not within 0..5;`));

  test("sets", () =>
    expectSame(`
      set A := {4, 7, 9}; set B := {(3,'x'), (3,'y'), (6,'z'), (1,'x')}; set E := {}; set F{i in 1..3} := 1..i-1;
      set reach{s in 1..3} dimen 2 := if s = 1 then {(1,2), (2,3), (3,4)}
        else reach[s-1] union setof{(i,k) in reach[s-1], (k,j) in reach[1]} (i,j);
      display A, B, E, F, F[3], reach[3], E union E, card(A cross B), {i in A, (i-1,k) in B}, {A, 1, 2}, {(j,'x') in B};
      display 0..1 by 0.25, 5..1 by -2, 1..3 symdiff 2..5, {3,2,1} inter {1,2}, A diff {7} union {0} inter {0,1}, 1..2 cross {'a'};
      display setof{(i,j) in B} j, setof{i in A} (i, i & 'm'), {i in A, j in A: i < j}, if card(E) then E else A;
      display 7 in A diff {7}, 2 in 1..3 symdiff 2..5, (4,3,'y') in A cross B, (4,7) in {i in A, j in A: i < j}, 0.5 in 0..1 by 0.25;
      for {i in 1..3, j in 1..3} display i, card({(i,k) in reach[j]}), sum{k in F[i] union F[j]} k;`));

  test("computed, default and recursive parameters", () =>
    expectSame(`
      param choose 'n over k' {n in 0..6, k in 0..n} := if k = 0 or k = n then 1 else choose[n-1,k-1] + choose[n-1,k];
      param catalan{n in 0..9} := if n = 0 then 1 else sum{k in 0..n-1} catalan[k] * catalan[n-1-k] * (k + 1) / (k + 1);
      param r{1..3} default 5; param none{1..2}; param s symbolic default 'May' in {'May', 'June'}; param unused := 1/0;
      display catalan, choose[6,3], r, r[2], r, none, s;
      display{i in 1..2}: i, r[i], i + 1;`));

  test("every data format", () =>
    expectSame(
      `set S; set P dimen 2; set Q dimen 2; set R dimen 2; set T dimen 3; set U dimen 3; set V{1..2, {'m'}}; set K dimen 2;
       param a; param b{S} symbolic; param c{1..2, 1..3}; param d{1..3, 1..2}; param e{1..2, 1..2, S}; param f{K}; param g{K};
       display S, P, Q, R, T, U, V, K, a, b, c, c[1,2], d, e, f, g, f[1,'x'];`,
      {
        "a.dat": `set S := u, 'v w' 1a -b +3 1e3 .5 "4";
          set P := (1,2) (2,1); set Q : a b := x + - y + +; set R (tr) a b := x + - y + +;
          set T := (1,*,2) 3 4 (*,*,*) 5 6 7, 8 9 0 (1,1,1); set U := (1,*,*) : 1 2 := 1 + - 2 - + (*,2,*) (tr) : 5 := 6 +;
          set V[1,m] := a; set V[2,'m'] := ;`,
        "b.dat": `data; param a := -.5e1; param b := u 'x y' [1a] 7, [*] -b z;
          param c default 9 : 1 2 3 := 1 1 . 3  2 4 5 6; param d (tr) : 1 2 := 1 1 2 2 3 4 : 3 := 1 5 2 6;
          param e := [*,*,u]: 1 2 := 1 1 2 2 3 4 [1,*,3] 1 5 2 6 [2,2,.5] 7;
          param default 0 : K : f, g := 1 x . 2, 2 y 3 .; end;`,
      },
    ));

  test("printf", () =>
    expectSame(raw`
      printf "%d %i %5.2f|%-8s|%s|%e|%G|%+d|%05d|% d|%#g|%.3s|%s %d %%\t\\ \q\n", 2.5, -2.5, 3.14159, 'ab', 1/3, 1234.5, 1e-10, 3, -42, 7, 1, 'abcdef', (1<2), (1>2);
      printf "%.0f %.0f %.2f %.2f %.1e %.3d %#.0f %#.0e %010.2E %-+8.1F| %.30f %f %.0g\n", 0.5, 2.5, 1.005, 0.125, 0.25, 5, 3, 3, 9.999, 2, 0.1, 1e22, 95;
      printf "%d\n", 1, 2; printf("*"); printf{i in 1..3: i > 1}: "%s" & (if i = 3 then "\n" else ","), i;
      printf{i in 1..2} "%d\n", i > "once.txt"; printf "more\n" >> "once" & ".txt";
      for {i in 1..2} { printf "%d\n", i > "each.txt"; check i > 0; }
      printf{i in 1..0} "x" > "empty.txt";`));

  test("printf of seeded numbers, many of them ties", () => {
    const random = seededRandom(3);
    const pick = (count) => Math.floor(random() * count);
    const lines = Array.from({ length: 600 }, (_, k) => {
      const value = k % 2 ? (pick(4000) - 2000) / 2 ** pick(8) : (random() - 0.5) * 10 ** (pick(50) - 25);
      return raw`printf "%.${pick(6)}f %.${pick(6)}e %.${pick(18)}g %s\n", ${Array(4).fill(value)};`;
    });
    return expectSame(lines.join("\n"));
  });

  test("dates and times", () =>
    expectSame(raw`
      printf{t in -3e10..6e10 by 987654321.5} "%s %s\n",
        time2str(t, "%a %A %b %B %C %d %D %e %F %g %G %h %H %I %j"), time2str(t, "%k %l %m %M %p %P %R %S %T %u %U %V %w %W %y %Y %%");
      printf{d in 0..4000: d mod 365 < 9 or d mod 365 > 360} "%s\n", time2str(86400 * d, "%F %G %V %U %W");
      display str2time("07/14/98 13:47", "%m/%d/%y %H:%M"), str2time("2020-03-01T01:02:03+01:30", "%Y-%m-%dT%H:%M:%S%z");
      display str2time("1  march 5Z", "%d %b %H%z"), str2time("3.SEP.05 -0800", "%d.%h.%y %z"), str2time("0001 5%", "%Y %S%%");`));

  test("rows, bounds, suffixes and further objectives", () =>
    expectSame(raw`
      param cap{i in 1..2} default if i = 1 then 4 else Infinity;
      var x{i in 1..2} >= 0, <= cap[i]; var free; var held = 3;
      maximize gain: sum{i in 1..2} (3 - i) * x[i] - free / 2 + 7;
      minimize other: x[1] + held;
      s.t. total: 2 * (x[1] + x[2] + 1) <= 20 - held;
      subject to turned: 3 <= free - x[1] + x[1];
      subj to range: 9 >= x[1] - x[2] + 2, >= -4;
      same{i in 1..2} : (if i = 1 then x[i] else 5) + 7 mod 4 * free >= 6 less 9 - x[2];
      display x[1].ub, free.lb, total.ub, range.lb, range.ub;
      solve;
      param twice := 2 * x[2];
      display x, x[1], x[1].dual, x[1].status, x[2].status, held.status, twice, gain, other, total, same;
      display total.dual, total.status, turned.val, turned.dual, turned.ub, range.status, {i in 1..2: x[i] > 4};
      check x[1] * x[2] > 1;
      printf "%g\n", sqrt(x[1]) + gain;`));

  test("CSV tables", () =>
    expectSame(
      `set K dimen 2; set N; param cost{K}; param note{K} symbolic; param byRow{N};
       var x{(i,j) in K} >= cost[i,j], integer;
       table t IN "CSV" "in.csv": K <- [FROM, TO], cost ~ COST, note;
       table t IN "CSV" "in.csv": N <- [RECNO], byRow ~ COST;
       minimize total: sum{(i,j) in K} x[i,j];
       solve;
       display K, note, byRow;
       table result{(i,j) in K} OUT "CSV" "out.csv": i ~ FROM, j, x[i,j] / 3 ~ THIRD, note[i,j];`,
      { "in.csv": 'FROM,TO,COST,note,spare\r\nA,"B, C",2.,"say ""hi""",0\r\n1,"1",-4,New York,0\r\n' },
    ));
});
