---@meta io

---@alias openmode
---| "r" # Read.
---| "w" # Write, after emptying the file.
---| "a" # Append.
---| "r+" # Read and write.
---| "w+" # Read and write, after emptying the file.
---| "a+" # Read and append.
---| "rb" # Read, in binary.
---| "wb" # Write in binary, after emptying the file.
---| "ab" # Append, in binary.
---| "r+b" # Read and write, in binary.
---| "w+b" # Read and write in binary, after emptying the file.
---| "a+b" # Read and append, in binary.

---@alias popenmode
---| "r" # Read the program's output.
---| "w" # Write the program's input.

---A number of bytes, or a format. Lua 5.1 and 5.2 need the `*`; only the first letter after it counts.
---@alias readmode integer|string
---| "n" # A number.
---| "a" # All the rest.
---| "l" # A line, without its end.
---| "L" # A line, with its end.
---| "*n" # A number.
---| "*a" # All the rest.
---| "*l" # A line, without its end.
---| "*L" # A line, with its end.

---@alias seekwhence
---| "set" # From the start.
---| "cur" # From the current position.
---| "end" # From the end.

---@alias vbuf
---| "no" # Write at once.
---| "full" # Write when the buffer is full.
---| "line" # Write at the end of each line.

---@alias filetype
---| "file" # An open file.
---| "closed file" # A closed file.
---| nil # Not a file.

---Functions that open files, and that read and write the default input and output.
---@class iolib
---@field stdin file* Standard input.
---@field stdout file* Standard output.
---@field stderr file* Standard error.
io = {}

---Closes a file, the default output if none is given.
---@param file? file*
---@return boolean? ok
---@return exitcode|string|nil reason
---@return integer? code
function io.close(file) end

---Writes out what is buffered for the default output.
---@return_overload file*|true
---@return_overload nil, string, integer
function io.flush() end

---Gives the default input, after setting it to a file or a file name if one is given.
---@param file? string|file*
---@return file*
function io.input(file) end

---Iterates over the lines of a file, which it closes at the end, or of the default input. Formats are as for `read`.
---@version <5.3
---@param filename? string
---@return fun(): string?
---@overload fun(filename?: string, ...: readmode): fun(): (...: any)
---@nodiscard
function io.lines(filename) end

---Iterates over the lines of a file, which the loop closes, or of the default input. Formats are as for `read`.
---@version >5.4
---@param filename? string
---@return fun(): string? iterator
---@return nil
---@return nil
---@return file* file Only for a file name.
---@overload fun(filename?: string, ...: readmode): ((fun(): (...: any)), nil, nil, file*)
---@nodiscard
function io.lines(filename) end

---Opens a file, for reading by default. Returns it, or nil, a message and an error number.
---@param filename string
---@param mode? openmode|string
---@return_overload file*
---@return_overload nil, string, integer
---@nodiscard
function io.open(filename, mode) end

---Gives the default output, after setting it to a file or a file name if one is given.
---@param file? string|file*
---@return file*
function io.output(file) end

---Starts a shell command and gives a file from which to read its output, or to which to write its input.
---@param command string
---@param mode? popenmode|string
---@return_overload file*
---@return_overload nil, string, integer
function io.popen(command, mode) end

---Reads from the default input: a value for each format, a line by default. Gives nil for what cannot be read.
---@overload fun(format: "a"|"*a"|"*all"): (string, ...: any)
---@overload fun(format: "n"|"*n"|"*number"): (number?, ...: any)
---@overload fun(format?: "l"|"L"|"*l"|"*L"|"*line"|integer): (string?, ...: any)
---@overload fun(...: readmode): (...: any)
function io.read(...) end

---Opens a new file for reading and writing, which is removed when the program ends.
---@return file*
---@nodiscard
function io.tmpfile() end

---Tells whether a value is an open file, a closed one, or none.
---@param value any
---@return filetype
---@nodiscard
function io.type(value) end

---Writes to the default output and returns it (true in Lua 5.1), or nil, a message and an error number.
---@version <5.4
---@param ... string|number
---@return_overload file*
---@return_overload nil, string, integer
function io.write(...) end

---Writes to the default output and returns it, or nil, a message, an error number and how many bytes were written.
---@version >5.5
---@param ... string|number
---@return_overload file*
---@return_overload nil, string, integer, integer
function io.write(...) end

---An open or closed file.
---@class file*: userdata
local file = {}

---Closes the file. For one from `io.popen`, from Lua 5.2, also tells how the program ended, as `os.execute` does.
---@return boolean? ok
---@return exitcode|string|nil reason
---@return integer? code
function file:close() end

---Writes out what is buffered.
---@return_overload file*|true
---@return_overload nil, string, integer
function file:flush() end

---Iterates over the lines of the file and leaves it open. Formats are as for `read`.
---@return fun(): string?
---@overload fun(self: file*, ...: readmode): fun(): (...: any)
---@nodiscard
function file:lines() end

---Reads a value for each format, a line by default. Gives nil for what cannot be read.
---@overload fun(self: file*, format: "a"|"*a"|"*all"): (string, ...: any)
---@overload fun(self: file*, format: "n"|"*n"|"*number"): (number?, ...: any)
---@overload fun(self: file*, format?: "l"|"L"|"*l"|"*L"|"*line"|integer): (string?, ...: any)
---@overload fun(self: file*, ...: readmode): (...: any)
function file:read(...) end

---Moves by `offset` bytes (0 by default) from `whence` ("cur" by default). Returns the new position, or nil, a message and an error number.
---@param whence? seekwhence
---@param offset? integer
---@return integer position
---@return string? message
---@return integer? code
function file:seek(whence, offset) end

---Sets how output is buffered.
---@param mode vbuf
---@param size? integer
---@return_overload true
---@return_overload nil, string, integer
function file:setvbuf(mode, size) end

---Writes to the file and returns it (true in Lua 5.1), or nil, a message and an error number.
---@version <5.4
---@param ... string|number
---@return_overload file*
---@return_overload nil, string, integer
function file:write(...) end

---Writes to the file and returns it, or nil, a message, an error number and how many bytes were written.
---@version >5.5
---@param ... string|number
---@return_overload file*
---@return_overload nil, string, integer, integer
function file:write(...) end

return io
