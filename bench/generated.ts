/** Larger inputs, generated from the reference workspace or from nothing. */
import type { Files } from "./workspaces.ts";

const typeDeclaration = /---\s*@(?:class|alias|enum)\s+(?:\(\w+\)\s*)?([\w.]+)/g;

/** A copy with modules, a global and type names of its own, so that it shares nothing with the original. */
function renamedCopy(files: Files, suffix: string): Files {
  const texts = Object.values(files);
  const typeNames = new Set(texts.flatMap((text) => Array.from(text.matchAll(typeDeclaration), (match) => match[1])));
  const modules = new Set(Object.keys(files).map((path) => path.split(/[/.]/)[1]));
  const renameType = (name: string) => (typeNames.has(name) && !/^vim\b/.test(name) ? name + suffix : name);
  const rename = (text: string) =>
    text
      .replace(/--(?:-|\[\[)\s*[@|].*/g, (annotation) =>
        annotation.replace(/(?<!@param |@field )\b\w[\w.]*/g, renameType),
      )
      .replace(/\bvim\b/g, `vim${suffix}`)
      .replace(/(?<=require\W{1,2})\w+/g, (module) => (modules.has(module) ? module + suffix : module));
  const entries = Object.entries(files).map(([path, text]) => [path.replace(/^lua\/\w+/, `$&${suffix}`), rename(text)]);
  return Object.fromEntries(entries);
}

/** The files themselves and renamed copies of them. */
export function multiplied(files: Files, times: number): Files {
  const copies = Array.from({ length: times - 1 }, (_, index) => renamedCopy(files, `_${index + 1}`));
  return Object.assign({}, files, ...copies);
}

/** About 4,000 lines in all, as a plugin of middling size has. */
const MODULES_PER_PLUGIN = 20;
const METHODS_PER_MODULE = 20;

function pluginModule(name: string): string {
  const method = (index: number) => `
--- Runs step ${index} on the current buffer.
---@param options ${name}.Options
---@return integer
function M.step${index}(options)
  local lines = vim.api.nvim_buf_get_lines(0, 0, options.limit or -1, false)
  if #lines > ${index} then vim.notify(options.title) end
  return #lines
end
`;
  const methods = Array.from({ length: METHODS_PER_MODULE }, (_, index) => method(index)).join("");
  return `---@class ${name}.Options\n---@field title string\n---@field limit? integer\n\nlocal M = {}\n${methods}\nreturn M\n`;
}

export function generatedPlugin(name: string): Files {
  const parts = Array.from({ length: MODULES_PER_PLUGIN }, (_, index) => `part${index}`);
  const fields = parts.map((part) => `  ${part} = require("${name}.${part}"),\n`).join("");
  return {
    ...Object.fromEntries(parts.map((part) => [`lua/${name}/${part}.lua`, pluginModule(`${name}.${part}`)])),
    [`lua/${name}/init.lua`]: `return {\n${fields}}\n`,
  };
}

export function configRequiring(plugins: readonly string[]): string {
  const calls = plugins.map((name) => `require("${name}").part0.step0({ title = "${name}" })\n`);
  return `vim.o.number = true\n${calls.join("")}`;
}
