--$ # A global function that is replaced by a module has that module's members too.
---@param value any
function Expect(value) return value end
--$ file setup.lua
Expect = require("checks")
Expect.same(1, 1)
--$ file checks.lua
return { same = print }
