--$ # A class goes to its `Partial`, and a checked `Required` to the class.
---@class Font
---@field size integer
---@field family? string

---@param changes Partial<Font>
local function adjust(changes) end
---@param font Font
local function apply(font) end
---@param only Pick<Font, "size">
local function resize(only) end

---@param font Font
---@param full Required<Font>
---@param either Partial<Font|{ id: integer }>
---@param other { size: string }
return function(font, full, either, other)
  adjust(font); apply(full); resize(font)
  adjust(other) --$ diag param-type-mismatch
  local id = either.id --$ type id integer?
end
