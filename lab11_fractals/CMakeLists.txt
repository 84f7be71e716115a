irg_add_model(lab11_plane LESSON SOURCES plane.cpp LINK course::image)
irg_add_model(lab11_mandelbrot_model LESSON
  SOURCES mandelbrot/color_scheme.cpp mandelbrot/display.cpp mandelbrot/divergence.cpp
          mandelbrot/model.cpp mandelbrot/view.cpp
  LINK course::image)
irg_add_model(lab11_ifs_model LESSON
  SOURCES ifs/chaos_game.cpp ifs/display.cpp ifs/plain_reader.cpp
  LINK lab11_plane)
irg_add_model(lab11_lsystem_model LESSON
  SOURCES lsystem/display.cpp lsystem/model.cpp lsystem/plain_reader.cpp lsystem/rewriting.cpp lsystem/turtle.cpp
  LINK lab11_plane course::raster)
irg_add_plain_program(lab11_plain_mandelbrot mandelbrot/main.cpp LINK lab11_mandelbrot_model course::picture GLUT::GLUT)
irg_add_plain_program(lab11_plain_ifs ifs/main.cpp LINK lab11_ifs_model course::input course::picture GLUT::GLUT)
irg_add_plain_program(lab11_plain_lsystem lsystem/main.cpp LINK lab11_lsystem_model course::input course::picture GLUT::GLUT)

if(NOT IRG_HAS_WINDOW)
  return()
endif()
irg_require(has_mpfr "lab 11's zoom past a width of 1e-11" mpfr)
irg_add_model(lab11_mandelbrot
  SOURCES mandelbrot/deep/perturbation.cpp
  TOGETHER
    mandelbrot/demos/axes.cpp mandelbrot/demos/demos.cpp mandelbrot/demos/legend.cpp
    mandelbrot/demos/orbit.cpp
    mandelbrot/extras/engines.cpp mandelbrot/extras/explorer.cpp mandelbrot/extras/paint.cpp
    mandelbrot/extras/scene_options.cpp mandelbrot/extras/smooth_palette.cpp
  LINK lab11_mandelbrot_model irg::cli irg::painter irg::sketch)
target_compile_definitions(lab11_mandelbrot PUBLIC IRG_HAS_MPFR=$<BOOL:${has_mpfr}>)
if(has_mpfr)
  target_sources(lab11_mandelbrot PRIVATE mandelbrot/deep/real.cpp)
  target_link_libraries(lab11_mandelbrot PUBLIC PkgConfig::mpfr)
else()
  target_sources(lab11_mandelbrot PRIVATE mandelbrot/deep/real_without_mpfr.cpp)
endif()
irg_add_kernels(lab11_mandelbrot mandelbrot/fast/deep_kernel.cpp mandelbrot/fast/shallow_kernel.cpp)

irg_add_model(lab11_collection SOURCES reader/collection.cpp LINK irg::text)

irg_add_model(lab11_ifs
  SOURCES ifs/fast/fast_game.cpp
  TOGETHER
    ifs/demos/frames.cpp ifs/demos/function_colors.cpp
    ifs/extras/viewer.cpp ifs/extras/paint.cpp ifs/extras/survey.cpp
    ifs/reader/reader.cpp
  LINK lab11_collection lab11_ifs_model irg::painter irg::sketch)

irg_add_model(lab11_lsystem
  SOURCES lsystem/fast/fast_trail.cpp
  TOGETHER
    lsystem/demos/generations.cpp lsystem/demos/turtle_walk.cpp
    lsystem/extras/good_depth.cpp lsystem/extras/growth.cpp lsystem/extras/viewer.cpp
    lsystem/extras/paint.cpp
    lsystem/reader/fractint.cpp lsystem/reader/reader.cpp lsystem/reader/statements.cpp
    lsystem/reader/symbols.cpp
  LINK lab11_collection lab11_lsystem_model irg::painter irg::sketch)

irg_add_program(lab11_fractals
  SOURCES full/main.cpp full/ifs.cpp full/lsystem.cpp full/mandelbrot.cpp
  LINK lab11_ifs lab11_lsystem lab11_mandelbrot irg::sketch_gl)
