--$ # `and` keeps only the false part of its left side, and `or` only the true part.
---@param flag boolean
---@param maybe boolean?
---@param name string
---@param size integer?
---@param list string[]?
return function(flag, maybe, name, size, list)
  local a = flag and name --$ type a string|false
  local b = flag and name or nil --$ type b string?
  local c = size and name --$ type c string?
  local d = maybe or false --$ type d boolean
  local f = list or {} --$ type f string[]
  local g = list and #list or 0 --$ type g integer
  local h = not not size --$ type h boolean
  local i = size == nil and 0 or size --$ type i integer
  local j = (list or {})[1] --$ type j string
  local k = flag and 1 or maybe and "a" or name --$ type k integer|string
end
