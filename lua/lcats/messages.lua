local M = {}

local shown = {} ---@type table<string, true>

---Keep the text short: one that is wider than the screen waits for a key.
---@param text string
---@param level? integer
function M.show(text, level)
  -- Inside an autocommand an error message would abort the command that set it off.
  vim.schedule(function()
    vim.notify("lcats: " .. text, level or vim.log.levels.INFO)
  end)
end

---@param text string
function M.warn(text)
  M.show(text, vim.log.levels.WARN)
end

---For a fault that every buffer would meet again.
---@param text string
function M.warn_once(text)
  if not shown[text] then
    shown[text] = true
    M.warn(text)
  end
end

---A host's message, worded like the plugin's own. The hosts of several roots may all have the same complaint.
---@param params lsp.ShowMessageParams
function M.relay(params)
  local text = params.message:gsub("^lcats: ", "")
  if params.type <= vim.lsp.protocol.MessageType.Warning then
    M.warn_once(text)
  else
    M.show(text)
  end
end

function M.forget()
  shown = {}
end

---Writes to Neovim's LSP log, where the host's own output goes too.
---@param text string
function M.log(text)
  for line in vim.gsplit(text, "\n", { trimempty = true }) do
    require("vim.lsp.log").error("lcats", line)
  end
end

return M
