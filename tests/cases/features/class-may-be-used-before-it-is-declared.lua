--$ # The order of declarations, within a file or across files, does not matter.
---@param late Late
local function use(late)
  local size = late.inner.size --$ type size integer
  local made = late:make() --$ type made Inner
end
local answer = Compute() --$ type answer string

---@class Late: Later
---@field inner Inner
function Compute() return Helper.text end
--$ file z.lua
---@class Later
local Later = {}
---@return Inner
function Later:make() return { size = 1 } end
---@class Inner
---@field size Size
---@alias Size integer
Helper = { text = "a" }
