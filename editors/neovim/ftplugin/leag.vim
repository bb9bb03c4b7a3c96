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
  xnoremap <buffer> <silent> <LocalLeader>a :LeagAnnotate<CR>
  nnoremap <buffer> <silent> <LocalLeader>a :LeagAnnotate<CR>
  let b:undo_ftplugin .= ' | execute "silent! xunmap <buffer> <LocalLeader>a"'
        \ . ' | execute "silent! nunmap <buffer> <LocalLeader>a"'
endif
