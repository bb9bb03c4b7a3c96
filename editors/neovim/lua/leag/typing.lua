-- What happens in Insert mode: closing tags, and the end of a completion.

local positions = require("leag.positions")
local server = require("leag.server")

local M = {}

--- Typing must go on, so a server that is busy is not waited for.
local PATIENCE_MS = 1000

--- Makes the edit that a bracket calls for. This waits for the server, so that the next key lands after it.
function M.after_bracket(bracket)
  local buffer = vim.api.nvim_get_current_buf()
  local client = server.find(buffer)
  if not client or vim.g.leag_close_tags == false or vim.g.leag_close_tags == 0 then
    return
  end
  local here = positions.cursor(client)
  local params = {
    textDocument = { uri = vim.uri_from_bufnr(buffer) },
    position = here,
    ch = bracket,
    options = { tabSize = 2, insertSpaces = true },
  }
  local edit = (server.ask(client, buffer, "textDocument/onTypeFormatting", params, PATIENCE_MS) or {})[1]
  if not edit then
    return
  end
  local row, line = here.line, vim.fn.getline(".")
  local first = positions.bytes_before(client, edit.range.start, line)
  local last = positions.bytes_before(client, edit.range["end"], line)
  -- What takes the place of typed text goes before the cursor, and what is added to it goes after.
  local column = edit.range.start.character < here.character and first + #edit.newText or first
  vim.api.nvim_buf_set_text(buffer, row, first, row, last, { edit.newText })
  vim.api.nvim_win_set_cursor(0, { row + 1, column })
end

local SNIPPET = 2

--- Makes the whole edit of a completed item. Neovim replaces nothing after the cursor, and some of its versions
--- start at the nearest word, whatever the server says.
function M.after_completion()
  local data = vim.v.completed_item.user_data
  local item = type(data) == "table" and vim.tbl_get(data, "nvim", "lsp", "completion_item")
  local client = server.find(vim.api.nvim_get_current_buf())
  if not (client and item and item.textEdit) then
    return
  end
  local row, column = unpack(vim.api.nvim_win_get_cursor(0))
  local line, start = vim.fn.getline(row), item.textEdit.range.start
  local first = positions.bytes_before(client, start, line)
  local text = item.insertTextFormat == SNIPPET and item.label or item.textEdit.newText
  local rest = vim.tbl_get(item, "data", "rest") or ""
  local last = vim.startswith(line:sub(column + 1), rest) and column + #rest or column
  local is_done = last == column and line:sub(first + 1, last) == text
  if start.line == row - 1 and first <= column and not is_done then
    vim.api.nvim_buf_set_text(0, row - 1, first, row - 1, last, { text })
    vim.api.nvim_win_set_cursor(0, { row, first + #text })
  end
end

return M
