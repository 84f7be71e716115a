
#include <cctype>

#include "drawing/glut.hpp"
#include "drawing/picture.hpp"

#include "display.hpp"
#include "model.hpp"

int main(int argc, char** argv) {
    irg::unwritten("program-11-mandelbrot");  // Replace this line with your code.
}
