// Lab 6 (section 6.2 of the manual): the wireframe of the body in an OBJ file. r and l turn the
// eye, and ESC puts it back. v goes through the chapter's programs, and 1 to 4 choose the last
// one's viewport.

#include <cctype>
#include <iostream>

#include "drawing/glut.hpp"
#include "drawing/opengl.hpp"
#include "mesh/plain_reader.hpp"
#include "text/file_argument.hpp"

#include "display.hpp"
#include "model.hpp"

namespace {

lab06::Model model;

void display() {
    const irg::CleanState clean(model.size);  // one variant's settings must not reach the next
    lab06::display(model);
    glutSwapBuffers();
}

void reshape(int width, int height) {
    model.size = {width, height};
}

void keyboard(unsigned char typed, int /*x*/, int /*y*/) {
    const int key = std::tolower(typed);
    if (key == 'r') {
        model.camera.turn(irg::Turn::Right);
    } else if (key == 'l') {
        model.camera.turn(irg::Turn::Left);
    } else if (key == 27) {  // ESC
        model.camera.turn(irg::Turn::BackToStart);
    } else if (key == 'v') {
        model.nextVariant();
    } else if (key >= '1' && key <= '4') {
        model.placement = static_cast<lab06::Placement>(key - '1');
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

    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
    glutInitWindowSize(640, 480);
    glutCreateWindow("Lab 6: projections");
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}
