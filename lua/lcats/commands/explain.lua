---`:Lcats explain`.
local Server = require("lcats.server")
local async = require("lcats.async")
local context = require("lcats.commands.context")
local float = require("lcats.float")
local messages = require("lcats.messages")

local M = {}

---The code of the diagnostic under the cursor, or else of the first on its line.
---@return string?
local function code_at_cursor()
  local row, column = unpack(vim.api.nvim_win_get_cursor(0))
  local on_line = vim.tbl_filter(function(diagnostic)
    return diagnostic.source == "lcats" and diagnostic.code ~= nil
  end, vim.diagnostic.get(0, { lnum = row - 1 }))
  local found = vim.iter(on_line):find(function(diagnostic)
    return diagnostic.col <= column and column < diagnostic.end_col
  end) or on_line[1]
  return found and tostring(found.code)
end

---Any server can explain, so none is started while one runs.
---@async
---@param code string
---@return lcats.Server? server
---@return string? explanation
local function ask(code)
  local running = Server.all()[1]
  return context.request(running and running.scope or {}, nil, "lcats/explain", { code = code })
end

---@async
---@return string?
local function choose_code()
  local server = ask("")
  return server
    and async.await(function(done)
      vim.ui.select(server:declared("codes"), { prompt = "Diagnostic code" }, done)
    end)
end

---@async
---@param code? string
function M.run(code)
  code = code or code_at_cursor() or choose_code()
  if not code then
    return
  end
  local server, explanation = ask(code)
  if explanation then
    float.show(("# %s\n\n%s"):format(code, explanation), "explain." .. code)
  elseif server then
    messages.warn(("There is no diagnostic code `%s`."):format(code))
  end
end

---@param lead string
---@return string[]
function M.complete(lead)
  local server = Server.all()[1]
  return vim.tbl_filter(function(code)
    return vim.startswith(code, lead)
  end, server and server:declared("codes") or {})
end

return M
