--$ # Metamethods type operators also where a class's instances get a metatable of their own.
---@class Vec
local Vec = {}
local meta = { __index = Vec }

---@return Vec
function Vec.new() return setmetatable({}, meta) end

---@param left Vec
---@param right Vec
---@return Vec
function meta.__add(left, right) return left end

local sum = Vec.new() + Vec.new() --$ type sum Vec
