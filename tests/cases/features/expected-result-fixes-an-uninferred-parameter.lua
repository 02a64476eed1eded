--$ # Where no argument fixes `T`, the type that is expected of the call does.
---@class Promise<T>
---@generic V
---@param start fun(resolve: fun(value: V))
---@return Promise<V>
local function new(start) error(start) end
---@return Promise<string>
return function()
  return new(function(resolve) --$ type resolve fun(value: string)
    resolve(1) --$ diag param-type-mismatch
  end)
end
