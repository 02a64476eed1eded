--$ # A function declared to return `never` may not return a value.
---@return never
local function fine() os.exit(1) end
---@return never
local function forwards() return fine() end
---@return never
local function wrong() return 1 end --$ diag return-type-mismatch
