--$ # Type names may hold digits, dashes, dots, stars and any letter; strings have several spellings.
---@class 3d.Mesh-v2*
---@field größe integer
---@field end string
---@field ["a b"] boolean
---@field [1] number
---@field private boolean

---@param mesh 3d.Mesh-v2*
---@param quote 'a'|"'b'"|[[c]]|"d\"e"
---@param offset -1|0|1
return function(mesh, quote, offset)
  local stop = mesh["end"] --$ type stop string
  local spaced = mesh["a b"] --$ type spaced boolean
  local first = mesh[1] --$ type first number
  local private = mesh.private --$ type private boolean
  quote = "b"
  quote = "c"
  quote = 'd"e'
  quote = "f" --$ diag cast-local-type
  offset = -1
  offset = -2 --$ diag cast-local-type
end
