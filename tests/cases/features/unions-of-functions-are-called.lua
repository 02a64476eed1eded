--$ # Calling a union of functions gives the union of their results.
---@param make (fun(size: integer): string)|(fun(size: integer): boolean)
---@param flag boolean
return function(make, flag)
  local made = make(1) --$ type made string|boolean
  make("one") --$ diag param-type-mismatch
  local round = flag and math.floor or math.ceil
  local whole = round(1.5) --$ type whole integer
end
