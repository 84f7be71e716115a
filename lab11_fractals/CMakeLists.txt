# A fused multiply-add rounds differently, and a picture must not depend on the processor.
add_compile_options(-ffp-contract=off)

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
target_compile_options(lab11_mandelbrot INTERFACE -ffp-contract=off) # its headers compute too
target_compile_definitions(lab11_mandelbrot PUBLIC IRG_HAS_MPFR=$<BOOL:${has_mpfr}>)
if(has_mpfr)
  target_sources(lab11_mandelbrot PRIVATE mandelbrot/deep/real.cpp)
  target_link_libraries(lab11_mandelbrot PUBLIC PkgConfig::mpfr)
else()
  target_sources(lab11_mandelbrot PRIVATE mandelbrot/deep/real_without_mpfr.cpp)
endif()
set_property(SOURCE mandelbrot/extras/engines.cpp
  PROPERTY COMPILE_DEFINITIONS IRG_HAS_HIGHWAY=$<BOOL:${IRG_HAS_HIGHWAY}>)
if(IRG_HAS_HIGHWAY)
  set(kernels mandelbrot/fast/deep_kernel.cpp mandelbrot/fast/shallow_kernel.cpp)
  target_sources(lab11_mandelbrot PRIVATE ${kernels})
  # After a precompiled header, GCC forgets -ffp-contract=off at Highway's target pragmas.
  set_source_files_properties(${kernels} PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
  target_link_libraries(lab11_mandelbrot PUBLIC PkgConfig::hwy)
  # Highway includes each kernel again, by its path from the top folder, for each instruction set.
  target_include_directories(lab11_mandelbrot PRIVATE ${PROJECT_SOURCE_DIR})
  # The kernels keep vectors in structs, which SVE's and RISC-V's cannot be. On ARM, GCC can make
  # those structs only for the NEON that every processor has.
  if(CMAKE_SYSTEM_PROCESSOR MATCHES "aarch64|arm64")
    target_compile_definitions(lab11_mandelbrot PRIVATE HWY_COMPILE_ONLY_STATIC)
  endif()
  target_compile_definitions(lab11_mandelbrot PRIVATE
    "HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV)")
endif()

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
