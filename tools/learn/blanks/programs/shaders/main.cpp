
#include <GL/glew.h>

#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>

#include <iostream>
#include <vector>

#include "drawing/glut.hpp"
#include "linalg/to_glm.hpp"
#include "mesh/plain_reader.hpp"
#include "orbit/camera.hpp"
#include "text/file_argument.hpp"

int main(int argc, char** argv) {
    irg::unwritten("program-12");  // Replace this line with your code.
}
