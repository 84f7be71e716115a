// Lab 8 (section 8.2 of the manual): the left button adds a point of the control polygon, the right
// button drags the nearest point, and ESC clears them all.

#include <iostream>

#include "drawing/glut.hpp"

#include "display.hpp"
#include "model.hpp"

namespace {

lab08::Model model{.console = std::cout};

void display() {
    lab08::display(model);
    glutSwapBuffers();
}

void reshape(int width, int height) {
    model.size = {width, height};
    glViewport(0, 0, width, height);
}

void mouse(int button, int state, int x, int y) {
    if (button == GLUT_LEFT_BUTTON && state == GLUT_DOWN) {
        model.addPoint({x, y});
    } else if (button == GLUT_RIGHT_BUTTON && state == GLUT_DOWN) {
        model.grabNearest({x, y});
    } else if (button == GLUT_RIGHT_BUTTON && state == GLUT_UP) {
        model.grabbed.reset();
    }
    glutPostRedisplay();
}

void motion(int x, int y) {
    model.dragTo({x, y});
    glutPostRedisplay();
}

void keyboard(unsigned char key, int /*x*/, int /*y*/) {
    if (key == 27) {  // ESC
        model.clear();
        glutPostRedisplay();
    }
}

}  // namespace

int main(int argc, char** argv) {
    std::cout << std::unitbuf;  // each message shows at once, in any console
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
    glutInitWindowSize(640, 480);
    glutCreateWindow("Lab 8: Bezier curves");
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutMouseFunc(mouse);
    glutMotionFunc(motion);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}
