" LeAG, for Vim and Neovim. This follows leag/syntax/scanner.py, which decides what is a tag.

if exists('b:current_syntax')
  finish
endif
let s:cpoptions = &cpoptions
set cpoptions&vim

" The patterns are very magic. Repeats are atomic, so that a match that fails takes linear time.
" A closing bracket is written as a set, which matches even where the text goes on with a combining mark.
let s:break = '\\?\n%([ \t]*\n)@!'
let s:gap = '%(%([ \t]|' . s:break . ')*)@>'
let s:letter = '%([0-9A-Za-z_.@]|-\>@!|[^\x00-\x7f])'
let s:string = '"%(%([^"\\]+|\\.|' . s:break . ')*)@>"'
let s:name = '%(%(' . s:letter . '+|' . s:string . ')@>)'
let s:suffix = ':' . s:gap . '%(Att|LinkTo)' . s:letter . '@!'
let s:in = 'in' . s:letter . '@!'
let s:colour = '#%(%(' . s:in . ')@!' . s:name . ')?'

let s:quoted = '%(\_[ \t[{=#,>])@1<=' . s:string . '%(\_[ \t,}\]>#:;=\\-])@='
let s:inside = '%(%([^][{}<>"\\]+|' . s:quoted . '|"|-@1<=\>|' . s:break . '|\\%([][{}<>\\]|u\{)@!)*)@>'

" In what follows, a space stands for any white space that a tag may hold.
let s:label = '%(' . s:in . ')@!NAME%(%( SUFFIX)*%( ' . s:colour . ')*)@>'
let s:context = '%(#NAME|closing' . s:letter . '@! ' . s:label . '|' . s:label . ')@>'
let s:contexts = s:in . ' ' . s:context . '%(%( , ' . s:context . '%( \=)@!)*)@>'
let s:fields = '%(%( , NAME \= %(NAME? -\> NAME|NAME))*)@>'
let s:substance = s:label . '%( ' . s:contexts . ')?' . s:fields
let s:quoted_ids = ' ID \= NAME -\> NAME []]'
let s:inserts = [
      \ s:substance . ' ;' . s:quoted_ids,
      \ s:in . ' ' . s:context . ' , ID \= NAME []]',
      \ '%(NAME : LinkTo)@=' . s:substance . ' []]',
      \ '%(Att' . s:letter . '@!|NAME%( SUFFIX)+) of' . s:letter . '@! ' . s:context . ' ;',
      \ '%(NAME SUFFIX|' . s:label . ' ' . s:in . ')@=' . s:substance . ' ;',
      \ ]

" The backtracking engine is asked for by name: the other one is slow with atomic repeats.
function! s:Pattern(pattern) abort
  let l:pieces = {' ': s:gap, 'NAME': s:name, 'SUFFIX': s:suffix}
  let l:expanded = substitute(a:pattern, '\C \%(\\t\)\@!\|NAME\|SUFFIX', '\=l:pieces[submatch(0)]', 'g')
  return '/\%#=1\v' . l:expanded . '/'
endfunction

function! s:Part(group, pattern, ...) abort
  execute 'syntax match' a:group 'contained' s:Pattern(a:pattern) join(a:000)
  execute 'syntax cluster leagParts add=' . a:group
endfunction

function! s:Tag(bracket, condition, contains, ...) abort
  execute 'syntax region leagTag matchgroup=leagBracket'
        \ 'start=' . s:Pattern(a:bracket . '%(' . a:condition . ')@=')
        \ 'end=/[]}>]/ contains=@NoSpell,' . a:contains join(a:000)
endfunction

syntax case match
syntax spell toplevel
" A row is known only by the head above it, which may be far up.
execute 'syntax sync linebreaks=10 minlines=' . (search('\[\s*|', 'cnw') ? 300 : 50)

" Of two items that start at one place, the later one wins.
syntax region leagBalanced contained start=/\[/ end=/[]]/ contains=leagEscape,leagTag,leagBalanced,@Spell
execute 'syntax region leagBody contained matchgroup=leagBracket'
      \ 'start=' . s:Pattern(';%(' . s:quoted_ids . ')@!')
      \ 'end=/\ze[]]/ contains=leagEscape,leagTag,leagBalanced,@Spell'
syntax match leagEscape /\\\%([][{}<>\\]\|u{[^][{}]*}\|$\)/

call s:Tag('\[', s:inside . '[}]|#' . s:inside . '[>]', '@leagParts')
call s:Tag('\{', s:inside . '[]]', '@leagParts')
call s:Tag('\<', '#' . s:inside . '[]]', '@leagParts')
for s:insert in s:inserts
  call s:Tag('\[', ' ' . s:insert, '@leagParts,leagBody')
endfor
call s:Tag('\[', ' \|' . s:inside . '[}]', '@leagParts', 'nextgroup=leagRow skipwhite skipnl')

" Brackets and backslashes mean nothing in a row. Only the server knows what the later columns hold, so here
" all their cells look like values. A string hides a bar if it ends its cell, or an attribute in `...`.
let s:cell_string = '"%(%([^"\\]+|\\.)*)@>"%(\s*%([|,]|$))@='
syntax match leagRow contained /\%(^\s*\)\@<=|.*/ contains=@NoSpell,leagCell,leagFirstBar
      \ nextgroup=leagRow skipwhite skipnl
execute 'syntax match leagCell contained /\%#=1\v\|@1<=%(%([|*;= \t])@1<=' . s:cell_string . '|[^|])+/'
syntax match leagFirstBar contained /\%(^\s*\)\@<=|\s*/ nextgroup=leagForm,leagMark
execute 'syntax match leagForm contained /\%#=1\v\s*' . s:cell_string . '[^|]*|[^|]+/'
syntax match leagMark contained /[*;]/ nextgroup=leagForm

call s:Part('leagContext', 'NAME')
call s:Part('leagKeyword', '%(in|of|over|closing)%(\_[ \t"#\\])@=')
call s:Part('leagName', '%([[{]\s*)@9<=%(' . s:in . ')@!NAME')
call s:Part('leagSuffix', 'SUFFIX|Att%( of' . s:letter . '@!)@=')
call s:Part('leagColour', s:colour)
call s:Part('leagKey', 'NAME%( \=)@=')
call s:Part('leagId', 'ID%( \=)@=')
call s:Part('leagKey', '%(\|\s*)@9<=NAME')
call s:Part('leagId', '%(\|\s*)@9<=%(ID|\.\.\.)' . s:letter . '@!')
call s:Part('leagName', '%(\[\s*\|\s*)@9<=NAME|%(\|\s*)@9<=NAME%(#| ' . s:in . ')@=|NAME%( -\>)@=')
call s:Part('leagOperator', '\=|-\>', 'nextgroup=leagValue skipwhite skipnl')
execute 'syntax match leagValue contained' s:Pattern('NAME')

highlight default link leagTag Delimiter
highlight default link leagBracket Delimiter
highlight default link leagOperator Delimiter
highlight default link leagName Function
highlight default link leagContext Type
highlight default link leagColour PreProc
highlight default link leagSuffix Keyword
highlight default link leagKeyword Keyword
highlight default link leagId Keyword
highlight default link leagKey Identifier
highlight default link leagValue String
highlight default link leagBody Comment
highlight default link leagBalanced leagBody
highlight default link leagRow Delimiter
highlight default link leagFirstBar Delimiter
highlight default link leagMark Keyword
highlight default link leagCell String
highlight default leagForm term=bold cterm=bold gui=bold
highlight default link leagEscape SpecialChar

let b:current_syntax = 'leag'
let &cpoptions = s:cpoptions
unlet s:cpoptions
