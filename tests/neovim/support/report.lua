-- A busted output handler that writes each result as a line of JSON.
return function()
  local busted = require("busted")
  local handler = require("busted.outputHandlers.base")()
  busted.subscribe({ "exit" }, function()
    for status, results in pairs({
      passed = handler.successes,
      failed = handler.failures,
      broken = handler.errors,
      pending = handler.pendings,
    }) do
      for _, result in ipairs(results) do
        local message = result.message and tostring(result.message)
        io.stdout:write(vim.json.encode({ name = result.name, status = status, message = message }), "\n")
      end
    end
    io.stdout:flush()
    return nil, true
  end)
  return handler
end
