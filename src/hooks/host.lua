-- Runs inside wasmoon, whose files exist only in memory; the functions given here reach the real machine.

---@class lcats.hooks.Machine
---@field copy_file fun(path: string): string? Copies a real file into memory, and gives its name there.
---@field run fun(command: string): { status: integer, output: string } `output` names a file in memory.
---@field getenv fun(name: string): string?
---@field to_uri fun(path: string): string
---@field to_path fun(uri: string): string

local host = {}

---@param names string
---@return table<string, any>
local function globals_named(names)
  local chosen = {}
  for name in names:gmatch("%S+") do
    chosen[name] = _G[name]
  end
  return chosen
end

---Settings get no way to reach anything outside their own values.
---@param text string
---@return any
function host.settings(text)
  local environment = globals_named([[
    _VERSION assert error ipairs math next pairs pcall select string table tonumber tostring type utf8
  ]])
  local chunk, problem = load(text, "=settings", "t", environment)
  if not chunk then error(problem, 0) end
  return (chunk())
end

---@param machine lcats.hooks.Machine
local function connect_files(machine)
  local open = io.open

  ---@param name string
  local function open_once(name)
    local file = open(name, "rb")
    os.remove(name)
    return file
  end

  ---@param path string
  ---@param mode? string
  local function open_real(path, mode)
    if mode and mode:find("[wa+]") then return nil, path .. ": plugins cannot write files" end
    local name = machine.copy_file(path)
    if not name then return nil, path .. ": No such file or directory" end
    return open_once(name)
  end

  ---@param path string
  ---@param mode? "b"|"t"|"bt"
  ---@param environment? table
  local function load_real(path, mode, environment)
    local file, problem = open_real(path)
    if not file then return nil, problem end
    return load(file:read("a"), "@" .. path, mode, environment or _G)
  end

  rawset(io, "open", open_real)
  rawset(io, "lines", function(path, ...) return assert(open_real(path)):lines(...) end)
  rawset(io, "popen", function(command) return open_once(machine.run(command).output) end)
  rawset(_G, "loadfile", load_real)
  rawset(_G, "dofile", function(path) return assert(load_real(path))() end)

  ---@param name string
  package.searchers[2] = function(name)
    for pattern in package.path:gmatch("[^;]+") do
      local path = pattern:gsub("%?", function() return (name:gsub("%.", "/")) end)
      local file = open_real(path)
      if file then return assert(load(file:read("a"), "@" .. path)), path end
    end
  end
end

---@param machine lcats.hooks.Machine
function host.connect(machine)
  connect_files(machine)
  rawset(os, "getenv", machine.getenv)
  rawset(os, "exit", function() error("plugins cannot call os.exit", 2) end)
  rawset(os, "execute", function(command)
    local result = machine.run(command)
    os.remove(result.output)
    return result.status == 0 or nil, "exit", result.status
  end)
  rawset(_G, "log", setmetatable({}, { __index = function() return print end }))
  package.loaded["file-uri"] = { encode = machine.to_uri, decode = machine.to_path }
end

---The globals of each plugin, by its path.
---@type table<string, table<string, any>>
local environments = {}

---@param path string
---@param text string
---@param root_uri string
---@param args any
---@return table<string, boolean> hooks Which of them the plugin defines.
function host.load(path, text, root_uri, args)
  local folder = path:match("^(.*)/")
  package.path = ("%s/?.lua;%s/?/init.lua;%s"):format(folder, folder, package.path)
  local environment = setmetatable({ VM = {} }, { __index = _G })
  local chunk, problem = load(text, "@" .. path, "t", environment)
  if not chunk then error(problem, 0) end
  chunk(chunk, root_uri, args)
  environments[path] = environment
  local globals = environments[path]
  return {
    ResolveRequire = type(globals.ResolveRequire) == "function",
    OnSetText = type(globals.OnSetText) == "function",
    OnTransformAst = globals.OnTransformAst ~= nil,
    ["VM.OnCompileFunctionParam"] = type(globals.VM) == "table" and globals.VM.OnCompileFunctionParam ~= nil,
  }
end

---@param path string
---@param hook string
---@param ... string
---@return any
function host.call(path, hook, ...) return (environments[path][hook](...)) end

return host
