import { SolverError } from "../solver-error.js";

/** A solver's WebAssembly: its bytes, the compiled module, or where it is (a URL, or a path under Node). */
export type WasmSource = Uint8Array | ArrayBuffer | WebAssembly.Module | URL | string;

/** Node's own modules, reached in a way that a bundler for browsers does not try to follow. */
export function nodeModule<T>(name: string): T | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?: (name: string) => unknown } };
  return process?.getBuiltinModule?.(name) as T | undefined;
}

export async function compileWasm(source: WasmSource): Promise<WebAssembly.Module> {
  if (source instanceof WebAssembly.Module) return source;
  if (typeof source !== "string" && !(source instanceof URL)) return WebAssembly.compile(source as BufferSource);
  const files = nodeModule<{ readFileSync(path: string | URL): BufferSource }>("node:fs");
  const place = String(source);
  if (files && !/^(https?|data|blob):/.test(place))
    return WebAssembly.compile(files.readFileSync(place.startsWith("file:") ? new URL(place) : place));
  const response = await fetch(source);
  if (!response.ok) throw new Error(`${place} gave status ${response.status}`);
  return WebAssembly.compile(await response.arrayBuffer());
}

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Holds a solver's one instance: made when first needed, and made anew after a breakdown has spoiled its memory. */
export class WasmInstance<T> {
  private loading: Promise<T> | undefined;
  private current: T | undefined;

  constructor(
    private readonly name: string,
    private readonly load: () => Promise<T>,
  ) {}

  get(): Promise<T> {
    return (this.loading ??= this.load().then(
      (instance) => (this.current = instance),
      (cause: unknown) => {
        this.loading = undefined;
        throw new SolverError(
          `${this.name} could not be loaded (${messageOf(cause)}). ` +
            "A bundle needs the solver's .wasm file beside it, or the option `wasm`.",
          { cause },
        );
      },
    ));
  }

  isCurrent(instance: T): boolean {
    return instance === this.current;
  }

  /** Runs `work` on a sound instance. It must not wait, so that no other solve can come between. */
  async use<R>(work: (instance: T) => R): Promise<R> {
    let instance = await this.get();
    while (!this.isCurrent(instance)) instance = await this.get();
    return this.guard(() => work(instance));
  }

  /** Runs calls into the current instance, and gives it up if they throw. */
  guard<R>(work: () => R): R {
    try {
      return work();
    } catch (cause) {
      if (cause instanceof SolverError) throw cause;
      this.loading = this.current = undefined;
      const detail = messageOf(cause).replace(/\.? Build with -sASSERTIONS.*/, "");
      const memory = /allocat|bad_alloc|no memory|out of memory|OOM/i.test(detail);
      throw new SolverError(
        `${this.name} ${memory ? "ran out of memory" : "broke down, perhaps for lack of memory"} (${detail}). ` +
          "Make the model smaller, try another solver, or export the model to a native one.",
        { cause },
      );
    }
  }
}
