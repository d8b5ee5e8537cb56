// Numbers as C's printf writes them. JavaScript rounds an exact tie upwards and C to the even digit, so a number that
// may be a tie takes the slow, exact way.

/** x · 10^shift rounded to the nearest whole number, ties to even, for x ≥ 0. */
function exactDigits(x: number, shift: number): string {
  let [whole, denominator] = [x, 1n];
  for (; !Number.isInteger(whole); whole *= 2) denominator *= 2n;
  const numerator = BigInt(whole) * 10n ** BigInt(Math.max(shift, 0));
  denominator *= 10n ** BigInt(Math.max(-shift, 0));
  const [quotient, twiceRest] = [numerator / denominator, 2n * (numerator % denominator)];
  const up = twiceRest > denominator || (twiceRest === denominator && quotient % 2n === 1n);
  return String(up ? quotient + 1n : quotient);
}

/** `%.{decimals}f`, for x ≥ 0. */
export function fixed(x: number, decimals: number): string {
  if (x < 1e21 && decimals < 100 && !x.toFixed(decimals + 1).endsWith("5")) return x.toFixed(decimals);
  const digits = exactDigits(x, decimals).padStart(decimals + 1, "0");
  return decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

function significantDigits(x: number, count: number): [digits: string, exponent: number] {
  if (count < 100 && !x.toExponential(count).includes("5e")) {
    const [mantissa, exponent] = x.toExponential(count - 1).split("e");
    return [mantissa.replace(".", ""), Number(exponent)];
  }
  const exponent = Number(x.toExponential(100).split("e")[1]);
  const digits = exactDigits(x, count - 1 - exponent).padStart(count, "0");
  return [digits.slice(0, count), exponent + digits.length - count];
}

function withExponent(digits: string, exponent: number): string {
  const power = `${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
  return `${digits[0]}${digits.length > 1 ? "." : ""}${digits.slice(1)}e${power}`;
}

/** `%.{decimals}e`, for x ≥ 0. */
export function scientific(x: number, decimals: number): string {
  return withExponent(...significantDigits(x, decimals + 1));
}

/** `%.{precision}g`, for x ≥ 0. */
export function general(x: number, precision: number, keepZeros = false): string {
  const [all, exponent] = significantDigits(x, Math.max(precision, 1));
  const digits = keepZeros ? all : all.replace(/(?<=.)0+$/, "");
  if (exponent < -4 || exponent >= all.length) return withExponent(digits, exponent);
  if (exponent < 0) return `0.${"0".repeat(-exponent - 1)}${digits}`;
  const fraction = digits.slice(exponent + 1);
  return `${all.slice(0, exponent + 1)}${fraction && "."}${fraction}`;
}

/** The size of a number as glpsol sees it: its Infinity is the largest finite number. */
export function magnitude(x: number): number {
  return Math.min(Math.abs(x), Number.MAX_VALUE);
}

/** A number as MathProg turns it into text: `%.15g`. */
export function numberText(x: number): string {
  if (Object.is(x, -0)) return "-0";
  if (Number.isInteger(x) && Math.abs(x) < 1e15) return String(x);
  return `${x < 0 ? "-" : ""}${general(magnitude(x), 15)}`;
}
