# A compiler spends most of its time on the same library headers and templates, so they are compiled
# as seldom as may be. The linter's build turns this off, which keeps each file's own includes complete.

option(IRG_QUICK_BUILD "Precompile the library headers, and compile neighbouring files together" ON)
if(NOT IRG_QUICK_BUILD)
  set(CMAKE_DISABLE_PRECOMPILE_HEADERS ON)
endif()

# irg_add_precompiled(NAME HEADERS...) compiles GLM, the usual standard headers, and these too.
function(irg_add_precompiled name)
  file(CONFIGURE OUTPUT ${name}.cpp CONTENT "")
  add_library(${name} OBJECT EXCLUDE_FROM_ALL ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
  target_link_libraries(${name} PRIVATE glm::glm)
  target_precompile_headers(${name} PRIVATE
    <algorithm> <array> <cmath> <memory> <ostream> <string> <vector> <glm/glm.hpp> ${ARGN})
endfunction()

function(irg_use_precompiled target name)
  if(NOT CMAKE_DISABLE_PRECOMPILE_HEADERS)
    get_target_property(libraries ${name} LINK_LIBRARIES)
    list(TRANSFORM libraries REPLACE ".+" "$<BUILD_INTERFACE:\\0>")
    target_link_libraries(${target} PRIVATE ${libraries})
    target_precompile_headers(${target} REUSE_FROM ${name})
  endif()
endfunction()

# irg_compile_together(TARGET GROUP FILES...) compiles the files of one group as one.
function(irg_compile_together target group)
  set_source_files_properties(${ARGN} PROPERTIES UNITY_GROUP ${group})
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${IRG_QUICK_BUILD} UNITY_BUILD_MODE GROUP)
endfunction()

# For code in which nobody waits: this takes a third off the compiler's time.
set(IRG_LIGHTLY_OPTIMISED $<$<CONFIG:Release>:-Og>)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13)
  set(IRG_LIGHTLY_OPTIMISED "") # it would refuse the precompiled headers, which save more
endif()

irg_add_precompiled(course_headers)
if(IRG_HAS_SHELL)
  set(IRG_SHELL_HEADERS <chrono> <filesystem> <functional> <iostream> <map> <optional> <set> <span>
                        <sstream> <variant> <fmt/format.h>)
  irg_add_precompiled(irg_headers ${IRG_SHELL_HEADERS})
  target_link_libraries(irg_headers PRIVATE fmt::fmt)
endif()
