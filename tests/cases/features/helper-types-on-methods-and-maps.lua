--$ # Helper types see methods and assigned fields, and keep index signatures.
---@class Service
---@field port integer
---@field [integer] boolean
local Service = {}
---@param reason string
---@return boolean
function Service:stop(reason) return true end

---@param stopped ReturnType<Service["stop"]>
---@param some Partial<Service>
---@param counts Partial<table<string, integer>>
---@param rest Omit<Service, "port">
---@param both ReturnType<(fun(): string)|(fun(): integer)>
return function(stopped, some, counts, rest, both)
  print(stopped, both) --$ type stopped boolean ;; type both string|integer
  local port = some.port --$ type port integer?
  local count = counts.apples --$ hover count integer
  local flag = rest[1] --$ type flag boolean
end
