local M = {}

---@param path string
---@return string?
function M.read(path)
  local file = io.open(path, "rb")
  if not file then
    return nil
  end
  local content = file:read("*a")
  file:close()
  return content
end

---@param path string
---@return boolean
function M.exists(path)
  return vim.uv.fs_stat(path) ~= nil
end

---Whether both exist, and the first was written after the second.
---@param path string
---@param other string
---@return boolean
function M.is_newer(path, other)
  local a, b = vim.uv.fs_stat(path), vim.uv.fs_stat(other)
  if not a or not b then
    return false
  end
  return a.mtime.sec > b.mtime.sec or (a.mtime.sec == b.mtime.sec and a.mtime.nsec > b.mtime.nsec)
end

---With forward slashes. A `$` in a name stays as it is.
---@param path string
---@return string
function M.absolute(path)
  return vim.fs.normalize(vim.fn.fnamemodify(path, ":p"), { expand_env = false })
end

---@param path string
---@return string
function M.real(path)
  return vim.fs.normalize(vim.uv.fs_realpath(path) or path, { expand_env = false })
end

---Whether the path is the folder or lies in it, whichever of the two is reached through a link.
---@param path string
---@param folder string
---@return boolean
function M.is_within(path, folder)
  return vim.startswith(M.real(path) .. "/", (M.real(folder):gsub("/?$", "/", 1)))
end

---The paths of a folder's entries; none where it cannot be listed.
---@param folder string
---@return string[]
function M.children(folder)
  local paths = {}
  local listing = vim.uv.fs_scandir(folder)
  while listing do
    local name = vim.uv.fs_scandir_next(listing)
    if not name then
      break
    end
    table.insert(paths, folder .. "/" .. name)
  end
  return paths
end

---Nothing for a buffer whose name is empty or a URL.
---@param buf integer
---@return string?
function M.of_buffer(buf)
  local name = vim.api.nvim_buf_get_name(buf)
  if name == "" or name:match("^%a[%w+.-]+://") then
    return nil
  end
  return M.absolute(name)
end

return M
