import { InputError } from "@facetwise/core";
import { AlreadyReported, type Compiler } from "../compile/compiler.js";
import type { ModelObject } from "../objects/model-object.js";
import type { ModelSet } from "../objects/model-set.js";
import type { Parameter } from "../objects/parameter.js";
import type { Variable } from "../objects/variable.js";
import type { Tuple } from "../sets/tuple-set.js";
import { DataScanner } from "../syntax/data-scanner.js";
import { didYouMean } from "../syntax/nearest.js";
import type { SourceText } from "../syntax/source-text.js";
import type { DataBlock, Name } from "../syntax/tree.js";
import { counted, memberText } from "../text/members.js";
import { SetRecords, ValueRecords, readSlice, readTabbing } from "./records.js";

/** Hands the blocks of data sections to the objects that they name. */
export class DataLoader {
  /** `declared` holds the names of broken declarations too. */
  constructor(
    private readonly compiler: Compiler,
    private readonly declared: ReadonlySet<string>,
  ) {}

  load(block: DataBlock, source: SourceText): void {
    const scanner = new DataScanner(source, block.start);
    const [first] = block.names;
    if (block.keyword === "set") {
      const set = this.set(first);
      const subscripts = this.subscripts(scanner, set, first);
      this.checkSize(block, set.memberDimension, subscripts.length);
      const add = set.receive(subscripts, { source, place: first.place });
      return new SetRecords(scanner, memberText(set.name, subscripts), set.memberDimension, add).read();
    }
    const columns = block.names.map((name) =>
      this.valued(name).receive({ source, place: name.place, fallback: block.default }),
    );
    const { dimension } = columns[0].keys;
    this.checkSize(block, dimension + columns.length);
    if (!block.tabbing) return new ValueRecords(scanner, columns[0]).read();

    columns.forEach(({ keys }, k) => checkDimension(block.names[k], keys.dimension, dimension, first.text));
    const add =
      block.controlSet && controlSet(this.set(block.controlSet), block.controlSet, dimension, first.text, source);
    readTabbing(scanner, columns, add);
  }

  /** Refuses a block before it is read, if its values make too many records of `width`. `skipped` are no records. */
  private checkSize({ values, names, controlSet }: DataBlock, width: number, skipped = 0): void {
    const { quota } = this.compiler.run;
    const { place } = controlSet ?? names[0];
    if (values - skipped >= width * (quota.limits.members + 1)) quota.refuseMembers(place);
  }

  private subscripts(scanner: DataScanner, { name, domain }: ModelSet, { place }: Name): Tuple {
    const slice = scanner.at("[") ? readSlice(scanner, "]", domain.dimension, name) : [];
    if (slice.length === domain.dimension && !slice.includes(undefined)) return slice as Tuple;
    throw new InputError(
      `${name} is an array of sets, with ${counted(domain.dimension, "subscript")}`,
      `Give each set by itself: set ${name}[…] := …;`,
      place,
    );
  }

  private object({ text, place }: Name): ModelObject {
    const object = this.compiler.objects.get(text);
    if (object) return object;
    if (this.declared.has(text)) throw new AlreadyReported();
    const remedy = didYouMean(text, this.declared, "Declare it in the model, or remove these data.");
    throw new InputError(`unknown name ${text}: the model does not declare it`, remedy, place);
  }

  private set(name: Name): ModelSet {
    const object = this.object(name);
    if (object.kind === "set") return object;
    throw new InputError(`${name.text} is not a set`, "The data of a parameter start with param.", name.place);
  }

  private valued(name: Name): Parameter | Variable {
    const object = this.object(name);
    if (object.kind === "parameter" || object.kind === "variable") return object;
    const remedy = object.kind === "set" ? `Give its members as: set ${name.text} := …;` : "Remove these data.";
    throw new InputError(`${name.text} is not a parameter or a variable`, remedy, name.place);
  }
}

/** Everything that one table fills has the dimension of its keys, which `keys` names. */
export function checkDimension({ text, place }: Name, found: number, wanted: number, keys: string): void {
  if (found === wanted) return;
  throw new InputError(
    `${text} has dimension ${found}, but ${keys} has dimension ${wanted}`,
    "Give it in a table of its own.",
    place,
  );
}

/** What adds the keys of a table's rows to a set. */
export function controlSet(
  set: ModelSet,
  name: Name,
  dimension: number,
  keys: string,
  source: SourceText,
): ReturnType<ModelSet["receive"]> {
  if (set.domain.dimension > 0)
    throw new InputError(
      `${name.text} is an array of sets`,
      "A table can fill only a set that has no subscripts.",
      name.place,
    );
  checkDimension(name, set.memberDimension, dimension, keys);
  return set.receive([], { source, place: name.place });
}
