--$ # A guard works from another file, negated, on a field, on `any`, as a method, and with a class named by an argument.
local is = require("is")
---@class Pet
---@class Dog: Pet
---@field bark fun()
local Dog = {}

---@param value string|string[]|nil
---@param holder { pet: Pet }
---@param raw any
---@param pet Pet
return function(value, holder, raw, pet)
  if is.a(holder.pet, "Dog") then
    local dog = holder.pet --$ type dog Dog
  end
  if is.instance(pet, Dog) then pet.bark() end --$ type pet#2 Dog
  local size = is.text(raw) and #raw --$ type raw#2 string
  if not is.text(value) then
    print(value) --$ type value string[]?
  end
  assert(is.text(value))
  print(value) --$ type value string
end
--$ file is.lua
local is = {}
---@return TypeGuard<string>
function is.text(value) return type(value) == "string" end
---@generic T
---@param name `T`
---@return TypeGuard<T>
function is.a(value, name) return value.class == name end
---@generic T
---@param class T
---@return TypeGuard<T>
function is.instance(value, class) return getmetatable(value) == class end
return is
