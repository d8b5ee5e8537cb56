/** At most `digits` significant digits, with no trailing zeros. A whole part is never rounded: 1234567 stays so. */
export function formatNumber(value: number | null, digits = 6): string {
  if (value === null || Number.isNaN(value)) return "–";
  if (!Number.isFinite(value)) return value > 0 ? "∞" : "-∞";
  const size = Math.abs(value);
  if (size === 0) return "0";
  if (size < 1e-4 || size >= 1e12) return value.toExponential(digits - 1).replace(/(\.\d*?[1-9])0*e|\.0*e/, "$1e");
  return String(size >= 10 ** (digits - 1) ? Math.round(value) : Number(value.toPrecision(digits)));
}

/** As `formatNumber`, but never less than `value`, so that what is printed of an upper bound is one too. */
export function formatUpperBound(value: number, digits = 4): string {
  const nearest = formatNumber(value, digits);
  if (!(Number(nearest) < value)) return nearest;
  const lastPlace = 10 ** (Math.floor(Math.log10(Math.abs(value))) - digits + 1);
  return formatNumber(Number(nearest) + (Math.abs(value) < 1e12 ? Math.min(1, lastPlace) : lastPlace), digits);
}

/** A share as small as rounding errors is written as 0%. */
export function formatPercent(share: number | null): string {
  if (share === null) return "–";
  return `${formatNumber(Math.abs(share) < 1e-12 ? 0 : Number((100 * share).toPrecision(3)), 3)}%`;
}

/** A gap is a share of max(1, |objective|). Below 1 it is a plain difference, and a percentage of the objective is more. */
export function isAbsoluteGap(objective: number | null): boolean {
  return objective !== null && Math.abs(objective) < 1;
}

export function formatGap(gap: number | null, objective: number | null): string {
  return gap !== null && isAbsoluteGap(objective) ? formatNumber(gap < 1e-12 ? 0 : gap, 3) : formatPercent(gap);
}

export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** Such as "1 piece" or "1,200 pieces". */
export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function formatSeconds(seconds: number | null): string {
  return seconds === null ? "–" : `${seconds.toFixed(seconds < 10 ? 2 : 1)} s`;
}

/** A violation as small as rounding errors is written as 0. */
export function formatViolation(violation: number | null): string {
  return formatNumber(violation !== null && violation < 1e-9 ? 0 : violation, 2);
}
