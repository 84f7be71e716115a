// Lab 2 (sections 2.2 and 2.3 of the manual): three clicks make a triangle, and n and p choose its
// colour. Each event changes the model, and then asks GLUT for a new picture.

#include <cctype>

#include "drawing/glut.hpp"

#include "display.hpp"
#include "model.hpp"

namespace {

lab02::Model model;  // global, since GLUT's callbacks have no argument for our data

void display() {
    lab02::display(model);
    glutSwapBuffers();
}

void reshape(int width, int height) {
    model.size = {width, height};
    glViewport(0, 0, width, height);
}

void mouse(int button, int state, int x, int y) {
    if (button == GLUT_LEFT_BUTTON && state == GLUT_DOWN) {
        model.pointer = {x, y};
        model.addVertex({x, y});
        glutPostRedisplay();
    }
}

void motion(int x, int y) {
    model.pointer = {x, y};
    glutPostRedisplay();
}

void keyboard(unsigned char typed, int /*x*/, int /*y*/) {
    const int key = std::tolower(typed);
    if (key == 'n') {
        model.nextColor();
    } else if (key == 'p') {
        model.previousColor();
    }
    glutPostRedisplay();
}

}  // namespace

int main(int argc, char** argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
    glutInitWindowSize(640, 480);
    glutInitWindowPosition(0, 0);
    glutCreateWindow("Lab 2: triangles");
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutMouseFunc(mouse);
    glutMotionFunc(motion);
    glutPassiveMotionFunc(motion);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}
