--$ # `@param` and `@return` bind to a function however it is written.
local M = { nested = {} }
---@param size integer
M.assigned = function(size) end
---@param size integer
M["quoted"] = function(size) end
---@param size integer
function M.nested.deep(size) end
local forward
---@param size integer
forward = function(size) end
local function factory()
  ---@param size integer
  ---@return string
  return function(size) return "" end
end

M.assigned("a") --$ diag param-type-mismatch
M.quoted("a") --$ diag param-type-mismatch
M.nested.deep("a") --$ diag param-type-mismatch
forward("a") --$ diag param-type-mismatch
local made = factory()("a") --$ diag param-type-mismatch ;; type made string
M.assigned "a" --$ diag param-type-mismatch
M.assigned {} --$ diag param-type-mismatch
