# fish completion for intrados

function __intrados_runs
    set -l words (commandline -opc)
    contains -- "$words[2]" $argv
end

set -l formats text markdown html docx latex pdf json

complete -c intrados -s h -l help -d 'Show the help'
complete -c intrados -n __fish_use_subcommand -l version -d 'Show the version'
complete -c intrados -n __fish_use_subcommand -l notices -d 'Show the licences of its libraries'
complete -c intrados -n __fish_use_subcommand -f -a solve -d 'Write the worked solution'
complete -c intrados -n __fish_use_subcommand -f -a check -d 'Run the expect lines'
complete -c intrados -n __fish_use_subcommand -f -a homework -d 'Make a sheet for each student'
complete -c intrados -n __fish_use_subcommand -f -a mark -d 'Mark the answers of a class'
complete -c intrados -n __fish_use_subcommand -f -a new -d 'Print a starter file'
complete -c intrados -n __fish_use_subcommand -f -a examples -d 'List or print the examples'
complete -c intrados -n __fish_use_subcommand -f -a lsp -d 'Serve an editor'

complete -c intrados -n '__intrados_runs solve check homework' -l seed -x -d 'Fixes the draws'

complete -c intrados -n '__intrados_runs solve' -l format -x -a "$formats" -d 'Of the report'
complete -c intrados -n '__intrados_runs solve' -s o -l output -r -d 'Write to this file'
complete -c intrados -n '__intrados_runs solve' -l detail -x -a 'brief normal full' -d 'How much to explain'
complete -c intrados -n '__intrados_runs solve homework' -l language -x -a 'en de es zh' -d 'The language of the report'
complete -c intrados -n '__intrados_runs solve' -l answers-only -d 'Only the answers'
complete -c intrados -n '__intrados_runs solve' -l problem-only -d 'Only the problem'
complete -c intrados -n '__intrados_runs solve' -l watch -d 'Solve again on each save'

complete -c intrados -n '__intrados_runs check' -l junit -r -d 'Also write JUnit XML'

complete -c intrados -n '__intrados_runs homework' -l count -x -d 'Number the students'
complete -c intrados -n '__intrados_runs homework' -l roster -r -d 'The class, as CSV or xlsx'
complete -c intrados -n '__intrados_runs homework' -s o -l out -x -a '(__fish_complete_directories)' -d 'The folder to write into'
complete -c intrados -n '__intrados_runs homework' -l format -x -a "$formats moodle scorm" -d 'Of the sheets'
complete -c intrados -n '__intrados_runs homework' -l jobs -x -d 'How many threads to use'
complete -c intrados -n '__intrados_runs homework' -l force -d 'Update the set in that folder'
complete -c intrados -n '__intrados_runs homework' -l part-size -x -d 'Of a Moodle file, in MB'
complete -c intrados -n '__intrados_runs homework' -l tries -x -d 'At each question of a SCORM package'
complete -c intrados -n '__intrados_runs homework' -l hint-cost -x -d 'What a hint takes off its question'
complete -c intrados -n '__intrados_runs homework' -l solution -x -a 'never after always' -d 'When the solution opens'
complete -c intrados -n '__intrados_runs homework' -l page -r -d 'The index.html of Intrados'
complete -c intrados -n '__intrados_runs mark' -l gradebook -r -d 'Also write each total'
complete -c intrados -n '__intrados_runs mark' -l column -x -d 'The title in the gradebook'
complete -c intrados -n '__intrados_runs mark' -l points -x -d 'What full marks come to'
complete -c intrados -n '__intrados_runs homework mark' -l read -x -d 'What a column holds'
complete -c intrados -n '__intrados_runs homework mark' -l tolerance -x -d 'How far off an answer may be'

complete -c intrados -n '__intrados_runs lsp' -f -l stdio -d 'Talk on standard input and output'
complete -c intrados -n '__intrados_runs new' -f -a 'cable fixed frame homework moving symbolic three-hinged two-hinged'
complete -c intrados -n '__intrados_runs examples' -f -a '(intrados examples | string replace -r " +" \t)'
