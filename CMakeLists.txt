cmake_minimum_required(VERSION 3.22)
project(irg VERSION 1.0.0 DESCRIPTION "IRG Labs" LANGUAGES C CXX)

option(IRG_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(IRG_FUZZ "Build the libFuzzer targets (Clang only)" OFF)
option(IRG_WERROR "Treat compiler warnings as errors" OFF)
option(IRG_TESTS "Build the tests and benchmarks" ON)

include(cmake/Compiler.cmake)
include(cmake/Dependencies.cmake)
include(cmake/Targets.cmake)

add_subdirectory(common)
add_subdirectory(models)
irg_add_subdirectories("lab*")
add_subdirectory(check)

if(IRG_TESTS)
  enable_testing()
  add_subdirectory(tests)
  add_subdirectory(bench)
endif()
