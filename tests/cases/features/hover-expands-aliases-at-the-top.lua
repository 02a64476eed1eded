--$ # Hover expands an alias or helper type at the top level, and keeps the names of classes and enums.
---@alias Id integer
---@alias Ids Id[]
---@alias Maybe<T> T|nil
---@alias Mode "r"|"w"
---@class Box<T>
---@enum Level
local Level = { Low = 1 }

---@param id Id --$ hover Id integer
---@param maybe Maybe<Mode>
---@param box Box<string>
---@param level Level?
---@param pick Pick<{ a: string, b: integer }, "a">
---@param visit fun(id: integer): boolean
return function(id, maybe, box, level, pick, visit)
  print(id, maybe) --$ type id integer ;; type maybe "r"|"w"|nil
  print(box, level) --$ type box Box<string> ;; type level Level?
  print(pick) --$ type pick { a: string }
  print(visit) --$ type visit fun(id: integer): boolean
end
