--$ # `T|?` is `T?`, in every place.
---@param options { line: integer|?, column: integer|? }|?
---@return string|?, integer|?
local function open(options)
  local column = options and options.column --$ type column integer?
  return nil, column
end
local name = open() --$ type name string?
return name
