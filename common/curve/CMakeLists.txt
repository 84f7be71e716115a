irg_add_library(curve SOURCES bezier.cpp PUBLIC glm::glm)
