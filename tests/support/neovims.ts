import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const unpacker = fileURLToPath(new URL("../../scripts/debian-nvim", import.meta.url));

/** The oldest and the newest supported Neovim on Debian, and elsewhere the one on PATH. */
export function neovims(): string[] {
  const isDebian = existsSync("/etc/os-release") && /^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8"));
  return isDebian ? ["trixie", "forky"].map((suite) => execFileSync(unpacker, [suite]).toString().trim()) : ["nvim"];
}
