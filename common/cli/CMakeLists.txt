irg_add_library(cli
  SOURCES command_line.cpp console_input.cpp guarded_main.cpp option.cpp
  PUBLIC irg::text
  PRIVATE $<BUILD_INTERFACE:CLI11::CLI11> fmt::fmt)
target_compile_definitions(irg_cli PRIVATE IRG_VERSION="${PROJECT_VERSION}")
