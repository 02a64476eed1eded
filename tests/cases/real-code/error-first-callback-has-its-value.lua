--$ # In a callback `fun(err: E?, value: T?)` the value is there once `err` is ruled out, also in closures.
---@param done fun(err: string?, handle: integer?)
local function open(done) done(nil, 1) end
---@param handle integer
local function close(handle) print(handle) end

open(function(err, handle)
  if err then return end
  close(handle)
  return function() close(handle) end
end)
open(function(err, handle)
  assert(not err, err)
  close(handle)
end)
open(function(_, handle)
  close(handle) --$ allow param-type-mismatch
end)
