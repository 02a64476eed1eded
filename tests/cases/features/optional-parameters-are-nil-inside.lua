--$ # `name?` and `T?` both admit nil, for the caller and in the body.
---@param a? string
---@param b string?
---@param c? fun(): string
---@param d? string|integer
---@param ... string?
local function run(a, b, c, d, ...)
  print(a, b, d) --$ type a string? ;; type b string? ;; type d string|integer|nil
  c() --$ diag need-check-nil
end
run()
run(nil, nil, nil, nil, nil)
run(false) --$ diag param-type-mismatch

---@param visit fun(item?: string)
local function each(visit) end
each(function(item) print(item:upper()) end) --$ diag need-check-nil
