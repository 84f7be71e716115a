# Under the sanitizers, Clang spends more than half of its time on the same library headers, so there
# they are compiled once. No other build has this, which keeps each file's own includes complete.

set(IRG_PRECOMPILES OFF)
if(IRG_SANITIZE AND CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
  set(IRG_PRECOMPILES ON)
endif()

# irg_add_precompiled(NAME HEADERS...) compiles the usual headers, and these too.
function(irg_add_precompiled name)
  if(IRG_PRECOMPILES)
    file(CONFIGURE OUTPUT ${name}.cpp CONTENT "")
    add_library(${name} OBJECT ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
    target_link_libraries(${name} PRIVATE fmt::fmt glm::glm)
    target_precompile_headers(${name} PRIVATE
      <algorithm> <array> <chrono> <cmath> <filesystem> <functional> <iostream> <map> <memory>
      <optional> <set> <span> <sstream> <string> <variant> <vector> <fmt/core.h> <glm/glm.hpp> ${ARGN})
  endif()
endfunction()

function(irg_use_precompiled target name)
  if(IRG_PRECOMPILES)
    target_precompile_headers(${target} REUSE_FROM ${name})
  endif()
endfunction()

irg_add_precompiled(irg_headers)
