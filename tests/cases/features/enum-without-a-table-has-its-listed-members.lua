--$ # `@enum Name: Base` with `---|` lines lists the members.
---@enum Level: string
---| "low"
---| "high"

---@param level Level
local function set(level) end
set("low")
set("mid") --$ diag param-type-mismatch
