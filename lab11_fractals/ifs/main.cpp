// The fractal of the iterated function system in a file (section 11.2.2 of the manual).

#include <iostream>
#include <sstream>

#include "drawing/glut.hpp"
#include "drawing/picture.hpp"
#include "text/file_argument.hpp"

#include "display.hpp"
#include "model.hpp"
#include "plain_reader.hpp"

namespace {

lab11::ifs::Model model;

void display() {
    irg::Image picture(model.size, irg::colors::white);
    lab11::ifs::Random random(model.seed);
    lab11::ifs::display(model.system, random, picture);
    irg::drawImage(picture, model.size);
    glutSwapBuffers();
}

void reshape(int width, int height) {
    model.size = {width, height};
    glViewport(0, 0, width, height);
}

}  // namespace

int main(int argc, char** argv) {
    std::istringstream file{
        std::string(irg::readFileArgument(argc, argv, "models/ifs/fern.txt").text())};
    try {
        model.system = lab11::ifs::readPlainSystem(file);
    } catch (const std::runtime_error& error) {
        std::cerr << argv[1] << ": " << error.what() << '\n';
        return 1;
    }

    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
    glutInitWindowSize(600, 600);
    glutCreateWindow("Lab 11: an IFS fractal");
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutMainLoop();
}
