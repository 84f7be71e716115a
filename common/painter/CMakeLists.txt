irg_add_library(painter INSTALLED
  TOGETHER painter.cpp
  LINK irg::image irg::system Threads::Threads)
