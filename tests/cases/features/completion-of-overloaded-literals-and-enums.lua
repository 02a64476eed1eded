--$ # The literals of every overload, and the members of an expected enum, are offered as arguments.
---@overload fun(topic: "open", mode: "read"|"write")
---@overload fun(topic: "close", mode: "soft"|"hard")
local function act(topic, mode) end
act("open", "read") --$ offers (" open close
act("close","soft") --$ offers ," soft hard !read

---@enum Suit
Suit = { Clubs = 1, Hearts = 2 }
---@param suit Suit
local function lead(suit) end
lead(Suit.Clubs) --$ offers ( Suit.Clubs Suit.Hearts
