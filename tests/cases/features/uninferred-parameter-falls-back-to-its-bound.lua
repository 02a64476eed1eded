--$ # A type parameter that no argument fixes is its bound, or else `unknown`; it never shows as `T`.
---@class Base
---@field id integer
---@class Registry<T: Base>
---@field first T

---@generic T: Base
---@param parent? T
---@return T
local function derive(parent) error(parent) end
---@generic T
---@return T[]
local function empty() return {} end

local derived = derive() --$ type derived Base
local item = empty()[1] --$ type item unknown
---@type string[]
local names = empty()
