---@meta os

---A date as `os.time` takes it. Values out of range carry over into the next field.
---@class osdateparam
---@field year integer|string
---@field month integer|string
---@field day integer|string
---@field hour? integer|string 12 by default.
---@field min? integer|string 0 by default.
---@field sec? integer|string 0 by default.
---@field wday? integer|string Ignored.
---@field yday? integer|string Ignored.
---@field isdst? boolean Whether daylight saving time applies.

---A date as `os.date` gives it.
---@class osdate: osdateparam
---@field year integer All its digits.
---@field month integer 1 to 12.
---@field day integer 1 to 31.
---@field hour integer 0 to 23.
---@field min integer 0 to 59.
---@field sec integer 0 to 61.
---@field wday integer The day of the week, where Sunday is 1.
---@field yday integer The day of the year, 1 to 366.
---@field isdst boolean Whether daylight saving time applies.

---@alias exitcode
---| "exit" # The program ended by itself; the number is its status.
---| "signal" # A signal ended it; the number is the signal.

---@alias localecategory "all"|"collate"|"ctype"|"monetary"|"numeric"|"time"

---Functions for time, files and processes.
---@class oslib
os = {}

---Gives the processor time that the program has used, in seconds.
---@return number
---@nodiscard
function os.clock() end

---Formats a time, the present by default, as C's `strftime` does. "*t" gives a table; a leading "!" means UTC.
---@param format? string
---@param time? number
---@return string
---@overload fun(format: "*t"|"!*t", time?: number): osdate
---@nodiscard
function os.date(format, time) end

---Gives the seconds from `earlier` to `later`.
---@param later number
---@param earlier number
---@return number
---@nodiscard
function os.difftime(later, earlier) end

---Runs a shell command and returns its status. Without one, gives a number other than 0 if there is a shell.
---@version 5.1
---@param command? string
---@return integer status
---@return any ... As in Lua 5.2, where LuaJIT is built to be compatible with that.
function os.execute(command) end

---Runs a shell command and tells whether it succeeded and how it ended. Without one, tells whether there is a shell.
---@version >5.2
---@param command? string
---@return boolean? ok
---@return exitcode reason
---@return integer code
function os.execute(command) end

---Ends the program with a status: true, the default, for success and false for failure.
---@version >5.2, JIT
---@param code? boolean|integer
---@param close? boolean Closes the Lua state first.
---@return never
function os.exit(code, close) end

---Gives the value of an environment variable, or nil if it is not set.
---@param name string
---@return string?
---@nodiscard
function os.getenv(name) end

---Deletes a file or an empty directory. Returns true, or nil, a message and an error number.
---@param filename string
---@return_overload true
---@return_overload nil, string, integer
function os.remove(filename) end

---Renames a file or a directory. Returns true, or nil, a message and an error number.
---@param old string
---@param new string
---@return_overload true
---@return_overload nil, string, integer
function os.rename(old, new) end

---Sets the locale, or only reads it for nil. Returns its name, or nil if it is not available.
---@param locale? string
---@param category? localecategory
---@return string?
function os.setlocale(locale, category) end

---Gives the present time, or that of a date, usually in seconds since 1970. From Lua 5.3, normalises the date's fields.
---@param date? osdateparam
---@return integer
function os.time(date) end

---Gives a name for a temporary file, which the caller must remove.
---@return string
---@nodiscard
function os.tmpname() end

return os
