---@meta jit

---Functions that control the JIT compiler, and facts about the build.
---@class jitlib
---@field version string The name and version, such as "LuaJIT 2.1.0".
---@field version_num integer The version as a number, such as 20100.
---@field os "Windows"|"Linux"|"OSX"|"BSD"|"POSIX"|"Other"|string The operating system.
---@field arch "x86"|"x64"|"arm"|"arm64"|"arm64be"|"ppc"|"mips"|"mipsel"|"mips64"|"mips64el"|string The processor.
jit = {}

---Calls a function at each compiler event of one kind. Without a kind, detaches the function.
---@param handler function
---@param event? "bc"|"trace"|"record"|"texit"|string
function jit.attach(handler, event) end

---Drops compiled code: all, that of a function (`true` for the caller), or that of a trace by its number.
---@param f? function|boolean|integer
---@param recursive? boolean True includes the functions inside it; false means only those.
function jit.flush(f, recursive) end

---Turns the compiler off: wholly, or for a function (`true` for the caller).
---@param f? function|boolean
---@param recursive? boolean True includes the functions inside it; false means only those.
function jit.off(f, recursive) end

---Turns the compiler on: wholly, or for a function (`true` for the caller).
---@param f? function|boolean
---@param recursive? boolean True includes the functions inside it; false means only those.
function jit.on(f, recursive) end

---Gives the level of a hardening option of the build.
---@param option "prng"|"strhash"|"strid"|"mcode"
---@return integer
---@nodiscard
function jit.security(option) end

---Tells whether the compiler is on, then names the processor features and optimisations in use.
---@return boolean is_on
---@return string ...
---@nodiscard
function jit.status() end

---Control of the optimiser.
jit.opt = {}

---Sets an optimisation level, flags such as "-fold", or parameters such as "hotloop=10".
---@param ... string|integer
function jit.opt.start(...) end

return jit
