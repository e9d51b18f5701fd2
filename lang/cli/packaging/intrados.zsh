#compdef intrados

local formats='text markdown html docx latex pdf json'
local -a options=('(- *)'{-h,--help}'[show the help]')

if ((CURRENT == 2)); then
  _arguments $options '(- *)--version[show the version]' \
    '(- *)--notices[show the licences of its libraries]' '1:command:((
    solve\:"write the worked solution"
    check\:"run the expect lines"
    homework\:"make a sheet for each student"
    mark\:"mark the answers of a class"
    new\:"print a starter file"
    examples\:"list or print the built-in examples"
    lsp\:"serve an editor"))'
  return
fi

case $words[2] in
solve) options+=(
  "--format[the format of the report]:format:($formats)"
  '(-o --output)'{-o,--output}'[write to this file]:file:_files'
  '--seed[which draw to solve]:seed:'
  '--detail[how much to explain]:level:(brief normal full)'
  '--language[the language of the report]:code:(en de es zh)'
  '(--problem-only)--answers-only[leave out the problem and the working]'
  '(--answers-only)--problem-only[leave out the working and the answers]'
  '--watch[solve again on each save]'
  ':problem file:_files -g "*.arch"') ;;
check) options+=(
  '--junit[also write JUnit XML]:file:_files'
  '--seed[which draws to try]:seed:'
  '*:problem file or folder:_files -g "*.arch"') ;;
homework) options+=(
  '(--roster)--count[number the students]:students:'
  '(--count)--roster[the class]:roster:_files -g "*.(csv|xlsx)"'
  '--seed[fixes the draws]:seed:'
  '--language[the language of the report]:code:(en de es zh)'
  '(-o --out)'{-o,--out}'[the folder to write into]:folder:_files -/'
  "--format[the format of the sheets]:format:($formats moodle scorm)"
  '*--read[what a column holds]:column=what:'
  '--tolerance[how far off a right answer may be]:percent:'
  '--part-size[of a Moodle file]:megabytes:'
  '--tries[at each question of a SCORM package]:tries:'
  '--hint-cost[what a hint takes off its question]:percent:'
  '--solution[when the solution opens]:when:(never after always)'
  '--page[the index.html of Intrados]:file:_files -g "*.html"'
  '--jobs[how many threads to use]:threads:'
  '--force[update the set in that folder]'
  ':problem file:_files -g "*.arch"') ;;
mark) options+=(
  '--tolerance[how far off a right answer may be]:percent:'
  '--gradebook[also write each total]:file:_files'
  '--column[the title in the gradebook]:title:'
  '--points[what full marks come to]:points:'
  '*--read[what a column holds]:column=what:'
  ':homework folder:_files -/'
  ':answers:_files -g "*.(csv|xlsx)"') ;;
new) options+=(':topic:(cable fixed frame homework moving symbolic three-hinged two-hinged)') ;;
examples) options+=(":example:($($words[1] examples 2>/dev/null | cut -d ' ' -f 1))") ;;
lsp) options+=('--stdio[talk on standard input and output]') ;;
esac
shift words
((CURRENT--))
_arguments $options
