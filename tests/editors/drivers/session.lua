-- Opens each file of the job, with the real server, and acts as a user would.

local function wait_for(what, condition)
  assert(vim.wait(60000, condition, 20), "timed out waiting for " .. what)
end

local function text()
  return table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), "\n")
end

local function is_served()
  local clients = vim.lsp.get_clients and vim.lsp.get_clients({ bufnr = 0 }) or vim.lsp.buf_get_clients(0)
  local _, client = next(clients)
  return client and client.initialized
end

local function diagnostics()
  wait_for("a diagnostic", function()
    return #vim.diagnostic.get(0) > 0
  end)
  return vim.tbl_map(function(found)
    local lines = vim.api.nvim_buf_get_text(0, found.lnum, found.col, found.end_lnum, found.end_col, {})
    return table.concat(lines, "\n")
  end, vim.diagnostic.get(0))
end

local KEYS = { annotate = "\\a", remove = ":LeagRemove\r", link = ":LeagLink\r" }

--- Picks the first item that holds the next answer. If none does, it takes the last, and types the answer.
local function answer_with(answers)
  vim.ui.select = function(items, options, choose)
    for index, item in ipairs(items) do
      if options.format_item(item):find(answers[1], 1, true) then
        table.remove(answers, 1)
        return choose(item, index)
      end
    end
    choose(items[#items], #items)
  end
  vim.ui.input = function(_, confirm)
    confirm(table.remove(answers, 1))
  end
end

local function edit(case)
  local before = text()
  assert(vim.fn.search("\\V" .. case.at, "cw") > 0)
  answer_with(case.answers)
  local selection = case.select and ("v" .. ("l"):rep(vim.fn.strchars(case.at, 1) - 1)) or ""
  vim.api.nvim_feedkeys(selection .. KEYS[case.action], "x", false)
  wait_for("the edit of " .. case.file, function()
    return text() ~= before
  end)
  return text()
end

--- The answers are keys and text, which are typed in one go.
local function type_keys(case)
  assert(vim.fn.search("\\V" .. case.at, "cw") > 0)
  local names = { TAB = "<Tab>", ["S-TAB"] = "<S-Tab>" }
  local keys = vim.tbl_map(function(answer)
    return names[answer] or answer
  end, case.answers)
  local typed = vim.api.nvim_replace_termcodes("i" .. table.concat(keys), true, false, true)
  vim.api.nvim_feedkeys(typed, "tx", false)
  return text()
end

local ACTIONS = { diagnose = diagnostics, type = type_keys }

local succeeded, failure = pcall(function()
  local results = {}
  for _, case in ipairs(vim.fn.json_decode(vim.fn.readfile("job.json"))) do
    vim.cmd("silent hide edit " .. vim.fn.fnameescape(case.file))
    wait_for("the server", is_served)
    results[case.file] = (ACTIONS[case.action] or edit)(case)
  end
  vim.fn.writefile({ vim.fn.json_encode(results) }, "result.json")
end)
if not succeeded then
  io.stderr:write(failure)
end
vim.cmd(succeeded and "qall!" or "cquit")
