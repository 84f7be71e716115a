
#include <iostream>
#include <sstream>

#include "drawing/glut.hpp"
#include "drawing/picture.hpp"
#include "text/file_argument.hpp"

#include "display.hpp"
#include "model.hpp"
#include "plain_reader.hpp"

int main(int argc, char** argv) {
    irg::unwritten("program-11-ifs");  // Replace this line with your code.
}
