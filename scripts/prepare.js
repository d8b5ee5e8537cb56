// npm runs this when it installs the repository from a git URL, where the command has yet to be built.
import { buildCommand } from "./builds.js";
import { install } from "./workspace.js";

// pnpm runs it too, after every install of the workspace, the one below included.
if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  install();
  buildCommand();
}
