import { mkdirSync, mkdtempSync } from "node:fs";
import { join } from "node:path";

/** A new home inside the folder, so that no test sees or touches the user's config, plugins or trust. */
export function isolatedEnvironment(scratch: string): NodeJS.ProcessEnv {
  const run = mkdtempSync(join(scratch, "run-"));
  const home = join(run, "home");
  mkdirSync(home);
  const inherited = Object.entries(process.env).filter(([name]) => !/^(XDG_|N?VIM|MYVIMRC)/.test(name));
  return { ...Object.fromEntries(inherited), HOME: home, TMPDIR: run };
}
