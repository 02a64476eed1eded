--$ # With `@override`, a method may accept more and return less than its parent's, but may not return more or need more arguments.
---@class Food
---@class Fruit: Food
---@class Cook
local Cook = {}
---@param food Fruit
---@return Food
function Cook:prepare(food) return food end
---@return Fruit
function Cook:pick() return {} end
function Cook:rest() end

---@class Chef: Cook
local Chef = {}
---@override
---@param food Food
---@return Fruit
function Chef:prepare(food) return {} end
---@override
---@return Food --$ allow override-mismatch
function Chef:pick() return {} end --$ diag override-mismatch
---@override
---@param minutes integer --$ allow override-mismatch
function Chef:rest(minutes) end --$ diag override-mismatch

---@class Loner
local Loner = {}
---@override
function Loner:prepare() end --$ diag override-without-base
