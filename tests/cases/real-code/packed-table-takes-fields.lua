--$ # `table.pack` gives a fresh table, which may grow like any other.
local function later(callback, ...)
  local job = table.pack(...)
  job.callback = callback
  return job.callback, job.n
end
return later
