--$ # The idiom that shifts an optional middle argument leaves each parameter with one type.
---@param options { quiet?: boolean }|fun(code: integer)
---@param done? fun(code: integer)
return function(options, done)
  if type(options) == "function" then
    options, done = {}, options
  end
  local quiet = options.quiet --$ type quiet boolean?
  assert(done)("zero") --$ diag param-type-mismatch
end
