" :make checks the file, and lists its errors.
let current_compiler = 'intrados'

CompilerSet makeprg=intrados\ check\ %:S
CompilerSet errorformat=%f:%l:%v:\ %trror:\ %m,%f:%l:%v:\ %tarning:\ %m,%-G%.%#
