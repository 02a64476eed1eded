--$ # Members are offered for the narrowed type, for results, through generics and on items.
---@class Cat
---@field purr fun()
---@field kind "cat"
---@class Dog
---@field bark fun()
---@field kind "dog"
---@generic T
---@param items T[]
---@return T
local function first(items) return items[1] end

---@param pet Cat|Dog
---@param dogs Dog[]
return function(pet, dogs)
  if pet.kind == "cat" then --$ offers " cat dog
    pet.purr() --$ offers pet. purr !bark
  end
  first(dogs).bark() --$ offers ). bark !purr
  dogs[1].bark() --$ offers ]. bark
  print(("a"):upper()) --$ offers ): upper
end
