---@meta package

---What `require` uses to find and remember modules.
---@class packagelib
---@field config string Five lines: the directory separator and the special characters of search paths.
---@field cpath string Where to look for C libraries: templates with `?` for the name, separated by `;`.
---@field path string Where to look for Lua files: templates with `?` for the name, separated by `;`.
---@field loaded table<string, any> The loaded modules by name.
---@field preload table<string, any> Functions that load a module, by its name.
package = {}

---The functions that `require` asks in turn for a module's loader.
---@version 5.1
---@type function[]
package.loaders = {}

---The functions that `require` asks in turn for a module's loader.
---@version >5.2
---@type function[]
package.searchers = {}

---Links a C library and gives one of its functions. For the name "*", only makes its symbols available.
---@param filename string
---@param name string
---@return_overload function
---@return_overload nil, string, "open"|"init"|"absent"
function package.loadlib(filename, name) end

---Gives the first readable file that the templates of `path` make of a name, or nil and the names tried.
---@version >5.2, JIT
---@param name string
---@param path string
---@param separator? string What to replace in the name; "." by default.
---@param replacement? string The directory separator by default.
---@return_overload string
---@return_overload nil, string
---@nodiscard
function package.searchpath(name, path, separator, replacement) end

---Lets a module see the globals. Meant as an argument of `module`.
---@version 5.1
---@param module table
function package.seeall(module) end

return package
