import { InputError } from "@facetwise/core";
import { Fault } from "./fault.js";

const CHECK_PATH = "Check the path.";

/** Says in plain words why a file could not be read or written. A wrong path is the user's to mend; a full disk is a fault. */
export function fileError(error: unknown, action: "read" | "write", path: string): Error {
  const { code, message, stack } = error as NodeJS.ErrnoException;
  if (code === undefined) return error as Error;
  const cannot = `cannot ${action} ${path}`;
  switch (code) {
    case "ENOENT":
    case "ENOTDIR":
      return action === "read"
        ? new InputError(`${cannot}: there is no such file`, CHECK_PATH)
        : new InputError(`${cannot}: its folder does not exist`, "Make the folder first, or choose another path.");
    case "EISDIR":
      return new InputError(`${cannot}: it is a folder`, "Name a file.");
    case "EACCES":
    case "EPERM":
    case "EROFS":
      return new InputError(`${cannot}: permission denied`, "Change its permissions, or choose another path.");
    case "EBUSY":
      return new InputError(`${cannot}: another program has it open`, "Close it there, and try again.");
    case "ELOOP":
    case "ENAMETOOLONG":
    case "ERR_INVALID_ARG_VALUE":
      return new InputError(`${cannot}: no file can have that path`, CHECK_PATH);
    case "ENOSPC":
    case "EDQUOT":
    case "EFBIG":
      return new Fault(
        `${cannot}: ${code === "EFBIG" ? "the file is larger than the system allows" : "the disk is full"}`,
        "Free some space, or write to another disk. Earlier files are unchanged.",
        stack,
      );
    default:
      return new Fault(`${cannot}: ${message}`, "Check the disk, and try again.", stack);
  }
}
