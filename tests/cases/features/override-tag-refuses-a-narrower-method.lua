--$ # Under `@override`, a wider result and a further required parameter are mismatches.
---@class Food
---@class Fruit: Food
---@class Cook
local Cook = {}
---@param food Food
function Cook:taste(food) end
---@return Fruit
function Cook:pick() return {} end
function Cook:rest() end

---@class Chef: Cook
local Chef = {}
---@override
---@param food Fruit
function Chef:taste(food) end --$ allow override-mismatch
---@override
---@return Food
function Chef:pick() return {} end --$ diag override-mismatch
---@override
---@param minutes integer
function Chef:rest(minutes) end --$ diag override-mismatch
