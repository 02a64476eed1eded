--$ # `runtime.special` gives other functions the powers of `assert`, `error`, `pcall` and `setmetatable`.
---@param a string?
---@param b string?
return function(a, b)
  expect(a)
  if not b then panic("no b") end
  print(a, b) --$ type a string ;; type b string
  local ok, now = try(os.time)
  if ok then print(now) end --$ type now integer
  local size = attach({}, { __index = { size = 1 } }).size --$ type size integer
end
--$ file .luarc.json
{ "runtime.special": { "expect": "assert", "panic": "error", "try": "pcall", "attach": "setmetatable" } }
