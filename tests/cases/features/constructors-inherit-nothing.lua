--$ # `new`, `init` and functions without `self` are no overrides.
---@class Animal
local Animal = {}
---@param name string
---@return Animal
function Animal:new(name) return self end
---@param name string
function Animal:init(name) end
---@param name string
---@return integer
function Animal.count(name) return 0 end

---@class Spider: Animal
local Spider = {}
function Spider:new(legs) return legs * 2 end --$ type legs any
function Spider:init(legs, eyes) end --$ type legs any
function Spider.count(legs) return "many" end --$ type legs any

Spider:new(8)
Spider:init(8, 8)
Spider.count(8)
