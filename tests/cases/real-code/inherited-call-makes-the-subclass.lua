---@class Base
local Base = {}
---@return Base
function Base:__call() return setmetatable({}, self) end

---@class Door: Base
---@field open boolean
local Door = setmetatable({}, Base)

local door = Door() --$ type door Door
return door
