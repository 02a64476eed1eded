--$ # A user's alias or class with a helper type's name wins, silently, and leaves the other helpers whole.
---@param keys Keys
---@param partial Partial
---@param picked Pick<string>
---@param values Values<{ a: integer }>
---@param rest Omit<{ a: integer, b: string }, "a">
return function(keys, partial, picked, values, rest)
  print(keys) --$ type keys string[]
  local done = partial.done --$ type done number
  print(picked) --$ type picked string[]
  print(values) --$ type values integer
  local b = rest.b --$ type b string
end
--$ file types.lua
---@alias Keys string[]
---@class Partial
---@field done number
---@alias Pick<T> T[]
---@enum Exclude
local Exclude = { Hidden = 1 }
