-- Positions between Neovim, which counts bytes, and the protocol, which counts the client's units.

local M = {}

local function units(client, text)
  if client.offset_encoding == "utf-8" then
    return #text
  end
  local _, code_points = text:gsub("[^\128-\191]", "")
  local _, surrogate_pairs = text:gsub("[\240-\247]", "")
  return code_points + (client.offset_encoding == "utf-32" and 0 or surrogate_pairs)
end

--- The protocol's position for a line, from 1, and the number of bytes before the place in it.
function M.position(client, line, bytes)
  return { line = line - 1, character = units(client, vim.fn.getline(line):sub(1, bytes)) }
end

function M.cursor(client)
  return M.position(client, vim.fn.line("."), vim.fn.col(".") - 1)
end

--- The number of bytes before one of the protocol's positions in `line`, which is the text of its line.
function M.bytes_before(client, position, line)
  if client.offset_encoding == "utf-8" or not line:find("[\128-\255]") then
    return math.min(position.character, #line)
  end
  local bytes, counted = 0, 0
  for character in line:gmatch("[^\128-\191][\128-\191]*") do
    if counted >= position.character then
      break
    end
    bytes, counted = bytes + #character, counted + units(client, character)
  end
  return bytes
end

function M.go_to(client, position)
  local line = position.line + 1
  vim.api.nvim_win_set_cursor(0, { line, M.bytes_before(client, position, vim.fn.getline(line)) })
end

return M
