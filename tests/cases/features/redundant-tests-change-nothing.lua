--$ # A repeated or failed test in one branch does not spoil what is known after it.
---@param map table<integer, integer>?
---@param node { next: string? }
---@param busy boolean
return function(map, node, busy)
  if map and map[1] then return end
  if map then map[1] = 1 end

  if node.next == nil then return end
  if node.next ~= nil and busy then return end
  local after = node.next --$ type after string
end
