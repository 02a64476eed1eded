--$ # A function that returns for every value, tag or type of a parameter cannot reach its end.
---@param side "left"|"right"
---@return integer
local function by_value(side)
  if side == "left" then return -1 elseif side == "right" then return 1 end
end

---@param side "left"|"right"|"middle"
---@return integer
local function lacks_one(side)
  if side == "left" then return -1 elseif side == "right" then return 1 end --$ diag missing-return
end

---@param shape { kind: "dot" }|{ kind: "line", length: integer }
---@return integer
local function by_tag(shape)
  if shape.kind == "dot" then return 0 elseif shape.kind == "line" then return shape.length end
end

---@param value string|integer
---@return integer
local function by_type(value)
  if type(value) == "string" then return #value elseif type(value) == "number" then return value end
end
return by_value, lacks_one, by_tag, by_type
