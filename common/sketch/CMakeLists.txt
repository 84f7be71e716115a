irg_add_library(sketch SOURCES sketch.cpp PUBLIC irg::image glm::glm)

# The half that needs OpenGL and the shell, which a model must not link.
irg_add_library(sketch_gl SOURCES demo.cpp draw_sketch.cpp PUBLIC irg::sketch irg::app)
