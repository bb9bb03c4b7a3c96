" SeAG, for Vim and Neovim. This follows grammar/seag.lark.

if exists('b:current_syntax')
  finish
endif

let s:letter = '%([0-9A-Za-z_.@]|-\>@!|[^\x00-\x7f])'
let s:name = '%(' . s:letter . '+|"%([^"\\]|\\.)*")'

syntax case match
" Of two items that start at one place, the later one wins.
execute 'syntax match seagName /\v' . s:name . '/'
execute 'syntax match seagRule /\v^' . s:name . '/'
execute 'syntax match seagRule contained /\v' . s:name . '/'
execute 'syntax match seagKeyword /\v%(^root|text|tiled)%(:|' . s:letter . ')@!/'
execute 'syntax match seagKeyword /\v^Att\s+of' . s:letter . '@!/ nextgroup=seagRule skipwhite'
" The `of` in `type of lg`.
execute 'syntax match seagKeyword /\v%(^' . s:name . '%(\<speaker\>)?%(:Att)?\s+)@<=of' . s:letter . '@!/ nextgroup=seagRule skipwhite'
syntax match seagSuffix /:\%(Att\|LinkTo\)\>\|<speaker>/
syntax match seagOperator /->\|[=,|&?*+]/
syntax match seagValue /'\%([^'\\]\|\\.\)*'/
syntax match seagPattern +/\%([^/\\]\|\\.\)\{1,}/+
syntax match seagComment +//.*+ contains=@Spell

highlight default link seagName Type
highlight default link seagRule Function
highlight default link seagKeyword Keyword
highlight default link seagSuffix Keyword
highlight default link seagOperator Operator
highlight default link seagValue String
highlight default link seagPattern String
highlight default link seagComment Comment

let b:current_syntax = 'seag'
