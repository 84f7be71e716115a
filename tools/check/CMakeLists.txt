irg_add_data(labs checks)
add_subdirectory(desktop)

irg_add_model(check_judge
  TOGETHER judge/comparisons.cpp judge/console.cpp judge/fractals.cpp judge/hints.cpp judge/ink.cpp
           judge/likeness.cpp judge/pixels.cpp judge/shades.cpp judge/swatch.cpp judge/wording.cpp
  LINK irg::image irg::mesh irg::text)
# It visits every pixel many times, which is too slow unoptimised even for debugging.
target_compile_options(check_judge PRIVATE -O2 -ftree-vectorize)
set_target_properties(check_judge PROPERTIES DISABLE_PRECOMPILE_HEADERS ON) # they are unoptimised

irg_add_model(check_input LIGHTLY_OPTIMISED TOGETHER input/batch_reader.cpp input/check_reader.cpp input/settings.cpp
  LINK check_judge irg::cli irg::events)
irg_add_model(check_report LIGHTLY_OPTIMISED
  TOGETHER report/csv.cpp report/html.cpp report/marks.cpp report/markup.cpp report/plain_text.cpp
  LINK check_input irg::files irg::questions)
irg_add_data(report/report.css check-report.css)

# All of the judging that needs no X server. irg_learn has it too.
irg_add_model(check_exam LIGHTLY_OPTIMISED
  TOGETHER exam/assessor.cpp exam/conclusion.cpp exam/imitation.cpp exam/performer.cpp
           exam/recording.cpp exam/reference.cpp
  LINK check_input irg::files)
# The expected pictures come from our own labs, which a program runs from its own folder.
add_custom_target(check_references)
add_dependencies(check_references lab02_triangles lab03_lines lab04_polygons lab05_objtest
  lab06_projection lab07_culling lab08_bezier lab09_shading lab10_raytrace lab11_fractals)

find_package(LibArchive 3.4 QUIET)
irg_require(can_build irg_check X11_XTest X11_Xdamage LibArchive)
if(NOT can_build)
  return()
endif()

# Running programs: on a hidden screen, and in a sandbox.
irg_add_model(check_running LIGHTLY_OPTIMISED
  TOGETHER exam/attempt.cpp exam/charges.cpp exam/examination.cpp exam/sandbox.cpp exam/settling.cpp
           exam/subject.cpp exam/supplied_file.cpp
  LINK check_exam check_report irg::desktop)
irg_add_model(check_submissions LIGHTLY_OPTIMISED
  TOGETHER submissions/choice.cpp submissions/classroom.cpp submissions/handling.cpp
           submissions/kept_results.cpp submissions/mending.cpp submissions/methods.cpp
           submissions/sources.cpp submissions/unpacking.cpp submissions/workshop.cpp
  LINK check_running
  PRIVATE LibArchive::LibArchive)

irg_add_program(irg_check SOURCES main.cpp options.cpp outputs.cpp
  LINK check_submissions irg::cli irg::questions)
add_dependencies(irg_check check_references)
