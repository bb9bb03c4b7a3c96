-- Hides the markup, and shows the annotated text in colour. The server says what is which.

local positions = require("leag.positions")
local server = require("leag.server")

local M = {}

local PAUSE_MS = 100
--- So many lines above and below the window are made ready to be scrolled to.
local MARGIN = 150
local CAN_HIDE_LINES = vim.fn.has("nvim-0.11") == 1

--- Neovim itself shows the markup of the cursor's line. Ranges of several lines are drawn apart from the rest,
--- since they come and go as the cursor moves.
local ON_ONE_LINE = vim.api.nvim_create_namespace("leag_hidden")
local ON_SEVERAL = vim.api.nvim_create_namespace("leag_hidden_lines")

--- For each buffer that is hidden: the `options` to restore, the lines `first` to `last` that are drawn, as
--- of the change `tick`, their `long` ranges, and the number of the latest `request`.
local states = {}

local function line_of(buffer, row)
  return vim.api.nvim_buf_get_lines(buffer, row, row + 1, false)[1] or ""
end

--- The row and the byte columns of each line's part of a range, and whether that is all the line.
local function parts(client, buffer, range)
  local found = {}
  for row = range.start.line, range["end"].line do
    local line = line_of(buffer, row)
    local first = row == range.start.line and positions.bytes_before(client, range.start, line) or 0
    local last = row == range["end"].line and positions.bytes_before(client, range["end"], line) or #line
    if first < last then
      table.insert(found, { row = row, first = first, last = last, is_whole = last - first == #line })
    end
  end
  return found
end

local function mark(buffer, namespace, part, options)
  options.end_col = part.last
  vim.api.nvim_buf_set_extmark(buffer, namespace, part.row, part.first, options)
end

--- A table is shown whole while the cursor is in it, or in the line that it describes.
local function draw_long(buffer, state)
  vim.api.nvim_buf_clear_namespace(buffer, ON_SEVERAL, 0, -1)
  local cursor = vim.fn.line(".") - 1
  for _, range in ipairs(state.long) do
    local is_at_cursor = range[1].row <= cursor and cursor <= range[#range].row
    for _, part in ipairs(is_at_cursor and {} or range) do
      if not part.is_whole then
        mark(buffer, ON_SEVERAL, part, { conceal = "" })
      elseif CAN_HIDE_LINES then
        mark(buffer, ON_SEVERAL, part, { conceal_lines = "" })
      else
        -- A hidden line would leave an empty one, so it fades instead.
        mark(buffer, ON_SEVERAL, part, { hl_group = "leagFaded" })
      end
    end
  end
end

--- Hidden tags still take room where a line wraps. So if all the text fits, lines are better not wrapped.
local function choose_wrapping(buffer, state, hidden_widths)
  local room = vim.fn.winwidth(0) - vim.fn.getwininfo(vim.fn.win_getid())[1].textoff
  for row = state.first, state.last do
    if vim.fn.strdisplaywidth(line_of(buffer, row)) - (hidden_widths[row] or 0) > room then
      return
    end
  end
  vim.cmd("setlocal nowrap")
end

local function draw(client, buffer, state, answer)
  local is_first, hidden_widths = state.long == nil, {}
  vim.api.nvim_buf_clear_namespace(buffer, ON_ONE_LINE, 0, -1)
  state.long = {}
  for _, range in ipairs(answer.hidden) do
    local found = parts(client, buffer, range)
    if #found == 1 and not found[1].is_whole then
      mark(buffer, ON_ONE_LINE, found[1], { conceal = "" })
    elseif #found > 0 then
      table.insert(state.long, found)
    end
    for _, part in ipairs(is_first and found or {}) do
      local width = vim.fn.strdisplaywidth(line_of(buffer, part.row):sub(part.first + 1, part.last))
      hidden_widths[part.row] = (hidden_widths[part.row] or 0) + width
    end
  end
  for number, ranges in ipairs(answer.colours) do
    for _, range in ipairs(ranges) do
      for _, part in ipairs(parts(client, buffer, range)) do
        mark(buffer, ON_ONE_LINE, part, { hl_group = "leagText" .. (number - 1) })
      end
    end
  end
  draw_long(buffer, state)
  if is_first then
    choose_wrapping(buffer, state, hidden_widths)
  end
end

local function fetch(buffer, state)
  local client, tick = server.find(buffer), vim.api.nvim_buf_get_changedtick(buffer)
  if not client then
    return
  end
  local first = math.max(vim.fn.line("w0") - 1 - MARGIN, 0)
  local last = math.min(vim.fn.line("w$") + MARGIN, vim.fn.line("$")) - 1
  local range = { start = { line = first, character = 0 }, ["end"] = { line = last + 1, character = 0 } }
  server.execute_later(client, buffer, "leag.plainText", { range = range }, function(answer)
    local is_wanted = states[buffer] == state and vim.api.nvim_get_current_buf() == buffer
    if answer and is_wanted and vim.api.nvim_buf_get_changedtick(buffer) == tick then
      state.first, state.last, state.tick = first, last, tick
      draw(client, buffer, state, answer)
    end
  end)
end

local function update(buffer, state)
  local is_current = state.tick == vim.api.nvim_buf_get_changedtick(buffer)
  if is_current then
    draw_long(buffer, state)
  end
  if is_current and state.first < vim.fn.line("w0") and vim.fn.line("w$") <= state.last + 1 then
    return
  end
  local request = state.request + 1
  state.request = request
  vim.defer_fn(function()
    if states[buffer] == state and state.request == request and vim.api.nvim_get_current_buf() == buffer then
      fetch(buffer, state)
    end
  end, PAUSE_MS)
end

local function group_of(buffer)
  return vim.api.nvim_create_augroup("leag_hiding_" .. buffer, { clear = true })
end

local function hide(buffer)
  local options = { conceallevel = vim.wo.conceallevel, concealcursor = vim.wo.concealcursor, wrap = vim.wo.wrap }
  local state = { options = options, request = 0 }
  states[buffer] = state
  vim.cmd("setlocal conceallevel=3 concealcursor=")
  local events = { "BufEnter", "CursorMoved", "CursorMovedI", "TextChanged", "TextChangedI", "WinScrolled" }
  vim.api.nvim_create_autocmd(events, {
    group = group_of(buffer),
    buffer = buffer,
    callback = function()
      if vim.api.nvim_get_current_buf() == buffer then
        update(buffer, state)
      end
    end,
  })
  fetch(buffer, state)
end

local function show(buffer)
  for option, value in pairs(states[buffer].options) do
    vim.opt_local[option] = value
  end
  states[buffer] = nil
  vim.api.nvim_del_augroup_by_id(group_of(buffer))
  vim.api.nvim_buf_clear_namespace(buffer, ON_ONE_LINE, 0, -1)
  vim.api.nvim_buf_clear_namespace(buffer, ON_SEVERAL, 0, -1)
end

function M.toggle()
  local buffer = vim.api.nvim_get_current_buf()
  if states[buffer] then
    show(buffer)
  elseif vim.bo.filetype == "leag" and server.client(buffer) then
    hide(buffer)
  end
end

return M
