// A real VS Code for the test: code-server 4.100.3 is VS Code 1.100, and comes from npm.
import { spawn, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, join } from "node:path";

const VERSION = "4.100.3";
const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "facetwise");

/** The path of the first of these programs that is on PATH. */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

function npm(cwd, ...args) {
  // Without the settings of the script that started us, which name the repository as npm's prefix.
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|.*prefix)/i.test(name));
  const env = { ...Object.fromEntries(inherited), npm_config_build_from_source: "true" };
  // Node's own headers, where it has them, spare node-gyp a download.
  const nodeFolder = dirname(dirname(process.execPath));
  if (existsSync(join(nodeFolder, "include", "node", "node.h"))) env.npm_config_nodedir = nodeFolder;
  const run = spawnSync("npm", [...args, "--no-audit", "--no-fund"], { cwd, env, encoding: "utf8", maxBuffer: 1e8 });
  if (run.status === 0) return;
  throw new Error(
    `"npm ${args.join(" ")}" failed while setting up code-server. It needs the npm registry, python3, make and a ` +
      `C++ compiler.\n${run.error?.message ?? run.stderr.slice(-3000)}`,
  );
}

/** Installs code-server into the user's cache folder unless it is there, and returns its entry point. */
export function installCodeServer(ripgrep) {
  const home = join(CACHE, `code-server-${VERSION}-abi${process.versions.modules}`);
  if (!existsSync(home)) {
    console.log(`Setting up code-server ${VERSION} in ${home}. This happens once, and takes a few minutes.`);
    mkdirSync(CACHE, { recursive: true });
    // Built aside and then renamed, so that an interrupted set-up is never taken for a whole one.
    const draft = mkdtempSync(`${home}-draft-`);
    try {
      writeFileSync(join(draft, "package.json"), '{ "private": true }\n');
      npm(draft, "install", "--save-exact", "--ignore-scripts", `code-server@${VERSION}`);
      npm(draft, "rebuild", "argon2");
      const vscode = join(draft, "node_modules", "code-server", "lib", "vscode");
      npm(vscode, "install", "--omit=dev", "--ignore-scripts");
      npm(vscode, "rebuild", "@vscode/spdlog", "native-watchdog");
      rmSync(join(vscode, "node_modules.asar"), { force: true });
      symlinkSync("node_modules", join(vscode, "node_modules.asar"));
      const bin = join(vscode, "node_modules", "@vscode", "ripgrep", "bin");
      mkdirSync(bin, { recursive: true });
      symlinkSync(ripgrep, join(bin, "rg"));
      // These two reach for outside addresses.
      for (const name of ["microsoft-authentication", "github-authentication"]) {
        rmSync(join(vscode, "extensions", name), { recursive: true, force: true });
      }
      if (!existsSync(home)) renameSync(draft, home);
    } finally {
      rmSync(draft, { recursive: true, force: true });
    }
  }
  return join(home, "node_modules", "code-server", "out", "node", "entry.js");
}

/** Installs the extension into a new profile in `folder` and serves VS Code on the loopback address. */
export async function startCodeServer({ entry, folder, vsix, settings }) {
  const [config, data] = [join(folder, "config.yaml"), join(folder, "data")];
  mkdirSync(join(data, "User"), { recursive: true });
  writeFileSync(join(data, "User", "settings.json"), JSON.stringify(settings, null, 2));
  writeFileSync(config, "auth: none\ncert: false\n");
  const args = [entry, "--config", config, "--user-data-dir", data, "--extensions-dir", join(folder, "extensions")];
  args.push("--disable-telemetry", "--disable-update-check");
  // Inside VS Code's terminal, code-server would hand its arguments to that window.
  const inherited = Object.entries(process.env).filter(([name]) => !/^(VSCODE_|PORT$)/.test(name));
  const env = { ...Object.fromEntries(inherited), EXTENSIONS_GALLERY: "{}", XDG_DATA_HOME: folder };

  const install = spawnSync(process.execPath, [...args, "--install-extension", vsix], { env, encoding: "utf8" });
  if (install.status !== 0) throw new Error(`VS Code refused ${vsix}:\n${install.stdout}${install.stderr}`);

  args.push("--bind-addr", "127.0.0.1:0", "--disable-proxy", "--disable-getting-started-override");
  // In a process group of its own, so that ending it ends the extension host and the language server too.
  const server = spawn(process.execPath, args, { env, detached: true, stdio: ["ignore", "pipe", "pipe"] });
  const stop = () => {
    try {
      process.kill(-server.pid, "SIGKILL");
    } catch {
      // It has ended already.
    }
  };
  process.on("exit", stop);
  let log = "";
  const url = await new Promise((resolve, reject) => {
    const read = (chunk) => {
      log += chunk;
      const address = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(log);
      if (address) resolve(address[1]);
    };
    server.stdout.on("data", read);
    server.stderr.on("data", read);
    server.on("exit", () => reject(new Error(`code-server ended:\n${log}`)));
  });
  return { url, stop };
}
