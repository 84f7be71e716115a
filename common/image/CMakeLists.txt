irg_add_library(image
  SOURCES color.cpp image.cpp image_file.cpp
  PUBLIC irg::files
  PRIVATE irg::text PNG::PNG fmt::fmt)
