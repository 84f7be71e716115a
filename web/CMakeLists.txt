# Links each program to what a browser lacks. README.md says how the parts work together.

find_package(nlohmann_json REQUIRED)
set(sources command.cpp describe.cpp window.cpp gl/batch.cpp gl/imgui_backend.cpp gl/main_loop.cpp
            gl/matrices.cpp gl/pixels.cpp gl/primitives.cpp gl/shapes.cpp gl/state.cpp)
add_library(irg_web OBJECT ${sources})
target_link_libraries(irg_web PUBLIC irg::app irg_imgui nlohmann_json::nlohmann_json)
irg_use_precompiled(irg_web irg_headers)
target_sources(irg_imgui PRIVATE ${IRG_IMGUI_SOURCE}/backends/imgui_impl_opengl3.cpp)
target_compile_definitions(irg_imgui PRIVATE IMGUI_IMPL_OPENGL_ES3)

# Emscripten wants every import in a library of its own. These get empty ones, which nothing calls.
file(GLOB importers *.cpp gl/*.cpp include/GL/*.h ../common/system/browser/*.cpp)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${importers})
set(imports "")
foreach(file IN LISTS importers)
  file(STRINGS ${file} lines REGEX ^IRG_IN_WORKER)
  string(REGEX MATCHALL "WORKER\\([A-Za-z]+" names "${lines}")
  list(TRANSFORM names REPLACE "WORKER\\((.*)" "\\1() {},")
  string(APPEND imports ${names})
endforeach()
file(CONFIGURE OUTPUT imports.js CONTENT "addToLibrary({${imports}});")

# The linker's name of irg::readCommandLine, which command.cpp stands in front of.
set(symbol _ZN3irg15readCommandLineERKNS_5UsageERKNSt3__26vectorINS3_12basic_stringIcNS3_11char_traitsIcEENS3_9allocatorIcEEEENS8_ISA_EEEE)
set_property(SOURCE command.cpp PROPERTY COMPILE_DEFINITIONS IRG_READ_COMMAND_LINE="${symbol}")

target_link_options(irg_web INTERFACE
  -Wl,--wrap=${symbol}
  --js-library=${CMAKE_CURRENT_BINARY_DIR}/imports.js
  -sMODULARIZE -sEXPORT_NAME=loadProgram -sENVIRONMENT=worker -sINVOKE_RUN=0
  -sAUTO_JS_LIBRARIES=0 -lGL -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2 -sWASM_BIGINT
  -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=8MB -sINITIAL_MEMORY=32MB
  -sEXPORTED_RUNTIME_METHODS=FS,GL,stackSave,stackRestore,stringToNewUTF8,UTF8ToString
  -sEXPORTED_FUNCTIONS=_main,_malloc,_free)

get_target_property(programs programs MANUALLY_ADDED_DEPENDENCIES)
foreach(program IN LISTS programs)
  target_link_libraries(${program} PRIVATE irg_web)
endforeach()
