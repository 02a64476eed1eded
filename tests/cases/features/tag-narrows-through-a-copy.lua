--$ # A tag narrows its owner also after it was copied into a local.
---@param shape { kind: "line", length: string }|{ kind: "box", length: integer }
return function(shape)
  local kind = shape.kind
  if kind == "box" then
    local length = shape.length --$ type length integer
  end
end
