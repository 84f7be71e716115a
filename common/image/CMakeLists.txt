irg_add_library(image
  SOURCES color.cpp image.cpp image_file.cpp
  PRIVATE irg::files irg::text PNG::PNG fmt::fmt)
