-- Tab and Shift-Tab in a table. The server aligns the table, and says where the next cell is.

local positions = require("leag.positions")
local server = require("leag.server")

local M = {}

--- Whether the cursor was in a table. This waits for the server, so that the next key lands in the new cell.
function M.move(backwards)
  local buffer = vim.api.nvim_get_current_buf()
  local client = server.find(buffer)
  local details = client and { position = positions.cursor(client), backwards = backwards }
  local move = client and server.execute(client, buffer, "leag.nextCell", details)
  if not move then
    return false
  end
  vim.lsp.util.apply_text_edits(move.edits, buffer, client.offset_encoding)
  positions.go_to(client, move.cell.start)
  return true
end

--- For a mapping. Where there is no table, the key does what it always does.
function M.press(key)
  if not M.move(key == "S-Tab") then
    vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes("<" .. key .. ">", true, false, true), "ni", false)
  end
end

return M
