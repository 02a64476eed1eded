--$ # Under a typed local `_ENV`, free names are its fields.
---@class Sandbox
---@field level integer
---@field log fun(text: string)

---@param env Sandbox
return function(env)
  ---@type Sandbox
  local _ENV = env
  local depth = level --$ type depth integer
  log(depth) --$ diag param-type-mismatch
  log(missing) --$ diag undefined-env-child
end
