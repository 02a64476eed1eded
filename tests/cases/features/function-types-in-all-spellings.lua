--$ # Function types may have named, parenthesised and variadic results, optional and untyped parameters.
---@param a fun(): (count: integer, name: string)
---@param b fun(): integer, ...: string
---@param c fun(x, y?: integer, ...)
---@param d async fun(): boolean
---@param e fun<T>(value: T): T[]
---@param f fun(): ...
---@param g fun(...: integer): (...: boolean)
---@param h sync fun(x: integer,): string
return function(a, b, c, d, e, f, g, h)
  local count, name = a() --$ type count integer ;; type name string
  local _, _, third = b() --$ type third string
  c(1)
  c(1, "two") --$ diag param-type-mismatch
  c(1, 2, 3, 4)
  local done = d() --$ type done boolean
  local list = e(name) --$ type list string[]
  print(f().anything)
  local _, flag = g(1, 2) --$ type flag boolean
  g(1, "2") --$ diag param-type-mismatch
  local text = h(1) --$ type text string
end
