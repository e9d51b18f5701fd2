# bash completion for intrados

_intrados_words() {
  mapfile -t COMPREPLY < <(compgen -W "$1" -- "$2")
}

# Folders, and the files with this extension; with no extension, folders alone.
_intrados_paths() {
  compopt -o filenames 2>/dev/null
  mapfile -t COMPREPLY < <(
    compgen -d -- "$2"
    [[ -z $1 ]] || compgen -f -X "!*$1" -- "$2"
  )
}

_intrados() {
  local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
  local command=${COMP_WORDS[1]} formats='text markdown html docx latex pdf json' options
  COMPREPLY=()
  if ((COMP_CWORD == 1)); then
    _intrados_words 'solve check homework mark new examples lsp --help --version --notices' "$word"
    return
  fi
  case $command in
  solve) options='--format --output --seed --detail --language --answers-only --problem-only --watch' ;;
  check) options='--junit --seed' ;;
  homework) options='--count --roster --read --seed --language --out --format --tolerance --part-size --tries --hint-cost --solution --page --jobs --force' ;;
  lsp) options='--stdio' ;;
  mark) options='--tolerance --gradebook --column --points --read' ;;
  esac
  case $command:$previous:$word in
  solve:--format:*) _intrados_words "$formats" "$word" ;;
  solve:--detail:*) _intrados_words "brief normal full" "$word" ;;
  *:--language:*) _intrados_words "en de es zh" "$word" ;;
  homework:--format:*) _intrados_words "$formats moodle scorm" "$word" ;;
  homework:--solution:*) _intrados_words "never after always" "$word" ;;
  homework:--page:*) _intrados_paths '.html' "$word" ;;
  *:--seed:* | *:--count:* | *:--jobs:* | *:--tolerance:* | *:--part-size:* | *:--tries:* | *:--hint-cost:* | *:--column:* | *:--points:* | *:--read:*) ;;
  homework:-o:* | homework:--out:*) _intrados_paths '' "$word" ;;
  *:-o:* | *:--output:* | *:--junit:* | *:--gradebook:*) _intrados_paths '?' "$word" ;;
  *:*:-*) _intrados_words "$options --help" "$word" ;;
  *:--roster:* | mark:*) _intrados_paths '.[cx][sl][vs]*' "$word" ;;
  new:*) _intrados_words 'cable fixed frame homework moving symbolic three-hinged two-hinged' "$word" ;;
  examples:*) _intrados_words "$("${COMP_WORDS[0]}" examples 2>/dev/null | cut -d ' ' -f 1)" "$word" ;;
  *) _intrados_paths .arch "$word" ;;
  esac
}

complete -F _intrados intrados
