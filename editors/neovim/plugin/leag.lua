if vim.g.loaded_leag or vim.fn.has("nvim-0.7") == 0 then
  return
end
vim.g.loaded_leag = true

local group = vim.api.nvim_create_augroup("leag", {})

local function define_colours()
  local colours = { "#d9730d", "#1f9d6b", "#b866d9", "#2f8fe0", "#e0558a", "#9a9412", "#149fa8", "#8a7ff0" }
  local terminal = { 166, 35, 134, 32, 168, 100, 37, 104 }
  for index, colour in ipairs(colours) do
    local look = { fg = colour, ctermfg = terminal[index], default = true }
    vim.api.nvim_set_hl(0, "leagText" .. (index - 1), look)
    -- Semantic tokens came with Neovim 0.9.
    if vim.fn.has("nvim-0.9") == 1 then
      vim.api.nvim_set_hl(0, ("@lsp.mod.graft%d.leag"):format(index - 1), look)
    end
  end
  vim.api.nvim_set_hl(0, "leagFaded", { fg = "#808080", ctermfg = 244, default = true })
end

define_colours()
vim.api.nvim_create_autocmd("ColorScheme", { group = group, callback = define_colours })

vim.api.nvim_create_autocmd("FileType", {
  group = group,
  pattern = { "leag", "seag" },
  callback = function(event)
    require("leag.server").attach(event.buf)
  end,
})

vim.api.nvim_create_autocmd("CompleteDone", {
  group = group,
  callback = function()
    if vim.bo.filetype == "leag" or vim.bo.filetype == "seag" then
      require("leag.typing").after_completion()
    end
  end,
})

local function command(name, action, options)
  vim.api.nvim_create_user_command(name, function(call)
    require("leag.annotating")[action](call)
  end, options)
end

command("LeagAnnotate", "annotate", { nargs = "?", range = true, desc = "Annotate the selection or word" })
command("LeagAnnotateAll", "annotate_all", { nargs = "?", range = true, desc = "Annotate every occurrence" })
command("LeagAdd", "add", {
  nargs = "+",
  desc = "Annotate all lines, sentences or words",
  complete = function(typed)
    return vim.tbl_filter(function(unit)
      return vim.startswith(unit, typed)
    end, require("leag.annotating").UNITS)
  end,
})
command("LeagFixAll", "fix_all", { desc = "Make all safe fixes" })
command("LeagExplain", "explain", { desc = "Open the manual at the diagnostic of this line" })
command("LeagRemove", "remove", { desc = "Remove the annotation at the cursor" })
command("LeagLink", "link", { nargs = "?", desc = "Link the element at the cursor to another" })

vim.api.nvim_create_user_command("LeagHide", function()
  require("leag.hiding").toggle()
end, { desc = "Hide the markup, or show it again" })

for name, backwards in pairs({ LeagNextCell = false, LeagPreviousCell = true }) do
  vim.api.nvim_create_user_command(name, function()
    require("leag.cells").move(backwards)
  end, { desc = ("Go to the %s cell of a table"):format(backwards and "previous" or "next") })
end
