if vim.g.loaded_lcats then
  return
end
vim.g.loaded_lcats = true

if vim.fn.has("nvim-0.10") == 0 then
  vim.notify("lcats: Neovim 0.10 or later is needed.", vim.log.levels.ERROR)
  return
end

vim.api.nvim_create_user_command("Lcats", function(command)
  require("lcats.commands").run(command.fargs)
end, {
  nargs = "*",
  bar = true,
  desc = "Run a subcommand of lcats",
  complete = function(lead, line, column)
    return require("lcats.commands").complete(lead, line:sub(1, column))
  end,
})

for name, action in pairs({
  Hover = "lua vim.lsp.buf.hover()",
  Definition = "lua vim.lsp.buf.definition()",
  References = "lua vim.lsp.buf.references()",
  Rename = "lua vim.lsp.buf.rename()",
  CodeAction = "lua vim.lsp.buf.code_action()",
  Check = "Lcats check",
  Expand = "Lcats expand",
  Help = "Lcats help",
}) do
  local modes = name == "CodeAction" and { "n", "x" } or { "n" }
  vim.keymap.set(modes, "<Plug>(Lcats" .. name .. ")", "<Cmd>" .. action .. "<CR>")
end

vim.api.nvim_create_autocmd("FileType", {
  group = vim.api.nvim_create_augroup("lcats", {}),
  pattern = "lua",
  desc = "Start lcats",
  callback = function(event)
    require("lcats.attach").on_filetype(event.buf)
  end,
})

-- A plugin manager may load this file after the buffers.
for _, buf in ipairs(vim.api.nvim_list_bufs()) do
  if vim.api.nvim_buf_is_loaded(buf) and vim.bo[buf].filetype == "lua" then
    require("lcats.attach").on_filetype(buf)
  end
end
