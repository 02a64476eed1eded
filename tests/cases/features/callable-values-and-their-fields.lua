--$ # A value may be a function and a table at once, and a callable class goes where a function is called.
---@alias Logger (fun(text: string): integer) & { level: integer }
---@class Handler
---@overload fun(code: integer): boolean

---@param log Logger
---@param handler Handler
return function(log, handler)
  local written, level = log("a"), log.level --$ type written integer ;; type level integer
  log(1) --$ diag param-type-mismatch
  local ok, handled = pcall(handler, 1)
  if ok then print(handled) end --$ type handled boolean
  pcall(handler, "one") --$ diag param-type-mismatch
end
