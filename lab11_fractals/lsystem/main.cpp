// The fractal of the L-system in a file (section 11.2.3 of the manual). + and - go to the next and
// the previous generation.

#include <iostream>
#include <sstream>

#include "drawing/glut.hpp"
#include "drawing/picture.hpp"
#include "text/file_argument.hpp"

#include "display.hpp"
#include "model.hpp"
#include "plain_reader.hpp"

namespace {

lab11::lsystem::Model model;

void display() {
    irg::drawImage(lab11::lsystem::display(model), model.size);
    glutSwapBuffers();
}

void reshape(int width, int height) {
    model.size = {width, height};
    glViewport(0, 0, width, height);
}

void keyboard(unsigned char key, int /*x*/, int /*y*/) {
    if ((key == '+' || key == '=') && !model.showGeneration(model.system.depth + 1)) {
        std::cout << "The next generation is too long to draw." << std::endl;
    } else if (key == '-') {
        model.showGeneration(model.system.depth - 1);
    }
    glutPostRedisplay();
}

}  // namespace

int main(int argc, char** argv) {
    std::istringstream file{
        std::string(irg::readFileArgument(argc, argv, "models/lsystems/plant-1.txt").text())};
    try {
        model.system = lab11::lsystem::readPlainSystem(file);
    } catch (const std::runtime_error& error) {
        std::cerr << argv[1] << ": " << error.what() << '\n';
        return 1;
    }
    if (!model.showGeneration(model.system.depth)) {
        std::cerr << argv[1] << ": the word is too long to draw; give a smaller depth\n";
        return 1;
    }

    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
    glutInitWindowSize(640, 480);
    glutCreateWindow("Lab 11: an L-system");
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}
