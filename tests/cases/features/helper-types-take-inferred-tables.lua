--$ # A helper type applied to `T` works when `T` is inferred from a plain table.
---@generic T
---@param defaults T
---@param given? DeepPartial<T>
---@return T
local function configure(defaults, given) return defaults end
---@generic T, K: keyof T
---@param from T
---@param ... K
---@return Pick<T, K>
local function pick(from, ...) return from end
---@generic T
---@param from T
---@return Values<T>[]
local function values(from) return {} end

local defaults = { width = 1, border = { style = "round" } }
local config = configure(defaults, { border = { style = "flat" } })
local style = config.border.style --$ type style string
configure(defaults, { width = "wide" }) --$ diag *
configure(defaults, { widht = 2 }) --$ diag misspelt-key

---@param song { name: string, seconds: integer, live: boolean }
return function(song)
  local short = pick(song, "name", "live")
  print(short.name, short.live)
  print(short.seconds) --$ diag undefined-field
  local value = values(song)[1] --$ type value string|integer|boolean
end
