irg_add_model(lab10_model
  SOURCES camera.cpp cutoff.cpp model.cpp patch.cpp phong.cpp render.cpp sphere.cpp tracer.cpp
          extras/sampling.cpp
          reader/object_reader.cpp reader/scene_reader.cpp reader/statement.cpp
  LINK irg::files irg::painter irg::text glm::glm)
irg_add_program(lab10_raytrace SOURCES main.cpp LINK lab10_model irg::app)
