--$ # A typed map offers the keys of its constructor.
---@type table<string, integer>
local ports = { web = 80, mail = 25 }
print(ports.web) --$ offers ports. web mail
