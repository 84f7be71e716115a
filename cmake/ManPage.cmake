# Turns a program's --help into its man page, so that the two cannot drift apart.
#   cmake -DPROGRAM=path -DPAGE=path -DVERSION=1.0 -P ManPage.cmake

# Sets `variable` to the help of the program, or of the subcommand that follows, with roff's own
# characters escaped.
function(read_help variable)
  execute_process(COMMAND ${PROGRAM} ${ARGN} --help OUTPUT_VARIABLE help COMMAND_ERROR_IS_FATAL ANY)
  string(REPLACE "\\" "\\e" help "${help}")
  string(REPLACE "'" "\\(aq" help "${help}")
  string(REPLACE "-" "\\-" help "${help}")
  string(REPLACE "\n." "\n\\&." help "${help}")
  set(${variable} "${help}" PARENT_SCOPE)
endfunction()

# Appends a help page to `page`, with its headings as `heading`: .SH or .SS.
function(append_help help heading)
  string(REGEX REPLACE "\nUsage: ([^\n]*)" "\n${heading} Synopsis\n\\1" help "${help}")
  string(REGEX REPLACE "\n([A-Z][^\n]*):\n" "\n${heading} \"\\1\"\n" help "${help}")
  # A row is a term, then its text after two spaces or on the next line.
  string(REGEX REPLACE "\n                        " "  " help "${help}")
  string(REGEX REPLACE "\n  ([^ \n]+( [^ \n]+)*)  +([A-Za-z][^\n]*)" "\n.TP\n\\\\fB\\1\\\\fR\n\\3" help "${help}")
  string(REPLACE "\n  " "\n.br\n" help "${help}")
  string(REPLACE "\n\n." "\n." help "${help}")
  string(REPLACE "\n\n" "\n.PP\n" help "${help}")
  set(page "${page}${help}" PARENT_SCOPE)
endfunction()

cmake_path(GET PROGRAM FILENAME name)
string(TOUPPER ${name} title)
read_help(help)

set(subcommands "")
if(help MATCHES "^Subcommands[^\n]*((\n  [^\n]*)+)\n\n(.*)")
  set(help "${CMAKE_MATCH_3}")
  string(REGEX MATCHALL "\n  [a-z]+" subcommands "${CMAKE_MATCH_1}")
  list(TRANSFORM subcommands STRIP)
endif()

set(page ".\\\" -*- coding: utf-8 -*-\n.TH ${title} 1 \"\" \"IRG Labs ${VERSION}\"\n")
string(APPEND page ".SH NAME\n${name} \\- ")
if(subcommands)
  list(JOIN subcommands ", " names)
  string(APPEND page "${names} (the first is the default)\n")
  foreach(subcommand IN LISTS subcommands)
    read_help(help ${subcommand})
    append_help(".SH \"${name} ${subcommand}\"\n${help}" .SS)
  endforeach()
else()
  append_help("${help}" .SH)
endif()
string(APPEND page ".SH \"See also\"\nThe README and docs in share/doc/irg\\-labs.\n")
file(WRITE ${PAGE} "${page}")
