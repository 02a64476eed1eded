--$ # Items and type arguments are compared in one direction: a list that may hold integers is no string[].
---@class Pet
---@class Dog: Pet
---@class Box<T>
---@field value T

---@param words string[]
---@param dogs Dog[]
---@param by_name table<string, Dog>
---@param box Box<Dog>
local function take(words, dogs, by_name, box) end

---@param mixed (string|integer)[]
---@param pets Pet[]
---@param by_name table<string, Pet>
---@param box Box<Pet>
local function give(mixed, pets, by_name, box)
  take(
    mixed, --$ diag param-type-mismatch
    pets, --$ diag param-type-mismatch
    by_name, --$ diag param-type-mismatch
    box --$ diag param-type-mismatch
  )
end
