# The language, the warnings and the sanitizers.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF) # there are none, and looking doubles the steps of a build
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Release or Debug" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

# Fields that a designated initialiser leaves out keep their defaults, which is what we want.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wfloat-conversion
                    $<$<COMPILE_LANGUAGE:CXX>:-Wnon-virtual-dtor> -Wno-missing-field-initializers)
# A fused multiply-add rounds differently, and a picture must not depend on the processor. At Highway's
# target pragmas, GCC goes back to the precompiled headers' setting, so they need it too.
add_compile_options(-ffp-contract=off)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  add_link_options(LINKER:--as-needed)
elseif(WIN32)
  add_compile_definitions(NOMINMAX WIN32_LEAN_AND_MEAN)
  add_link_options(LINKER:--stack,8388608) # as on Linux
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # There GCC cannot align the stack for AVX, yet it emits instructions that need it so.
    add_compile_options(-Wa,-muse-unaligned-vector-move)
  endif()
endif()

if(IRG_WERROR)
  add_compile_options(-Werror)
endif()

if(IRG_SANITIZE)
  set(sanitizers -fsanitize=address,undefined,float-cast-overflow)
  add_compile_options(${sanitizers} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(${sanitizers})
endif()

if(IRG_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()
