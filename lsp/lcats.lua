-- The config that `vim.lsp.enable("lcats")` and `vim.lsp.config("lcats", ...)` build on.
---@type vim.lsp.Config
return {
  filetypes = { "lua" },
  -- The plugin starts the client itself, so that every way in shares one root, one build and one trust prompt.
  root_dir = function(buf)
    require("lcats.attach").on_enabled(buf)
  end,
  -- Neovim comes here only where the user has replaced `root_dir`.
  cmd = function(dispatchers, config)
    return require("lcats.host").adopt(dispatchers, config)
  end,
}
