irg_add_library(painter
  SOURCES painter.cpp
  PUBLIC irg::image Threads::Threads
  PRIVATE TBB::tbb)
