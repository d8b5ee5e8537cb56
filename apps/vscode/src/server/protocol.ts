// What the language server and the editor say to each other beyond the Language Server Protocol.
import type { ModelInput } from "@facetwise/host/job";

/** All of a model's input but its own text, which the server has. */
export type Surroundings = Omit<ModelInput, "model">;

/** A request to the editor, with a model's `uri`, for its surroundings. A bad setting gives a `Notice` instead. */
export const INPUT_OF = "facetwise/inputOf";

/** The same, but with every data file that fits the model, chosen or not. A rename must reach them all. */
export const DATA_FILES_OF = "facetwise/dataFilesOf";

/** A notification to the server that data, tables or settings have changed. */
export const INPUT_CHANGED = "facetwise/inputChanged";
