# The fast engines' kernels, which Highway compiles once for each instruction set. Other processors
# than x86 get only their baseline: the kernels keep vectors in structs, which SVE's and RISC-V's cannot be.

set(IRG_KERNELS all CACHE STRING
    "The x86 kernels beside the baseline: all, native (this processor's best), AVX3, AVX2 or SSE4")

set(irg_kernels HWY_${IRG_KERNELS})
if(IRG_KERNELS STREQUAL "all")
  set(irg_kernels "HWY_AVX3|HWY_AVX2|HWY_SSE4")
elseif(IRG_KERNELS STREQUAL "native")
  file(WRITE ${PROJECT_BINARY_DIR}/empty.cpp "")
  execute_process(COMMAND ${CMAKE_CXX_COMPILER} -march=native -dM -E ${PROJECT_BINARY_DIR}/empty.cpp
                  OUTPUT_VARIABLE macros ERROR_QUIET)
  if(macros MATCHES "define __AVX512BW__")
    set(irg_kernels HWY_AVX3)
  elseif(macros MATCHES "define __AVX2__")
    set(irg_kernels HWY_AVX2)
  else()
    set(irg_kernels HWY_SSE4)
  endif()
elseif(NOT IRG_KERNELS MATCHES "^(AVX3|AVX2|SSE4)$")
  message(FATAL_ERROR "IRG_KERNELS is ${IRG_KERNELS}; expected all, native, AVX3, AVX2 or SSE4.")
endif()

# irg_add_kernels(TARGET FILES...). Highway includes each file again, by its path from the top folder.
function(irg_add_kernels target)
  target_compile_definitions(${target} PUBLIC IRG_HAS_HIGHWAY=$<BOOL:${IRG_HAS_HIGHWAY}>)
  if(NOT IRG_HAS_HIGHWAY)
    return()
  endif()
  target_sources(${target} PRIVATE ${ARGN})
  target_link_libraries(${target} PRIVATE PkgConfig::hwy)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
  set_source_files_properties(${ARGN} PROPERTIES
    COMPILE_DEFINITIONS "HWY_DISABLED_TARGETS=(~(${irg_kernels}|HWY_BASELINE_TARGETS))")
endfunction()
