local M = {}

---Stores options, which beat those of `vim.g.lcats`. lcats works without this call.
---@param options? lcats.Options|fun(): lcats.Options
function M.setup(options)
  require("lcats.config").store(options)
end

---What lcats is doing for the current buffer, for a status line. Empty where it does nothing.
---@return string
function M.status()
  -- A status line asks from the first redraw on, which is no reason to load the plugin.
  return package.loaded["lcats.status"] and require("lcats.status").text() or ""
end

return M
