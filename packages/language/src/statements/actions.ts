import { InputError } from "@facetwise/core";
import type { Compiler } from "../compile/compiler.js";
import { Domain } from "../compile/domain.js";
import { withContext } from "../context.js";
import type { CheckStatement, ExpressionNode, PrintfStatement } from "../syntax/tree.js";
import { applyFormat, parseFormat, type Format } from "../text/printf.js";
import type { Channel } from "./output.js";

/** Runs a body for each member of a statement's domain. A mistake in it names the indices. */
export function compileLoop(domain: Domain): (body: () => void) => void {
  return (body) =>
    void domain.forEach(() => {
      try {
        body();
      } catch (error) {
        const indices = domain.describe();
        throw withContext(error, indices && `for ${indices}`);
      }
    });
}

export function compileCheck(compiler: Compiler, { domain, condition }: CheckStatement): () => void {
  const loop = compileLoop(new Domain(compiler, domain));
  const holds = compiler.logical(condition);
  return () =>
    loop(() => {
      if (holds()) return;
      const message = `check failed: ${compiler.quote(condition)}${compiler.run.dataBehind(holds)}`;
      throw new InputError(message, "Correct the data, or the check.", condition.place);
    });
}

export function compilePath(compiler: Compiler, node: ExpressionNode): () => string {
  const text = compiler.text(node);
  return () => {
    const path = text();
    if (path.trim() === "" || path.includes("\0"))
      throw new InputError("this is no name for a file", 'Give a name such as "result.csv".', node.place);
    return path;
  };
}

export function compilePrintf(compiler: Compiler, statement: PrintfStatement): () => void {
  const { file, append, place } = statement;
  const { output } = compiler.run;
  const domain = new Domain(compiler, statement.domain);
  const loop = compileLoop(domain);
  const formatText = compiler.text(statement.format);
  const operands = statement.operands.map((operand) => {
    const compiled = compiler.compile(operand);
    return compiled.type === "logical" ? compiled.evaluate : compiler.atom(operand, compiled);
  });
  let latest: { text: string; format: Format } | undefined;
  const format = (): Format => {
    const text = formatText();
    if (latest?.text !== text) latest = { text, format: parseFormat(text, statement.format.place) };
    return latest.format;
  };
  // A mistake in a literal format should show before a long solve, not after it.
  if (statement.format.kind === "string") format();
  const print = (channel: Channel): void => channel.write(applyFormat(format(), operands, place), place);

  const [path, reads] = compiler.tracking(() => file && compilePath(compiler, file));
  if (!path || !reads.some((cell) => domain.cells.includes(cell)))
    return () => {
      const channel = path ? output.open(path(), append, place) : output.terminal;
      loop(() => print(channel));
    };
  return () => {
    const opened = new Set<string>();
    loop(() => {
      const name = path();
      print(output.open(name, append || opened.has(name), place));
      opened.add(name);
    });
  };
}
