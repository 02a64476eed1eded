--$ # The chosen overload's `never` ends the path as a plain `@return never` does.
---@overload fun(level: "fatal"): never
---@overload fun(level: "warn")
local function log(level) end

---@param name string?
local function greet(name)
  if not name then log("fatal") end
  print(name:upper())
end
