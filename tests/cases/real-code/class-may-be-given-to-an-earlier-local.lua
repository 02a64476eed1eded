--$ # A class over the assignment of a local that was declared before has that local's methods.
local Timer
do
  ---@class Timer
  Timer = {}
end
---@private
function Timer:tick() return self end
function Timer:run() return self:tick() end

---@param timer Timer
return function(timer) timer:run():tick() end --$ diag invisible
