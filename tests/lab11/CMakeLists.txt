if(NOT TARGET lab11_fractals)
  message(FATAL_ERROR "The tests need Highway and MPFR. Run `./run install lab11`, or set IRG_TESTS=OFF.")
endif()

irg_add_test(lab11
  SOURCES
    deep_zoom_test.cpp demos_test.cpp ifs_reader_test.cpp ifs_test.cpp lsystem_reader_test.cpp
    lsystem_test.cpp mandelbrot_test.cpp properties_test.cpp
  LINK lab11_ifs lab11_lsystem lab11_mandelbrot gmpxx gmp
  RUNS lab11_fractals)

if(IRG_SANITIZE)
  target_sources(lab11_fractals PRIVATE keep_libraries_loaded.c)
endif()

irg_add_fuzzer(ifs ifs_fuzzer.cpp LINK lab11_ifs)
irg_add_fuzzer(lsystem lsystem_fuzzer.cpp LINK lab11_lsystem)
