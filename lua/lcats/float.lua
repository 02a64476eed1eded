local M = {}

---Shows Markdown by the cursor until that moves. The same command again enters the window.
---@param markdown string
---@param id string
function M.show(markdown, id)
  vim.lsp.util.open_floating_preview(vim.split(markdown, "\n"), "markdown", { focus_id = "lcats." .. id })
end

---A code block that no backticks in the text can end.
---@param text string
---@return string
function M.lua_block(text)
  local fence = "```"
  while text:find(fence, 1, true) do
    fence = fence .. "`"
  end
  return fence .. "lua\n" .. text .. "\n" .. fence
end

return M
