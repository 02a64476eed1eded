--$ # Loop variables come from stateless iterators, `__pairs`, classes, and unions of lists.
---@class Ring
---@field __pairs fun(self: Ring): fun(): string, boolean

---@generic T
---@param list T[]
---@return fun(list: T[], index: integer): integer?, T
---@return T[]
---@return integer
local function backwards(list) error(list) end

---@param names string[]
---@param lists string[]|integer[]
---@param maybe string[]?
---@param holes (string?)[]
---@param ring Ring
return function(names, lists, maybe, holes, ring)
  for index, name in backwards(names) do print(index, name) end --$ type index integer ;; type name string
  for _, item in ipairs(lists) do print(item) end --$ type item string|integer
  for _, item in ipairs(maybe or {}) do print(item) end --$ type item string
  for _, item in ipairs(maybe) do print(item) end --$ diag param-type-mismatch
  for _, item in ipairs(holes) do print(item:upper()) end
  for _, size in ipairs({ 1, 2 }) do print(size) end --$ type size integer
  for key, flag in pairs(ring) do print(key, flag) end --$ type key string ;; type flag boolean
  for line in io.lines("notes") do print(line) end --$ type line string
  for _, code in utf8.codes("a") do print(code) end --$ type code integer
  for step = 0, 1, 0.25 do print(step) end --$ type step number
  for _ in names do print(1) end --$ diag *
end
