// Lab 10 (section 10.2 of the manual): ray traces the scene in a file. 1 to 4 choose the four
// pictures of figure 10.1, and o shows what goes wrong without the offset of section 10.2.1.

#include <cctype>
#include <iostream>
#include <sstream>

#include "drawing/glut.hpp"
#include "drawing/opengl.hpp"
#include "text/file_argument.hpp"

#include "display.hpp"
#include "model.hpp"
#include "plain_reader.hpp"

namespace {

lab10::RTScene scene;
lab10::Model model{.scene = &scene};

void putPixel(irg::Pixel pixel, irg::Color color) {
    irg::setColor(color);
    glVertex2i(pixel.x, pixel.y);
}

void display() {
    irg::usePixelCoordinates(model.size);
    glBegin(GL_POINTS);
    lab10::display(model, {0, 0}, {model.size.width, model.size.height}, putPixel);
    glEnd();
    glutSwapBuffers();
}

void reshape(int width, int height) {
    model.size = {width, height};
    glViewport(0, 0, width, height);
}

void keyboard(unsigned char typed, int /*x*/, int /*y*/) {
    const int key = std::tolower(typed);
    if (key == '1') {
        model.showMask();
    } else if (key == '2') {
        model.showDepth(0);
    } else if (key == '3') {
        model.showDepth(1);
    } else if (key == '4') {
        model.showDepth(lab10::mostBounces);
    } else if (key == 'o') {
        model.toggleOffset();
    }
    glutPostRedisplay();
}

}  // namespace

int main(int argc, char** argv) {
    std::istringstream file{
        std::string(irg::readFileArgument(argc, argv, "models/scenes/manual.txt").text())};
    try {
        scene = lab10::readPlainScene(file);
    } catch (const std::runtime_error& error) {
        std::cerr << argv[1] << ": " << error.what() << '\n';
        return 1;
    }
    model.camera = scene.camera;

    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
    glutInitWindowSize(640, 480);
    glutCreateWindow("Lab 10: ray tracing");
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}
