# The course's library. Its parts are small, so that a plain program builds only what it uses.

irg_add_course_library(pixels SOURCES image/color.cpp LINK glm::glm)
irg_add_course_library(image SOURCES image/image.cpp LINK course::pixels)
irg_add_course_library(raster SOURCES raster/bresenham.cpp LINK course::pixels)
irg_add_course_library(curve SOURCES curve/bezier.cpp LINK glm::glm)

irg_add_course_library(format EARLY SOURCES text/format.cpp)
irg_add_course_library(input EARLY
  TOGETHER text/encoding.cpp text/file_argument.cpp text/input_error.cpp text/text_file.cpp)
irg_add_course_library(text TOGETHER text/lines.cpp text/numbers.cpp text/words.cpp LINK course::format course::input)

irg_add_course_library(linalg
  TOGETHER linalg/abstract_matrix.cpp linalg/abstract_vector.cpp linalg/elimination.cpp linalg/irg.cpp
           linalg/matrix.cpp linalg/vector.cpp linalg/views.cpp
  LINK course::format glm::glm)
irg_add_course_library(parse SOURCES linalg/parse.cpp LINK course::linalg course::text)
irg_add_course_library(mesh TOGETHER mesh/object_model.cpp mesh/plain_reader.cpp LINK course::input course::linalg)
irg_add_course_library(orbit SOURCES orbit/camera.cpp orbit/own_pipeline.cpp LINK course::mesh course::pixels)

if(IRG_HAS_GLUT)
  irg_add_course_library(drawing SOURCES drawing/opengl.cpp LINK course::pixels OpenGL::GL OpenGL::GLU)
  irg_add_course_library(picture SOURCES drawing/picture.cpp LINK course::drawing course::image)
  irg_add_course_library(wireframe SOURCES drawing/gl_pipeline.cpp drawing/wireframe.cpp
    LINK course::drawing course::orbit)
endif()
