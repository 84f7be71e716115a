
#include <cctype>
#include <iostream>
#include <sstream>

#include "drawing/glut.hpp"
#include "drawing/opengl.hpp"
#include "text/file_argument.hpp"

#include "display.hpp"
#include "model.hpp"
#include "plain_reader.hpp"

int main(int argc, char** argv) {
    irg::unwritten("program-10");  // Replace this line with your code.
}
