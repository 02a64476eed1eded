--$ # `const T` keeps a literal's type, and explicit type arguments replace inference.
---@generic const T
---@param value T
---@return T
local function exact(value) return value end
---@generic T
---@param value T
---@return T[]
local function wide(value) return { value } end
---@generic K, V
---@return table<K, V>
local function new_map() return {} end

local mode = exact("read") --$ type mode "read"
local modes = wide("read") --$ type modes string[]
local map = new_map--[[@<string, boolean>]]() --$ type map table<string, boolean>
local numbers = wide--[[@<number>]](1) --$ type numbers number[]
wide--[[@<number>]]("one") --$ diag param-type-mismatch
