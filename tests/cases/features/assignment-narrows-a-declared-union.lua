--$ # An assignment narrows a declared local or parameter to the members that the value can be.
---@class Options
---@field width? integer

---@param target string|string[]
---@param options Options?
---@param mode "r"|"w"|nil
---@param done (fun(ok: boolean))?
---@param size string|integer
return function(target, options, mode, done, size)
  if type(target) == "string" then target = { target } end
  print(target) --$ type target string[]
  options = options or {}
  print(options) --$ type options Options
  print(options.height) --$ diag undefined-field
  mode = mode or "r"
  print(mode) --$ type mode "r"|"w"
  if not done then done = function() end end
  done("yes") --$ diag param-type-mismatch
  size = tonumber(size) and 1 or 0
  print(size) --$ type size integer
end
