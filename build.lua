-- lazy.nvim runs this after each install and update, in a coroutine, and shows what it yields.
local folder = vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p:h")

-- The plugin is not on 'runtimepath' yet where it is loaded on demand.
local path = package.path
package.path = folder .. "/lua/?.lua;" .. folder .. "/lua/?/init.lua;" .. path
local async, build, config = require("lcats.async"), require("lcats.build"), require("lcats.config")
package.path = path

local is_done, failure = false, nil ---@type boolean, string?
local steps = {} ---@type string[]
async.run(function()
  failure = build.run(folder, config.global().node, function(step)
    table.insert(steps, step)
  end)
  is_done = true
end)
while not is_done do
  coroutine.yield(table.remove(steps, 1))
end
if failure then
  error(failure, 0)
end
