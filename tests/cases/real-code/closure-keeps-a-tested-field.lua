--$ # What was assigned before a closure is made cannot undo a test of a field.
---@param opts? { filter: string|function }
local function matcher(opts)
  opts = opts or { filter = "" }
  if type(opts.filter) == "string" then
    return function(name) return string.find(name, opts.filter) end
  end
end

---@param run function
local function call(run) return run end

---@param given (string|function)[]
local function bind(given)
  for _, handler in ipairs(given) do
    repeat
      if type(handler) == "string" then handler = _G[handler] --[[@as function?]] end
      if type(handler) ~= "function" then break end
      print(function() call(handler) end)
    until true
  end
end
return matcher, bind
