
#include <iostream>

#include "drawing/glut.hpp"

#include "display.hpp"
#include "model.hpp"

int main(int argc, char** argv) {
    irg::unwritten("program-8");  // Replace this line with your code.
}
