--$ # A test of the added field in `Class|{ field: T }` keeps the class.
---@class Formatter
---@field format fun()

---@param formatter Formatter|{ active: boolean }
return function(formatter)
  if formatter.active then formatter.format() end
end
