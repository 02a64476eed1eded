--$ # The expected type passes through parentheses, `or`, `and`, optional types and several assignments at once.
---@alias Listener fun(line: string)
---@class Pipe
---@field on_line? Listener
---@field on_exit fun(code: integer)
---@field by_name table<string, Listener>

---@param pipe Pipe
---@param given Listener?
---@param loud boolean
return function(pipe, given, loud)
  ---@type Listener
  local chosen = given or function(a) end --$ type a string
  ---@type Listener
  local either = loud and function(b) end or (function(c) end) --$ type b string ;; type c string
  given = given or function(d) end --$ type d string
  pipe.on_line, pipe.on_exit = function(e) end, function(f) end --$ type e string ;; type f integer
  pipe.by_name.out = function(g) end --$ type g string
  pipe.by_name["err"] = function(h) end --$ type h string
  function pipe.on_exit(i) end --$ type i integer
  function pipe.by_name.log(j) end --$ type j string
  chosen = function(k) end --$ type k string
end
