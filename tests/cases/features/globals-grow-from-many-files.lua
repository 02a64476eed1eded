--$ # All assignments to one global denote one table.
local a, b = Game.world.size, Game.ui.title --$ type a integer ;; type b string
local c = _G.Game.score() --$ type c integer ;; def score score
local d = _G["Version"] --$ type d string
print(Game.ui) --$ offers Game. world ui score
print(Shared) --$ label shared ;; refs Shared shared ;; rename Shared shared
--$ file world.lua
Game = Game or {}
Game.world = { size = 1 }
_G.Version = "1"
function Setup() Shared = true end --$ label shared
--$ file ui.lua
Game = Game or {}
Game.ui = Game.ui or {}
Game.ui.title = "a"
local alias = Game
function alias.score() return 1 end --$ label score
print(_G.Shared) --$ label shared
