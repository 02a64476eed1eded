--$ # Boolean tags and tags in a slot narrow, also in a generic alias and through a local copy of the tag.
---@alias Result<T> { ok: true, value: T }|{ ok: false, reason: string }
---@alias Step ["move", number]|["say", string]
---@alias Shape { kind: "dot" }|{ kind: "line"|"ray", length: number }|{ kind: "box", length: integer }

---@param result Result<integer>
---@param step Step
---@param shape Shape
return function(result, step, shape)
  if result.ok then
    local value = result.value --$ type value integer ;; offers result. value !reason
  else
    print(result.value) --$ diag undefined-field
  end
  if "say" == step[1] then
    local text = step[2] --$ type text string
  end
  local kind = shape.kind
  if kind == "box" then
    local length = shape.length --$ type length integer
  end
  if shape.kind == "line" or shape.kind == "ray" then
    local length = shape.length --$ type length number
  end
  if shape.kind == "cube" then return end --$ diag impossible-comparison
end
