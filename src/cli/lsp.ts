/** `lcats lsp`. */

import { version } from "../../package.json";
import { luaHooks } from "../hooks/lua-hooks.ts";
import { defineCommand, ExitStatus } from "./command.ts";
import { UsageError } from "./errors.ts";
import { keepHeapSmall } from "./heap.ts";
import { locateSettings, projectOptions } from "./open-project.ts";
import { absolutePath } from "./targets.ts";

export const lsp = defineCommand({
  operands: "",
  summary: "Serve the Language Server Protocol to an editor.",
  options: {
    stdio: { help: "Use standard input and output, as is the default." },
    clientProcessId: { value: "PID", help: "End when this process, the editor, ends." },
    configpath: projectOptions.configpath,
    trust_all_plugins: projectOptions.trust_all_plugins,
  },
  async run(values, [operand]) {
    if (operand !== undefined) throw new UsageError(`The editor names the workspace, so leave out \`${operand}\`.`);
    const { clientProcessId = "0" } = values;
    if (!/^\d+$/.test(clientProcessId))
      throw new UsageError(`\`--clientProcessId\` takes the number of a process, not \`${clientProcessId}\`.`);
    const { serve } = await import("../lsp/serve.ts");
    const { neovimExtension } = await import("../neovim/extension.ts");
    keepHeapSmall();
    serve({
      version,
      extensions: [neovimExtension],
      hooks: luaHooks(),
      trustAllPlugins: values.trust_all_plugins,
      clientProcessId: Number(clientProcessId),
      configPath: locateSettings(values.configpath),
      // The bundle lies in rplugin/lcats/dist/.
      docsPath: absolutePath(`${__dirname}/../../../docs/diagnostics.md`),
    });
    return ExitStatus.clean;
  },
});
