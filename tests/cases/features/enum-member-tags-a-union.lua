--$ # Enum members of another file serve as tags, pick overloads and narrow.
local Kind = require("kind")

---@class Text
---@field kind ui.Kind.Text --$ def Text text ;; label use
---@field content string
---@class Image
---@field kind ui.Kind.Image --$ offers ui.Kind. Text Image
---@field width integer

---@param node Text|Image
local function render(node)
  if node.kind == Kind.Text then --$ label use ;; rename Text text use ;; refs Text text use
    print(node) --$ type node Text
  else
    print(node) --$ type node Image
  end
end
render({ kind = Kind.Image, width = 1 })
render({ kind = Kind.Image, content = "x" }) --$ diag *
--$ file kind.lua
---@enum ui.Kind
local Kind = {
  Text = "text", --$ label text
  Image = "image",
}
return Kind
