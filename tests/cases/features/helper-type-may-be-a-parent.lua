--$ # A class may extend a helper type, as option classes do.
---@class Config
---@field width integer
---@field title string
---@class UserConfig: Partial<Config>
---@field debug? boolean
---@class Slim: Omit<Config, "title">

---@param config UserConfig
---@param slim Slim
local function setup(config, slim)
  local width = config.width --$ type width integer?
  print(slim.title) --$ diag undefined-field
end
setup({}, { width = 1 })
setup({ width = "x" }, { width = 1 }) --$ diag assign-type-mismatch
setup({}, {}) --$ diag missing-fields
