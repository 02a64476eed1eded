--$ # Coroutines accept any function, and their status narrows nothing wrongly.
local worker = coroutine.create(function(first) coroutine.yield(first) end)
local ok, value = coroutine.resume(worker, 1) --$ type ok boolean
local step = coroutine.wrap(function() coroutine.yield(1) end)
for item in step do print(item.anything, value.anything) end
if coroutine.status(worker) == "daed" then return end --$ diag impossible-comparison
coroutine.resume(step) --$ diag param-type-mismatch
