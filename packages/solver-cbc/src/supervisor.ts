import { type ChildProcessByStdio, spawn } from "node:child_process";
import type { Socket } from "node:net";
import { tmpdir } from "node:os";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import { SUPERVISOR_SCRIPT } from "./supervisor-script.js";

/** An idle supervisor is let go after this long. Starting one takes longer than a small solve. */
const IDLE_MILLISECONDS = 1000;

const LOST = "the process that watches over it has ended";

interface Reply {
  readonly id: number;
  readonly folder?: string;
  readonly output?: string;
  readonly ended?: string;
  readonly closed?: true;
  readonly error?: string;
}

/** A temporary folder in which one program is run. */
export interface Workplace {
  readonly folder: string;
  /** Runs it without a shell, and tells how it ended, such as "exit code 0" or "SIGKILL". */
  run(command: string, args: readonly string[], onOutput: (text: string) => void): Promise<string>;
  kill(signal: "SIGINT" | "SIGKILL"): void;
}

/** Our end of the process that supervisor-script.ts describes. */
export class Supervisor {
  private child: ChildProcessByStdio<Writable, Readable, null> | undefined;
  private readonly listeners = new Map<number, (reply: Reply) => void>();
  private nextId = 0;
  private active = 0;
  private idle: NodeJS.Timeout | undefined;

  /** When this returns, the program has ended and its folder is gone. */
  async use<R>(work: (workplace: Workplace) => Promise<R>): Promise<R> {
    const id = this.nextId++;
    clearTimeout(this.idle);
    this.active++;
    const child = (this.child ??= this.start());
    const output = child.stdout as Socket;
    output.ref();
    const send = (message: object): void => void child.stdin.write(`${JSON.stringify({ id, ...message })}\n`);
    const ask = (message: object, key: keyof Reply, onOutput?: (text: string) => void): Promise<string> =>
      new Promise((resolve, reject) => {
        if (child !== this.child) return reject(new Error(LOST));
        this.listeners.set(id, (reply) => {
          if (reply.error) reject(new Error(reply.error));
          else if (reply.output) onOutput?.(reply.output);
          else if (key in reply) resolve(String(reply[key]));
        });
        send(message);
      });
    try {
      return await work({
        folder: await ask({ do: "open", temporary: tmpdir() }, "folder"),
        run: (command, args, onOutput) => ask({ do: "run", command, args }, "ended", onOutput),
        kill: (signal) => send({ do: "kill", signal }),
      });
    } finally {
      await ask({ do: "close" }, "closed").catch(() => undefined);
      this.listeners.delete(id);
      if (--this.active === 0) {
        output.unref();
        this.idle = setTimeout(() => this.release(), IDLE_MILLISECONDS).unref();
      }
    }
  }

  private start(): NonNullable<Supervisor["child"]> {
    // Detached, so that Ctrl-C at a terminal reaches only the caller, who decides. Inside VS Code, execPath is Electron.
    const child = spawn(process.execPath, ["--input-type=commonjs", "-e", SUPERVISOR_SCRIPT], {
      stdio: ["pipe", "pipe", "ignore"],
      env: { ...process.env, ELECTRON_RUN_AS_NODE: "1", NODE_OPTIONS: "" },
      detached: true,
      windowsHide: true,
    });
    const lost = (): void => {
      if (child !== this.child) return;
      this.child = undefined;

      for (const [id, listener] of this.listeners) listener({ id, error: LOST });
    };
    child.on("error", lost).unref();
    child.stdin.on("error", lost);
    (child.stdin as Socket).unref();
    createInterface({ input: child.stdout })
      .on("close", lost)
      .on("line", (line) => {
        if (!line.startsWith("{") || !line.endsWith("}")) return;
        const reply = JSON.parse(line) as Reply;
        this.listeners.get(reply.id)?.(reply);
      });
    return child;
  }

  private release(): void {
    this.child?.stdin.end();
    this.child = undefined;
  }
}
