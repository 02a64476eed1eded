--$ # A member of a union is the union of the members, and a method must take what is passed.
---@class Cat
---@field age integer --$ label age
---@field speak fun(self: Cat, times: integer): string
---@class Tree
---@field age number --$ label age
---@field rings string[]
---@field speak fun(self: Tree, times: integer): nil

---@param thing Cat|Tree
---@param texts string[]|table<string, boolean>
return function(thing, texts)
  local rings = thing.rings --$ type rings string[]
  local said = thing:speak(1) --$ type said string?
  thing:speak("once") --$ diag param-type-mismatch
  print(thing.age) --$ def age age ;; offers thing. age rings
  print(thing.colour) --$ diag undefined-field
  thing.age = "old" --$ diag assign-type-mismatch
end
