export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

export const repeated = <T>(rounds: number, work: () => T): T[] => Array.from({ length: rounds }, () => work());

export function millisecondsOf(work: () => unknown): number {
  const started = performance.now();
  work();
  return performance.now() - started;
}
