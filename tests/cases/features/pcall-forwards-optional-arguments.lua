--$ # `pcall` allows what the direct call allows.
---@param name string
---@param size? integer
---@param ... boolean
---@return string?
local function open(name, size, ...) return name end

pcall(open, "a")
pcall(open, "a", nil, true, false)
pcall(open, "a", 1, 2) --$ diag param-type-mismatch
pcall(os.time, { year = 1, month = 1, day = 1 }, 2) --$ diag redundant-parameter
pcall("open") --$ diag *
local ok, result = pcall(open, "a")
if ok and result then print(result) end --$ type result#2 string
local chosen = ok and result or "none" --$ type chosen string
local _, ignored = pcall(error, "always")
print(ignored.anything)
