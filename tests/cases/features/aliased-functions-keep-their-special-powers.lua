--$ # `type`, `assert`, `pcall`, `select` and `require` work the same through a local.
local type, assert, pcall, load_module = type, assert, pcall, require
local insert, unpack = table.insert, table.unpack or unpack

---@param value string|integer
---@param name string?
---@param names string[]
---@param row [string, boolean]
return function(value, name, names, row)
  if type(value) == "string" then print(value) end --$ type value#2 string
  assert(name)
  print(name) --$ type name string
  local ok, now = pcall(os.time)
  if ok then print(now) end --$ type now integer
  insert(names, 1) --$ diag param-type-mismatch
  local _, flag = unpack(row) --$ type flag boolean
  local limit = load_module("limits").most --$ type limit integer
end
--$ file limits.lua
return { most = 1 }
