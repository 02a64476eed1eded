--$ # A call needs arguments up to the last parameter that refuses nil.
---@param a? string
---@param b integer
---@param c string|nil
---@param d any
local function mixed(a, b, c, d) end
mixed("a") --$ diag missing-parameter
mixed(nil, 1)
mixed(table.unpack({}))

---@alias Maybe<T> T?
---@param value Maybe<string>
local function aliased(value) end
aliased()

local M = {}
function M.plain() end
M:plain()
M.plain(1) --$ diag redundant-parameter
M.plain(os.time()) --$ diag redundant-parameter
return function(...) mixed(...) end
