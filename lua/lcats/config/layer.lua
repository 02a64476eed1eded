---One place where the user gives options, validated.
local M = {}

---@class lcats.Layer
---@field source string The place, for a reader.
---@field prefix string What stands before an option's name in its full path.
---@field options lcats.Options Only the valid ones.
---@field faults string[]
---@field unknown_keys string[] With their full paths.

---@type table<string, string[]>
local OPTION_TYPES = {
  node = { "string" },
  autostart = { "boolean" },
  root = { "string", "function" },
  on_attach = { "function" },
  settings = { "table" },
  resolve_require = { "function" },
}

---No setting is nearly as deep; a table that holds itself is.
local MAX_SETTINGS_DEPTH = 12

---@param path string
---@param expected string
---@param value any
---@return string
local function mismatch(path, expected, value)
  local found = type(value) == "table" and "a table" or type(value) == "function" and "a function" or vim.inspect(value)
  return ("`%s` must be %s, not %s."):format(path, expected, found)
end

---Copies as much of a value as JSON can carry.
---@param value any
---@param path string
---@param depth integer
---@param faults string[]
---@return any
local function copy_data(value, path, depth, faults)
  if type(value) ~= "table" then
    if pcall(vim.json.encode, value) then
      return value
    end
    table.insert(faults, mismatch(path, "plain data", value))
    return nil
  elseif depth > MAX_SETTINGS_DEPTH then
    error(("`%s` is nested too deeply."):format(path), 0)
  end
  local copy, is_list = {}, vim.islist(value)
  for key, item in pairs(value) do
    if is_list then
      copy[#copy + 1] = copy_data(item, ("%s[%d]"):format(path, key), depth + 1, faults)
    elseif type(key) == "string" then
      copy[key] = copy_data(item, path .. "." .. key, depth + 1, faults)
    else
      table.insert(faults, ("`%s` must be a list or have only names as keys."):format(path))
      return nil
    end
  end
  return copy
end

---@param layer lcats.Layer
---@param given table<any, any>
local function take_options(layer, given)
  local options = {}
  for key, value in pairs(given) do
    local types, path = OPTION_TYPES[key], layer.prefix .. tostring(key)
    if not types then
      table.insert(layer.unknown_keys, path)
    elseif not vim.list_contains(types, type(value)) then
      table.insert(layer.faults, mismatch(path, "a " .. table.concat(types, " or a "), value))
    elseif key == "settings" then
      local is_ok, copy = pcall(copy_data, value, path, 1, layer.faults)
      options[key] = is_ok and copy or nil
      layer.faults[#layer.faults + 1] = not is_ok and copy or nil
    else
      options[key] = value
    end
  end
  layer.options = options
  table.sort(layer.faults)
  table.sort(layer.unknown_keys)
end

---@param source string
---@param prefix string
---@param given any A table of options, a function that returns one, or nothing.
---@return lcats.Layer
function M.new(source, prefix, given)
  ---@type lcats.Layer
  local layer = { source = source, prefix = prefix, options = {}, faults = {}, unknown_keys = {} }
  local is_ok = true
  if type(given) == "function" then
    is_ok, given = pcall(given)
  end
  if not is_ok then
    layer.faults = { ("`%s` failed: %s"):format(source, tostring(given)) }
  elseif type(given) == "table" then
    take_options(layer, given)
  elseif given ~= nil then
    layer.faults = { mismatch(source, "a table or a function that returns one", given) }
  end
  return layer
end

return M
