--$ # A narrowed parameter holds in a recursive local function.
---@param root { children: table[] }?
return function(root)
  if not root then return end
  local function walk(depth)
    if depth > #root.children then return end
    return walk(depth + 1)
  end
  walk(1)
end
