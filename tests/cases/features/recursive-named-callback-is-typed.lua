--$ # A callback that passes itself on keeps its types.
---@param handler fun(elapsed: number)
local function next_frame(handler) end

local function tick(elapsed) --$ type elapsed number
  next_frame(tick)
end

local function loose(elapsed) end
next_frame(function(time) loose(time) end)
loose("direct calls do not type it")
