--$ # A recursive alias keeps its name in a hover, also beside nil.
---@alias Link<T> { value: T, next?: Link<T> }
---@param link Link<boolean>
return function(link)
  local rest = link.next --$ type rest Link<boolean>?
end
