-- A rock holds the built bundle, so that its users need no npm. In a checkout: `npm ci && luarocks make`.
-- scripts/release.mjs derives the rockspec of a release, with its own `version` and `source`.
rockspec_format = "3.0"
package = "lcats"
version = "scm-1"
source = { url = "." }
description = {
  summary = "A type checker and language server for Lua with LuaCATS annotations",
  detailed = "The Neovim plugin, with its server. It needs Neovim 0.10 or later and Node 20 or later.",
  license = "MIT",
  labels = { "neovim" },
}
dependencies = { "lua >= 5.1" }
build = {
  -- "builtin" would take src/ for the modules. LuaRocks deploys whatever lies in a rock's lua/.
  type = "none",
  copy_directories = { "doc", "docs", "lsp", "lua", "plugin", "rplugin", "schema" },
}
