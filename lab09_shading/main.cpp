// Lab 9 (section 9.2 of the manual): the body in an OBJ file, lit. k and g choose flat or Gouraud
// shading, z the z-buffer, and v whether we or OpenGL do the work. r, l and ESC turn the eye.

#include <cctype>
#include <iostream>

#include "drawing/glut.hpp"
#include "drawing/opengl.hpp"
#include "mesh/plain_reader.hpp"
#include "text/file_argument.hpp"

#include "display.hpp"
#include "model.hpp"

namespace {

lab09::Model model{.console = std::cout};
irg::Size size;

void display() {
    const irg::CleanState clean(size);  // one variant's settings must not reach the next
    lab09::display(model);
    glutSwapBuffers();
}

void reshape(int width, int height) {
    size = {width, height};
}

void keyboard(unsigned char typed, int /*x*/, int /*y*/) {
    const int key = std::tolower(typed);
    if (key == 'r') {
        model.turn(irg::Turn::Right);
    } else if (key == 'l') {
        model.turn(irg::Turn::Left);
    } else if (key == 27) {  // ESC
        model.turn(irg::Turn::BackToStart);
    } else if (key == 'k') {
        model.shading = lab09::Shading::Flat;
    } else if (key == 'g') {
        model.shading = lab09::Shading::Gouraud;
    } else if (key == 'z') {
        model.toggleZBuffer();
    } else if (key == 'v') {
        model.pipeline = irg::theOther(model.pipeline);
    }
    glutPostRedisplay();
}

}  // namespace

int main(int argc, char** argv) {
    irg::ObjectModel body;
    try {
        body = lab05::readPlainObj(irg::readFileArgument(argc, argv, "models/teddy.obj"));
    } catch (const irg::InputError& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
    body.normalize();
    model.setBody(body);
    std::cout << std::unitbuf;  // each message shows at once, in any console

    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(640, 480);
    glutCreateWindow("Lab 9: shading");
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}
