--$ # `integer|number` is shown as `number`.
---@param name string
---@param ratio number
return function(name, ratio)
  local h = math.min(#name, ratio) --$ type h number
end
