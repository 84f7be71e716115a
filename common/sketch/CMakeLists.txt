irg_add_library(sketch TOGETHER sketch.cpp LINK irg::image glm::glm)

# The half that needs OpenGL and the shell, which a model must not link.
irg_add_library(sketch_gl LIGHTLY_OPTIMISED TOGETHER demo.cpp draw_sketch.cpp LINK irg::sketch irg::app)
