cmake_minimum_required(VERSION 3.22)
project(irg VERSION 1.0.0 DESCRIPTION "IRG Labs" LANGUAGES C CXX)

option(IRG_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(IRG_FUZZ "Build the libFuzzer targets (Clang only)" OFF)
option(IRG_WERROR "Treat compiler warnings as errors" OFF)

if(WIN32)
  enable_language(RC)
endif()

if(POLICY CMP0219) # or CMake warns at length of a stray backslash in conda-forge's assimp.pc
  cmake_policy(SET CMP0219 NEW)
endif()

include(cmake/Compiler.cmake)
include(cmake/Dependencies.cmake)
include(cmake/OptionalLibraries.cmake)
include(cmake/Kernels.cmake)
include(cmake/MovedHeaders.cmake)
include(cmake/QuickBuilds.cmake)
include(cmake/Targets.cmake)

if(NOT PROJECT_IS_TOP_LEVEL) # FetchContent wants only those parts of the library that it links.
  add_subdirectory(common EXCLUDE_FROM_ALL)
  return()
endif()

add_subdirectory(common)
add_custom_target(programs) # everything that a user runs
irg_add_data(models models)
if(IRG_HAS_GLUT)
  irg_add_subdirectories("lab*")
else()
  irg_add_subdirectories(lab01_math lab05_objtest)
endif()
if(IRG_HAS_CONSOLE)
  irg_add_subdirectories(companions/render)
  irg_add_subdirectories(companions/terminal companions/studio companions/effects companions/outpost
                         companions/shaders)
endif()
if(EMSCRIPTEN)
  add_subdirectory(web)
  return()
elseif(IRG_HAS_WINDOW)
  irg_add_subdirectories("tools/*")
endif()

include(cmake/Install.cmake)

# On by default only where all that they need is installed. Asked for by name, they insist on it.
include(cmake/TestDependencies.cmake)
option(IRG_TESTS "Build the tests" ${IRG_HAS_TESTS})
if(IRG_TESTS AND NOT IRG_HAS_TESTS)
  message(FATAL_ERROR "The tests need more packages. Use `./run test`, or set IRG_TESTS=OFF.")
elseif(IRG_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()

find_package(benchmark QUIET)
if(benchmark_FOUND AND IRG_HAS_TESTS)
  add_subdirectory(bench EXCLUDE_FROM_ALL)
endif()
