" For each file of the job, the syntax group of each character.

let g:leag_autostart = v:false

function! s:Groups(line) abort
  let [l:groups, l:column] = [[], 1]
  for l:character in map(str2list(getline(a:line)), 'nr2char(v:val)')
    call add(l:groups, synIDattr(synID(a:line, l:column, 1), 'name'))
    let l:column += len(l:character)
  endfor
  return l:groups
endfunction

try
  filetype plugin on
  syntax on
  let s:result = []
  for s:file in json_decode(join(readfile('job.json')))
    execute 'silent edit' fnameescape(s:file)
    call add(s:result, map(range(1, line('$')), 's:Groups(v:val)'))
  endfor
  call writefile([json_encode(s:result)], 'result.json')
catch
  verbose echo v:throwpoint v:exception
  cquit
endtry
qall!
