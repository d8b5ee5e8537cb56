import { spawnSync } from "node:child_process";

/** Whether a program of the system can be started. */
export const isInstalled = (program: string): boolean => !spawnSync(program, ["--version"], { input: "" }).error;
