irg_add_library(mesh
  SOURCES obj_reader.cpp obj_statements.cpp object_model.cpp triangulation.cpp
  PUBLIC irg::linalg irg::text glm::glm
  PRIVATE TBB::tbb fmt::fmt)
