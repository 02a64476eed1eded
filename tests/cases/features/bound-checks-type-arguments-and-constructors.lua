--$ # A written type argument must fit the class's bound, and a constructor passed for a bounded `T` needs the bound's fields.
---@class Sized
---@field size integer
---@class Shelf<T: Sized>
---@type Shelf<string> --$ diag *
local wrong

---@generic T: Sized
---@param a T
local function take(a) end
take({}) --$ diag *
