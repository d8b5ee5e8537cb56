import { parseHeader } from "./declarations.js";
import { CONCATENATION, OR, UNION } from "./expression-parser.js";
import type { Reader, Unplaced } from "./reader.js";
import type * as Tree from "./tree.js";

function parseDomain({ tokens, expressions }: Reader): Tree.Indexing | undefined {
  const domain = tokens.at("{") ? expressions.indexing() : undefined;
  tokens.accept(":");
  return domain;
}

function parseItems({ tokens, expressions }: Reader, loosest: number): Tree.ExpressionNode[] {
  const items = [expressions.expression(loosest)];
  while (tokens.accept(",")) items.push(expressions.expression(loosest));
  return items;
}

export function parseCheck(reader: Reader): Unplaced<Tree.CheckStatement> {
  return { kind: "check", domain: parseDomain(reader), condition: reader.expressions.expression() };
}

export function parseDisplay(reader: Reader): Unplaced<Tree.DisplayStatement> {
  return { kind: "display", domain: parseDomain(reader), items: parseItems(reader, OR) };
}

export function parsePrintf(reader: Reader): Unplaced<Tree.PrintfStatement> {
  const { tokens, expressions } = reader;
  const domain = parseDomain(reader);
  // A comparison needs brackets here, since > redirects.
  const items = parseItems(reader, UNION);
  const [format, ...operands] = items.length === 1 && items[0].kind === "tuple" ? items[0].components : items;
  const append = tokens.accept(">>");
  const file = append || tokens.accept(">") ? expressions.expression(CONCATENATION) : undefined;
  return { kind: "printf", domain, format, operands, file, append };
}

const INPUT_USAGE = 'Write it as: table t IN "CSV" "file.csv": S <- [KEY], p ~ FIELD;';
const OUTPUT_USAGE = 'Write it as: table t{i in I} OUT "CSV" "file.csv": i ~ KEY, x[i] ~ FIELD;';

export function parseTable(reader: Reader): Unplaced<Tree.TableStatement> {
  const { tokens, expressions, scope } = reader;
  const header = parseHeader(reader, "table");
  const direction = header.domain || tokens.at("OUT") ? "OUT" : "IN";
  const usage = direction === "IN" ? INPUT_USAGE : OUTPUT_USAGE;
  tokens.expect(direction, usage);
  const driver: Tree.ExpressionNode[] = [];
  do {
    driver.push(expressions.expression(CONCATENATION));
    tokens.accept(",");
  } while (tokens.current.kind === "string" || tokens.current.kind === "name" || tokens.at("("));
  tokens.expect(":", usage);

  const fieldName = (): string =>
    tokens.current.kind === "string" ? tokens.advance().text : expressions.name("the name of a field").text;
  const field = (): Tree.TableField => {
    const { start } = tokens.current;
    const value = expressions.expression(CONCATENATION);
    if (value.kind !== "reference" && !tokens.at("~")) throw tokens.unexpected('"~" and the name of a field', usage);
    const name = tokens.accept("~") ? fieldName() : (value as Tree.Reference).name.text;
    return { kind: "field", value, field: name, place: tokens.placeFrom(start) };
  };

  const keys: string[] = [];
  const fields: Tree.TableField[] = [];
  let controlSet: Tree.Name | undefined;
  if (direction === "OUT") fields.push(field());
  else {
    if (!tokens.at("[")) {
      controlSet = scope.use(expressions.name("the name of a set"));
      if (!tokens.accept("<") || !tokens.accept("-")) throw tokens.unexpected('"<-"', usage);
    }
    tokens.expect("[", usage);
    do keys.push(fieldName());
    while (tokens.accept(","));
    tokens.expect("]", usage);
  }
  while (tokens.accept(",")) fields.push(field());
  return { kind: "table", ...header, direction, driver, controlSet, keys, fields };
}
