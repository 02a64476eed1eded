--$ # With `C.__index = C`, setmetatable(t, C) is a C, also when t is an instance of C's parent.
---@class Animal
local Animal = {}
Animal.__index = Animal
---@return Animal
function Animal.new() return setmetatable({}, Animal) end

---@class Dog: Animal
---@field tricks integer
local Dog = setmetatable({}, Animal)
Dog.__index = Dog

---@return Dog
function Dog.new()
  local self = setmetatable(Animal.new(), Dog) --$ type self Dog
  self.tricks = 0
  return self
end

---@return Dog
function Dog.short() return setmetatable(Animal.new(), Dog) end

---@return Dog
function Dog:in_steps()
  local dog = Animal.new()
  setmetatable(dog, self)
  dog.tricks = 0
  return dog
end
