--$ # Named fields win over an index signature, and each key type has its own signature.
---@class Env
---@field [string] string
---@field [integer] boolean
---@field size integer
---@class Sparse
---@field [string]? number
---@class Sub: Env

---@param env Sub
---@param sparse Sparse
---@param name string
---@param slots { [1]: string, [integer]: number }
return function(env, sparse, name, slots)
  local size, home, flag = env.size, env.HOME, env[1] --$ type size integer ;; type home string ;; type flag boolean
  local some = env[name] --$ type some string
  local weight = sparse.apple --$ type weight number?
  local first, second = slots[1], slots[2] --$ type first string ;; type second number
  env[2] = "on" --$ diag assign-type-mismatch
  ---@type Env
  local made = { size = 1, PATH = 2 } --$ diag assign-type-mismatch
end
