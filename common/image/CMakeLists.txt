irg_add_library(image INSTALLED
  TOGETHER difference.cpp image_file.cpp png.cpp
  LINK course::image irg::files
  PRIVATE irg::text ZLIB::ZLIB)
# At -O2, GCC leaves the loop of the filter byte by byte.
target_compile_options(irg_image PRIVATE -ftree-vectorize)
