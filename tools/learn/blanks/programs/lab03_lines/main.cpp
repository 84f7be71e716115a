
#include <cctype>

#include "drawing/glut.hpp"

#include "display.hpp"
#include "model.hpp"

int main(int argc, char** argv) {
    irg::unwritten("program-3");  // Replace this line with your code.
}
