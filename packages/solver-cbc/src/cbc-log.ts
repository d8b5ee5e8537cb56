import type { LinearProgress } from "@facetwise/milp";

/** cbc prints this for "no solution yet". */
const NONE = 1e49;

/** Follows what cbc prints, for progress and for the bound, which no file of its holds. */
export class CbcLog {
  bound: number | undefined;
  /** The search may have ended on the gap. A restarted one that does so is still reported as plainly optimal. */
  usedGap = false;
  infeasible = false;
  lastLines: string[] = [];
  private objective: number | undefined;
  private unfinished = "";

  constructor(private readonly onProgress?: (progress: LinearProgress) => void) {}

  read(text: string): void {
    const lines = (this.unfinished + text).split(/\r?\n/);
    this.unfinished = lines.pop() ?? "";
    this.lastLines = [...this.lastLines, ...lines.filter((line) => line.trim())].slice(-3);
    for (const line of lines) this.readLine(line);
  }

  private readLine(line: string): void {
    if (/^Cbc00(11|44)I/.test(line)) this.usedGap = true;
    if (line.startsWith("Problem is infeasible")) this.infeasible = true;
    const found = Number(/^Cbc00(?:04|12|16)I Integer solution of (\S+)/.exec(line)?.[1]);
    const proven = Number(/^Cbc00(?:05|10)I .*best possible ([^\s)]+)/.exec(line)?.[1]);
    if (Math.abs(found) < NONE) this.objective = Math.min(found, this.objective ?? Infinity);
    // The log has eight digits, so the bound is lowered by what rounding may have added.
    else if (Math.abs(proven) < NONE) this.bound = proven - 1e-7 * Math.abs(proven);
    else return;
    this.onProgress?.({ objective: this.objective ?? null, bound: this.bound ?? null });
  }
}
