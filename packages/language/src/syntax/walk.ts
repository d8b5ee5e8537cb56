import type { SyntaxNode } from "./tree.js";

function isNode(value: unknown): value is SyntaxNode {
  return typeof value === "object" && value !== null && "kind" in value;
}

/** The nodes directly below one, in the order of the text. */
export function childrenOf(node: SyntaxNode): SyntaxNode[] {
  if (node.kind === "name") return [];
  const children = Object.values(node).flat().filter(isNode);
  return children.sort((a, b) => a.place.line - b.place.line || a.place.column - b.place.column);
}

/**
 * Visits each node before its children, in the order of the text. `ancestors` runs from the root to the parent, and
 * is valid during the call only. Returning false skips the node's children.
 */
export function walk(
  roots: SyntaxNode | readonly SyntaxNode[],
  visit: (node: SyntaxNode, ancestors: readonly SyntaxNode[]) => boolean | void,
): void {
  const ancestors: SyntaxNode[] = [];
  const descend = (node: SyntaxNode): void => {
    if (visit(node, ancestors) === false) return;
    ancestors.push(node);
    for (const child of childrenOf(node)) descend(child);
    ancestors.pop();
  };
  for (const root of isNode(roots) ? [roots] : roots) descend(root);
}
