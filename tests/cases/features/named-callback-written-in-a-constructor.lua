--$ # A function named by a constructor's key is a named callback, like `function M.tick`.
---@param handler fun(count: integer)
local function on_count(handler) end
local handlers = { tick = function(count) end } --$ type count integer
on_count(handlers.tick)
