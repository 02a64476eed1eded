--$ # Aliases and classes that refer to themselves without a base case never hang the checker.
---@alias Loop Loop --$ allow *
---@alias Ping Pong|string --$ allow *
---@alias Pong Ping|integer --$ allow *
---@alias Wider<T> { value: T, more: Wider<T[]> }
---@class Chain<T>
---@field next Chain<Chain<T>>

---@param loop Loop --$ allow *
---@param ping Ping --$ allow *
---@param wide Wider<string>
---@param chain Chain<string>
return function(loop, ping, wide, chain)
  print(loop.x, ping, chain.next.next.next)
  local value = wide.more.more.value --$ type value string[][]
  ---@type Wider<string|integer>
  local wider = wide
end
