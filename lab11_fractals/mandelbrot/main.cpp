// The Mandelbrot fractal (section 11.2.1 of the manual). 1 and 2 choose the function, and b and c
// the colours. A click zooms in, x goes back one view, and ESC goes back to the first.

#include <cctype>

#include "drawing/glut.hpp"
#include "drawing/picture.hpp"

#include "display.hpp"
#include "model.hpp"

namespace {

using lab11::mandelbrot::Power;

lab11::mandelbrot::Model model;

void display() {
    irg::Canvas canvas(model.size);
    lab11::mandelbrot::display(model, canvas);
    irg::drawImage(canvas.image(), model.size);
    glutSwapBuffers();
}

void reshape(int width, int height) {
    model.size = {width, height};
    glViewport(0, 0, width, height);
}

void mouse(int button, int state, int x, int y) {
    if (button == GLUT_LEFT_BUTTON && state == GLUT_DOWN) {
        model.zoomIn({x, y});
        glutPostRedisplay();
    }
}

void keyboard(unsigned char typed, int /*x*/, int /*y*/) {
    const int key = std::tolower(typed);
    if (key == '1') {
        model.power = Power::Quadratic;
    } else if (key == '2') {
        model.power = Power::Cubic;
    } else if (key == 'b') {
        model.isColored = false;
    } else if (key == 'c') {
        model.isColored = true;
    } else if (key == 'x') {
        model.goBack();
    } else if (key == 27) {  // ESC
        model.reset();
    }
    glutPostRedisplay();
}

}  // namespace

int main(int argc, char** argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
    glutInitWindowSize(640, 480);
    glutCreateWindow("Lab 11: the Mandelbrot fractal");
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutMouseFunc(mouse);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}
