irg_add_library(files INSTALLED LIGHTLY_OPTIMISED
  TOGETHER data_path.cpp file_bytes.cpp huge_pages.cpp interruption.cpp
           scratch_folder.cpp this_program.cpp whole_file.cpp
  LINK irg::system)
