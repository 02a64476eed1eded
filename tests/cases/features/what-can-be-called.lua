--$ # Fields, results, lists and modules that are no functions cannot be called; anything that may be one can.
---@class Counter
---@field count integer
---@class Callable
---@overload fun(): integer
---@class Heir: Callable

---@param counter Counter
---@param names string[]
---@param heir Heir
---@param either string|fun()
---@param bag table
return function(counter, names, heir, either, bag)
  counter.count() --$ diag call-non-callable
  counter:count() --$ diag call-non-callable
  names(1) --$ diag call-non-callable
  os.time()() --$ diag call-non-callable
  math.pi() --$ diag call-non-callable
  require("plain")() --$ diag call-non-callable
  require("callable")()
  local result = heir() --$ type result integer
  if type(either) == "function" then either() else either() end --$ diag call-non-callable
  bag()
end
--$ file plain.lua
local M = {}
function M.setup() end
return M
--$ file callable.lua
local M = {}
setmetatable(M, { __call = function() end })
return M
