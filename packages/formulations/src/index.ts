export { ENCODINGS, type Encoding } from "./encoding.js";
