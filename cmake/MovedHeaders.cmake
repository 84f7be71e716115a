# Released headers that have moved. Each old name is a generated header that includes the new one.

set(IRG_MOVED_HEADERS ${PROJECT_BINARY_DIR}/moved-headers)

# irg_moved(OLD_FOLDER NEW_FOLDER NAMES... [AFTER HEADER])
function(irg_moved old new)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" AFTER "")
  if(arg_AFTER)
    set(first "#include \"${arg_AFTER}\"\n")
  endif()
  foreach(name IN LISTS arg_UNPARSED_ARGUMENTS)
    file(CONFIGURE OUTPUT ${IRG_MOVED_HEADERS}/${old}/${name}.hpp
         CONTENT "#pragma once\n${first}#include \"${new}/${name}.hpp\"\n")
  endforeach()
endfunction()

irg_moved(app app/overlay answer_panel overlay panel_layer text_layer)
irg_moved(app app/shell program_clock question_browser recording shell shell_options)
irg_moved(app app/window glut_window held_input window_loop)
irg_moved(app events binding)
irg_moved(app system display_probe keyboard_probe offscreen_context)
irg_moved(files system/posix descriptor)
irg_moved(image system all_cores)
irg_moved(orbit drawing gl_pipeline wireframe AFTER app/drawing.hpp)
