--$ # A function that merely always throws, or a variable narrowed to nothing, draws no `never-value`.
local errors = require("errors")
local function todo() error("later") end

---@param side "left"|"right"
---@param logger Logger
---@param name string?
return function(side, logger, name)
  if side == "left" then
    local value = todo()
  elseif side == "right" then
    if not name then logger:fatal("no name") end
    print(name) --$ type name string
    local stored = errors.raise() --$ diag never-value
  else
    local nothing = side
  end
end
--$ file errors.lua
local M = {}
---@return never
function M.raise() error("raised") end
---@class Logger
---@field fatal fun(self: Logger, message: string): never

---@return integer
function M.forward() return M.raise() end

---@param target { value: integer }
function M.store(target)
  target.value = M.raise() --$ diag never-value
end
return M
