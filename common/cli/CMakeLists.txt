irg_add_library(cli INSTALLED LIGHTLY_OPTIMISED
  TOGETHER command_line.cpp console_input.cpp guarded_main.cpp option.cpp
  LINK irg::text
  PRIVATE $<BUILD_INTERFACE:CLI11::CLI11>)
target_compile_definitions(irg_cli PRIVATE IRG_VERSION="${PROJECT_VERSION}")
# CLI11 takes longer to optimise than any two other libraries, and runs for microseconds.
set_source_files_properties(command_line.cpp PROPERTIES
  COMPILE_OPTIONS -O0 SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON)
