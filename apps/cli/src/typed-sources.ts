/** The formulas on the command line, by the file name that their places give, so that a message can quote them. */
export const typedSources = new Map<string, string>();
