--$ # An optional function, declared by `@field` or `@type`, types its override and is sure on the subclass.
---@class Effect
---@field on_hit? fun(self: Effect, damage: number): boolean
local Effect = {}
---@type (fun(self: Effect, turn: integer))?
Effect.on_turn = nil

---@class Burn: Effect
---@field heat integer
local Burn = {}
function Burn:on_hit(damage) return damage > self.heat end --$ type damage number
function Burn:on_turn(turn) end --$ type turn integer

---@param burn Burn
return function(burn)
  local hook = burn.on_hit
  hook(burn, 1)
end
