irg_add_library(linalg
  SOURCES abstract_matrix.cpp abstract_vector.cpp elimination.cpp irg.cpp matrix.cpp vector.cpp
          views.cpp
  PUBLIC glm::glm
  PRIVATE irg::text fmt::fmt)
