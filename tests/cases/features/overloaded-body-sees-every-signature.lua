--$ # Inside a function a parameter may hold what any of its signatures passes; testing for an overload's value is no fault.
---@param topic "scroll"
---@overload fun(topic: "type")
local function listen(topic)
  if topic == "type" then print("keys") end
end
