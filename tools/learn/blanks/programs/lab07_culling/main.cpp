
#include <cctype>
#include <iostream>

#include "drawing/glut.hpp"
#include "drawing/opengl.hpp"
#include "mesh/plain_reader.hpp"
#include "text/file_argument.hpp"

#include "display.hpp"
#include "model.hpp"

int main(int argc, char** argv) {
    irg::unwritten("program-7");  // Replace this line with your code.
}
