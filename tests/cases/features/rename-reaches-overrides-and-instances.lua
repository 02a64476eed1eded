--$ # Renaming a method renames its overrides in subclasses and on instances, and leaves a namesake alone.
---@class Base
local Base = {}
function Base:run() end --$ label run ;; rename run run
---@class Child: Base
local Child = {}
function Child:run() Base.run(self) end --$ label run ;; rename run run
---@class Stranger
local Stranger = {}
function Stranger:run() end

---@param child Child
return function(child)
  function child:run() end --$ label run
  child:run() --$ label run
  Stranger:run()
end
