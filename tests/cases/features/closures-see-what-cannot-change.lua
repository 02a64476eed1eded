--$ # A closure keeps narrowing that nothing can undo, and loses what a later or enclosed assignment can.
---@param name string?
---@param count integer|string
---@param items (string|false)[]
---@param defer fun(action: fun())
return function(name, count, items, defer)
  if type(count) == "string" then count = #count end
  defer(function() print(count) end) --$ type count integer

  for _, item in ipairs(items) do
    if item then defer(function() print(item:upper()) end) end
  end

  defer(function()
    if name then print(name:upper()) end
  end)
  defer(function() print(name:upper()) end) --$ diag need-check-nil

  local timer ---@type { stop: fun() }?
  defer(function() timer = { stop = print } end)
  if timer then timer.stop() end
end
