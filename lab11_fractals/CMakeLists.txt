pkg_check_modules(hwy QUIET IMPORTED_TARGET libhwy)
irg_require(can_build lab11_fractals hwy)
if(NOT can_build)
  return()
endif()
pkg_check_modules(mpfr QUIET IMPORTED_TARGET mpfr)
irg_require(has_mpfr "lab 11's zoom past a width of 1e-11" mpfr)

irg_add_model(lab11_mandelbrot
  SOURCES
    mandelbrot/color_scheme.cpp mandelbrot/display.cpp mandelbrot/divergence.cpp
    mandelbrot/engines.cpp mandelbrot/explorer.cpp mandelbrot/model.cpp
    mandelbrot/scene_options.cpp mandelbrot/smooth_palette.cpp
    mandelbrot/deep/perturbation.cpp
    mandelbrot/demos/axes.cpp mandelbrot/demos/demos.cpp mandelbrot/demos/legend.cpp
    mandelbrot/demos/orbit.cpp
    mandelbrot/fast/deep_kernel.cpp mandelbrot/fast/shallow_kernel.cpp
  LINK irg::cli irg::painter irg::sketch PkgConfig::hwy)
target_compile_definitions(lab11_mandelbrot PUBLIC IRG_HAS_MPFR=$<BOOL:${has_mpfr}>)
if(has_mpfr)
  target_sources(lab11_mandelbrot PRIVATE mandelbrot/deep/real.cpp)
  target_link_libraries(lab11_mandelbrot PUBLIC PkgConfig::mpfr)
else()
  target_sources(lab11_mandelbrot PRIVATE mandelbrot/deep/real_without_mpfr.cpp)
endif()
# Highway includes each kernel again, by its path from the top folder, for each instruction set.
target_include_directories(lab11_mandelbrot PRIVATE ${PROJECT_SOURCE_DIR})
# The kernels keep vectors in structs, which SVE's and RISC-V's cannot be.
target_compile_definitions(lab11_mandelbrot PRIVATE
  "HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV)")
# A fused multiply-add rounds differently, and the engines must agree on every processor.
target_compile_options(lab11_mandelbrot PUBLIC -ffp-contract=off)

irg_add_model(lab11_plane SOURCES plane.cpp LINK irg::sketch)

irg_add_model(lab11_ifs
  SOURCES
    ifs/chaos_game.cpp ifs/display.cpp ifs/fast_game.cpp ifs/model.cpp ifs/reader.cpp
    ifs/survey.cpp ifs/demos/frames.cpp ifs/demos/function_colors.cpp
  LINK lab11_plane irg::files irg::painter irg::text TBB::tbb)

irg_add_model(lab11_lsystem
  SOURCES
    lsystem/display.cpp lsystem/growth.cpp lsystem/model.cpp lsystem/reader.cpp lsystem/trail.cpp
    lsystem/demos/generations.cpp lsystem/demos/turtle_walk.cpp
  LINK lab11_plane irg::files irg::painter irg::raster irg::text)

irg_add_program(lab11_fractals
  SOURCES main.cpp ifs/main.cpp lsystem/main.cpp mandelbrot/main.cpp
  LINK lab11_ifs lab11_lsystem lab11_mandelbrot irg::sketch_gl)
