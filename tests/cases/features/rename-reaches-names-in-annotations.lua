--$ # A variable's name is also renamed in `@cast` and `@return_cast`; labels and loop variables have their own scope.
---@param value any --$ label value
---@return boolean
---@return_cast value string --$ label value
local function test(value) --$ label value ;; rename value value
  ---@cast value string --$ label value
  return #value > 0 --$ label value
end

for index = 1, 2 do --$ label index
  if index == 1 then goto skip end --$ label index ;; refs index index ;; label skip ;; def skip target
  ::skip:: --$ label skip ;; label target ;; rename skip skip
end
for index = 1, 2 do print(index) end
