--$ # `t[k]` narrows for as long as neither `t` nor `k` is assigned.
---@param cache table<string, integer?>
---@param key string
return function(cache, key)
  if cache[key] then
    local hit = cache[key] --$ type hit integer
    key = key .. "!"
    local miss = cache[key] --$ type miss integer?
  end
  cache[key] = cache[key] or 0
  local count = cache[key] --$ type count integer
end
