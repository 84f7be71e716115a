// Lab 7 (section 7.2 of the manual): the wireframe of the body in an OBJ file, without its back
// faces. 1 to 4 choose the way of culling, and v changes between task 2 and task 1, where OpenGL
// culls. r and l turn the eye, and ESC puts it back.

#include <cctype>
#include <iostream>

#include "drawing/glut.hpp"
#include "drawing/opengl.hpp"
#include "mesh/plain_reader.hpp"
#include "text/file_argument.hpp"

#include "display.hpp"
#include "model.hpp"

namespace {

lab07::Model model{.console = std::cout};
irg::Size size;

void display() {
    const irg::CleanState clean(size);  // one variant's settings must not reach the next
    lab07::display(model);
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
    } else if (key >= '1' && key <= '4') {
        model.choose(static_cast<lab07::Culling>(key - '1'));
    } else if (key == 'v') {
        model.switchPipeline();
    }
    glutPostRedisplay();
}

}  // namespace

int main(int argc, char** argv) {
    try {
        model.body = lab05::readPlainObj(irg::readFileArgument(argc, argv, "models/teddy.obj"));
    } catch (const irg::InputError& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
    model.body.normalize();
    std::cout << std::unitbuf;  // each message shows at once, in any console

    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
    glutInitWindowSize(640, 480);
    glutCreateWindow("Lab 7: culling");
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}
