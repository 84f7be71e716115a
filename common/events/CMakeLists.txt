irg_add_library(events INSTALLED LIGHTLY_OPTIMISED
  TOGETHER binding.cpp key.cpp key_table.cpp script_reader.cpp script_writer.cpp
  LINK irg::image irg::text)
