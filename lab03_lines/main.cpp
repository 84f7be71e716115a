// Lab 3 (section 3.2 of the manual): two clicks make a segment. k shows OpenGL's line beside ours,
// and o clips.

#include <cctype>

#include "drawing/glut.hpp"

#include "display.hpp"
#include "model.hpp"

namespace {

lab03::Model model;

void display() {
    lab03::display(model);
    glutSwapBuffers();
}

void reshape(int width, int height) {
    model.size = {width, height};
    glViewport(0, 0, width, height);
}

void mouse(int button, int state, int x, int y) {
    if (button == GLUT_LEFT_BUTTON && state == GLUT_DOWN) {
        model.pointer = {x, y};
        model.addEnd({x, y});
        glutPostRedisplay();
    }
}

void motion(int x, int y) {
    model.pointer = {x, y};
    glutPostRedisplay();
}

void keyboard(unsigned char typed, int /*x*/, int /*y*/) {
    const int key = std::tolower(typed);
    if (key == 'k') {
        model.control = !model.control;
    } else if (key == 'o') {
        model.clipping = !model.clipping;
    }
    glutPostRedisplay();
}

}  // namespace

int main(int argc, char** argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
    glutInitWindowSize(640, 480);
    glutCreateWindow("Lab 3: lines");
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutMouseFunc(mouse);
    glutMotionFunc(motion);
    glutPassiveMotionFunc(motion);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}
