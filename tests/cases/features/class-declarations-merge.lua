--$ # A class may be declared in several files, and gains what is assigned through any of its variables.
---@class App
---@field name string
local App = {}
function App:start() self.started = os.time() end

---@param app App
return function(app)
  local debug = app.debug --$ type debug boolean
  local started = app.started --$ type started integer
  local plugins = app:plugins() --$ type plugins string[] ;; offers app: start plugins
  app:stop() --$ diag undefined-field
end
--$ file plugins.lua
---@class (partial) App
---@field debug boolean
local App = {}
---@return string[]
function App:plugins() return { self.name } end
