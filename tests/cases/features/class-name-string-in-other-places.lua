--$ # Backtick generics work in fields, overloads and unions with the class itself, and for built-in names.
---@class Engine --$ label decl ;; rename Engine decl use
---@field power integer
local Engine = {}

---@class Entity
---@field get fun<T>(self: Entity, name: `T`): T

---@generic T
---@param class `T`|T
---@return T
local function new(class) error(class) end

---@generic A, B
---@param a `A`
---@param b `B`
---@return A, B
local function two(a, b) error(a .. b) end

---@param entity Entity
---@param name string
return function(entity, name)
  local engine = entity:get("Engine") --$ type engine Engine ;; label use
  local named = new("Engine") --$ type named Engine ;; label use
  local given = new(Engine) --$ type given Engine
  local text, motor = two("string", "Engine") --$ type text string ;; type motor Engine ;; label use
  print(entity:get(name).anything)
end
