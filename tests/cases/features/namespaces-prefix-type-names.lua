--$ # `@namespace` prefixes a file's type names, and `@using` looks names up under a prefix.
---@using audio

---@param near Source --$ def Source audio
---@param far video.Source --$ def Source video
---@param stray Frame --$ diag undefined-doc-name
return function(near, far, stray)
  local volume = near.volume --$ type volume number
  local width = far.frame.width --$ type width integer
  near = far --$ diag cast-local-type
end
--$ file audio.lua
---@namespace audio
---@class Source --$ label audio
---@field volume number
--$ file video.lua
---@namespace video
---@class Frame
---@field width integer
---@class Source --$ label video
---@field frame Frame
