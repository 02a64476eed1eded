--$ # Operators pass to subclasses, take the class's type arguments, and are chosen by the other operand.
---@class Vector
---@operator mul(number): Vector
---@operator mul(Vector): number
---@operator len: number
---@operator idiv(integer): Vector
---@operator band(Vector): boolean
---@operator bnot: string
---@class Velocity: Vector

---@class Bag<T>
---@operator add(T): Bag<T>
---@operator concat(Bag<T>): T[]
---@operator call(integer): T

---@param v Velocity
---@param bag Bag<string>
return function(v, bag)
  local scaled = 2 * v --$ type scaled Vector
  local dot = v * v --$ type dot number
  local size = #v --$ type size number
  local chained = (v * 2 // 3) * v --$ type chained number
  local overlap, inverse = v & v, ~v --$ type overlap boolean ;; type inverse string
  local more = bag + "a" --$ type more Bag<string>
  local all = bag .. bag --$ type all string[]
  local item = bag(1) --$ type item string
end
