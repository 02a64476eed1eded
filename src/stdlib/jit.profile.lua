---@meta jit.profile

---LuaJIT's sampling profiler.
local profile = {}

---Describes up to `depth` frames of a stack, outermost first if negative, each in the given format.
---@param format string
---@param depth integer
---@return string
---@overload fun(co: thread, format: string, depth: integer): string
---@nodiscard
function profile.dumpstack(format, depth) end

---Starts sampling.
---@param mode string "f" for functions or "l" for lines, and "i" with the milliseconds between samples.
---@param callback fun(co: thread, samples: integer, vmstate: string)
function profile.start(mode, callback) end

---Stops sampling.
function profile.stop() end

return profile
