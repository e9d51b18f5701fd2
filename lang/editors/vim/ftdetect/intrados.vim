autocmd BufRead,BufNewFile *.arch set filetype=intrados
