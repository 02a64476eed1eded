-- Runs busted inside Neovim:  nvim -l run-specs.lua -o report.lua SPEC
-- $LCATS_PLUGIN names the plugin's folder. `nvim -l` loads no plugins and detects no filetypes by itself.
local support = vim.fs.dirname(debug.getinfo(1, "S").source:sub(2))
package.path = support .. "/?.lua;" .. package.path

vim.o.swapfile = false
vim.opt.runtimepath:prepend(vim.env.LCATS_PLUGIN)
vim.cmd("filetype on | runtime plugin/lcats.lua")

require("busted.runner")({ standalone = false })
