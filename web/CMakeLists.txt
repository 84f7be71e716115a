# Links each program to what a browser lacks. README.md says how the parts work together.

find_package(nlohmann_json REQUIRED)
set(gl batch forms imgui_backend lighting matrices pixels primitives queries shapes state)
list(TRANSFORM gl REPLACE ".+" "gl/\\0.cpp")
set_source_files_properties(${gl} PROPERTIES COMPILE_DEFINITIONS IRG_UNWRAPPED_GL)
add_library(irg_web OBJECT command.cpp describe.cpp questions.cpp window.cpp gl/main_loop.cpp ${gl})
target_link_libraries(irg_web PUBLIC irg::app irg_imgui nlohmann_json::nlohmann_json)
irg_use_precompiled(irg_web irg_headers)
target_sources(irg_imgui PRIVATE ${IRG_IMGUI_SOURCE}/backends/imgui_impl_opengl3.cpp)
set_source_files_properties(${IRG_IMGUI_SOURCE}/backends/imgui_impl_opengl2.cpp TARGET_DIRECTORY irg_imgui
  PROPERTIES HEADER_FILE_ONLY ON) # gl/imgui_backend.cpp takes its place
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
set(IRG_READ_COMMAND_LINE _ZN3irg15readCommandLineERKNS_5UsageERKNSt3__26vectorINS3_12basic_stringIcNS3_11char_traitsIcEENS3_9allocatorIcEEEENS8_ISA_EEEE)
set_property(SOURCE command.cpp PROPERTY COMPILE_DEFINITIONS IRG_READ_COMMAND_LINE="${IRG_READ_COMMAND_LINE}")

set(IRG_WEB_LINK
  -Wl,--wrap=${IRG_READ_COMMAND_LINE}
  --js-library=${CMAKE_CURRENT_BINARY_DIR}/imports.js
  -sMODULARIZE -sENVIRONMENT=worker -sINVOKE_RUN=0
  -sAUTO_JS_LIBRARIES=0 -lGL -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2 -sWASM_BIGINT
  -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=8MB -sINITIAL_MEMORY=32MB)
set(IRG_WEB_METHODS stackSave,stackRestore,stringToNewUTF8,UTF8ToString)
target_link_options(irg_web INTERFACE ${IRG_WEB_LINK} -sEXPORT_NAME=loadProgram
  -sEXPORTED_RUNTIME_METHODS=FS,GL,${IRG_WEB_METHODS} -sEXPORTED_FUNCTIONS=_main,_malloc,_free)

get_target_property(programs programs MANUALLY_ADDED_DEPENDENCIES)
foreach(program IN LISTS programs)
  target_link_libraries(${program} PRIVATE irg_web)
endforeach()

add_subdirectory(../tools/check check EXCLUDE_FROM_ALL)
add_subdirectory(../tools/learn learn)
