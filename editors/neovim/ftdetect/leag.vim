autocmd BufRead,BufNewFile *.leag,*.LEAG setlocal filetype=leag
autocmd BufRead,BufNewFile *.seag,*.SEAG setlocal filetype=seag
