--$ # Types taken from a use count as declared inside the callback, and methods take them too.
---@param handler fun(count: integer, name: string?): boolean
local function on_count(handler) end
---@param text string
local function say(text) end

local function counted(count, name)
  say(count) --$ diag param-type-mismatch
  print(name:upper()) --$ diag need-check-nil
  return true
end
on_count(counted)

---@class View
local View = {}
function View:resized(width) end --$ type width integer
---@generic T
---@param owner T
---@param method fun(owner: T, width: integer)
local function on_resize(owner, method) end
on_resize(View, View.resized)

local handlers = { tick = function(count) return true end } --$ type count integer
on_count(handlers.tick)
