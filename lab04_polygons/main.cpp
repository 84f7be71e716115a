// Lab 4 (section 4.2 of the manual): clicks define a polygon, and after n they test points against
// it. p fills the polygon, and k keeps it convex.

#include <cctype>
#include <iostream>

#include "drawing/glut.hpp"

#include "display.hpp"
#include "model.hpp"

namespace {

lab04::Model model{.console = std::cout};

void display() {
    lab04::display(model);
    glutSwapBuffers();
}

void reshape(int width, int height) {
    model.size = {width, height};
    glViewport(0, 0, width, height);
}

void mouse(int button, int state, int x, int y) {
    if (button == GLUT_LEFT_BUTTON && state == GLUT_DOWN) {
        model.pointer = {x, y};
        model.click({x, y});
        glutPostRedisplay();
    }
}

void motion(int x, int y) {
    model.pointer = {x, y};
    glutPostRedisplay();
}

void keyboard(unsigned char typed, int /*x*/, int /*y*/) {
    const int key = std::tolower(typed);
    if (key == 'p') {
        model.toggleFilling();
    } else if (key == 'k') {
        model.toggleConvexity();
    } else if (key == 'n') {
        model.nextState();
    }
    glutPostRedisplay();
}

}  // namespace

int main(int argc, char** argv) {
    std::cout << std::unitbuf;  // each message shows at once, in any console
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
    glutInitWindowSize(640, 480);
    glutCreateWindow("Lab 4: polygons");
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutMouseFunc(mouse);
    glutMotionFunc(motion);
    glutPassiveMotionFunc(motion);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}
