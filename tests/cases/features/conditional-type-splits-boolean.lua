--$ # `boolean` distributes as true|false.
---@param truthy Exclude<boolean|string|nil, false|nil>
return function(truthy) end --$ type truthy true|string
