--$ # A class may be one constructor with its methods, or be declared inside a function.
---@class Counter
Counter = {
  count = 0,
  ---@return Counter
  new = function() return setmetatable({}, { __index = Counter }) end,
  ---@param by integer
  on_step = function(self, by) end,
}
local counter = Counter.new()
function counter:on_step(by) end --$ type by integer
local count = counter.count --$ type count integer

local function make_logger()
  local logger = {} ---@class Logger
  ---@param text string
  function logger:write(text) end
  return logger
end
local logger = make_logger() --$ type logger Logger
logger:write(1) --$ diag param-type-mismatch
function logger:write(line) end --$ type line string
