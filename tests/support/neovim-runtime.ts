import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** The `$VIMRUNTIME` of the newest Neovim under test, as a source of real Lua. */
export function neovimRuntime(): string {
  const script = fileURLToPath(new URL("../../scripts/debian-nvim", import.meta.url));
  const nvim = execFileSync(script, ["forky"], { encoding: "utf8" }).trim();
  const command = "lua io.write(vim.env.VIMRUNTIME)";
  return execFileSync(nvim, ["--clean", "--headless", "-c", command, "-c", "quit"], { encoding: "utf8" });
}
