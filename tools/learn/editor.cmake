# irg_learn writes this file into .irg, for the CMakeLists.txt of the student's folder.

# The files look for a header in quotes in this folder too.
function(set_week_headers folder)
  set_property(SOURCE ${ARGN} PROPERTY INCLUDE_DIRECTORIES "${CMAKE_SOURCE_DIR}/${folder}")
  set_property(GLOBAL APPEND PROPERTY TASK_FILES ${ARGN})
endfunction()

# A program of these files. Files that the student has added to the week are linked where needed.
function(add_week_program name week)
  add_executable(${name} ${ARGN})
  target_precompile_headers(${name} PRIVATE headers/prelude.hpp)
  file(GLOB_RECURSE own CONFIGURE_DEPENDS RELATIVE "${CMAKE_SOURCE_DIR}" ${week}/*.cpp)
  get_property(known GLOBAL PROPERTY TASK_FILES)
  list(REMOVE_ITEM own ${known})
  if(own)
    add_library(${name}_own STATIC ${own})
    target_include_directories(${name}_own PRIVATE headers/${week})
    target_precompile_headers(${name}_own PRIVATE headers/prelude.hpp)
    target_link_libraries(${name} ${name}_own)
  endif()
endfunction()

