if exists('b:did_ftplugin')
  finish
endif
let b:did_ftplugin = 1

" A line break is part of the text, so long lines wrap on the screen only. LeAG has no comment lines.
setlocal linebreak formatoptions-=t comments= commentstring=
" Tags make lines long, and highlighting would stop at column 3000.
setlocal synmaxcol=10000
let b:undo_ftplugin = 'setlocal linebreak< formatoptions< comments< commentstring< synmaxcol<'

if has('nvim-0.7') && !exists('g:no_plugin_maps') && !exists('g:no_leag_maps')
  function! s:Map(mode, keys, action) abort
    execute printf('%snoremap <buffer> <silent> %s %s', a:mode, a:keys, a:action)
    let b:undo_ftplugin .= printf(' | execute "silent! %sunmap <buffer> %s"', a:mode, a:keys)
  endfunction

  for s:mode in ['x', 'n']
    call s:Map(s:mode, '<LocalLeader>a', ':LeagAnnotate<CR>')
    call s:Map(s:mode, '<LocalLeader>A', ':LeagAnnotateAll<CR>')
  endfor
  call s:Map('n', '<LocalLeader>h', '<Cmd>LeagHide<CR>')
  for s:bracket in ['}', '>', '{', ']']
    call s:Map('i', s:bracket, printf('%s<Cmd>lua require("leag.typing").after_bracket("%s")<CR>', s:bracket, s:bracket))
  endfor

  " Only a line that looks like a row or a head is worth a question to the server.
  function! s:Tab(key) abort
    if pumvisible() || getline('.') !~# '^\s*|\|\[\s*|'
      return a:key ==# 'Tab' ? "\<Tab>" : "\<S-Tab>"
    endif
    return "\<Cmd>lua require('leag.cells').press('" . a:key . "')\<CR>"
  endfunction

  for s:mode in ['i', 'n']
    for s:key in ['Tab', 'S-Tab']
      execute printf('%snoremap <buffer> <expr> <%s> <SID>Tab("%s")', s:mode, s:key, s:key)
      let b:undo_ftplugin .= printf(' | execute "silent! %sunmap <buffer> <%s>"', s:mode, s:key)
    endfor
  endfor
endif
