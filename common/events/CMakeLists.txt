irg_add_library(events
  SOURCES key.cpp script_reader.cpp script_writer.cpp
  PUBLIC irg::image irg::text
  PRIVATE fmt::fmt)
