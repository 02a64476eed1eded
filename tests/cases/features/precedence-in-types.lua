--$ # `?` covers a union, `[]` binds tighter than `|`, and a function's result takes all that follows.
---@param a string|integer?
---@param b string|integer[]
---@param c (string?)[]
---@param d fun(): string|integer
---@param e fun(): string[]
---@param f (fun(): string)?
---@param g string?|integer
---@param h table<string, integer[]>[]
---@param i { run: fun(): string, size: integer }
---@param j fun(done: fun(): string, size: integer)
return function(a, b, c, d, e, f, g, h, i, j)
  print(a) --$ type a string|integer|nil
  print(b) --$ type b string|integer[]
  local item = c[1] --$ type item string?
  local either = d() --$ type either string|integer
  local list = e() --$ type list string[]
  f() --$ diag need-check-nil
  print(g) --$ type g string|integer|nil
  local deep = h[1].key[1] --$ type deep integer
  local size = i.size --$ type size integer
  j(os.getenv --[[@as fun(): string]], 1)
end
