import { parseModel } from "@facetwise/language/internal";
import { TextDocument } from "vscode-languageserver-textdocument";

/** A model in which ‸ stands for the cursor. */
export function marked(source) {
  const text = source.replace("‸", "");
  const document = TextDocument.create("file:///m.fw", "facetwise", 0, text);
  const position = document.positionAt(Math.max(0, source.indexOf("‸")));
  return {
    text,
    document,
    position,
    tree: parseModel({ file: "m.fw", text }),
    input: { model: { file: "m.fw", text } },
  };
}

export function edited(text, edits) {
  return TextDocument.applyEdits(TextDocument.create("", "", 0, text), edits);
}
