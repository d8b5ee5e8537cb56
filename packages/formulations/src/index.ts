export { type EmbedOptions, embed } from "./embed.js";
export { ENCODINGS, type Encoding } from "./encoding.js";
export type { Pushed } from "./pushed.js";
