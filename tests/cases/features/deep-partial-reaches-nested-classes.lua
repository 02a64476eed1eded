--$ # `DeepPartial` loosens nested classes and maps, keeps lists and functions, and survives recursion.
---@class Border
---@field style "round"|"flat"
---@field width integer
---@class Panel
---@field border Border
---@field keys string[]
---@field on_open fun(id: integer)
---@field by_name table<string, Border>
---@field child? Panel
---@field title string|false

---@param options DeepPartial<Panel>
local function setup(options)
  local width = options.border and options.border.width --$ type width integer?
  local keys = options.keys --$ type keys string[]?
  local title = options.title --$ type title string|false|nil
end

setup({})
setup({ border = {}, by_name = { a = { width = 1 } }, child = { child = { border = { style = "flat" } } } })
setup({ on_open = function(id) end, title = false }) --$ type id integer
setup({ border = { style = "wavy" } }) --$ diag assign-type-mismatch ;; offers " round flat
setup({ border = { widht = 1 } }) --$ diag misspelt-key
setup({ child = { keys = { 1 } } }) --$ diag assign-type-mismatch

---@param shallow Partial<Panel>
local function adjust(shallow) end
adjust({ border = { width = 1 } }) --$ diag missing-fields
