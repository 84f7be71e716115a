// The whole of lab 2's assignment (sections 2.2 and 2.3 of the manual) in plain GLUT. It needs
// nothing else from this project:
//
//     g++ plain_glut.cpp -lglut -lGL && ./a.out

#include <GL/glut.h>

#include <array>
#include <vector>

namespace {

// The model. GLUT's callbacks have no argument for our data, so it is global.

struct Point {
    int x, y;
};

struct Color {
    float r, g, b;
};

struct Triangle {
    Point a, b, c;
    Color color;
};

// Red, green, blue, cyan, yellow and magenta.
const std::array<Color, 6> colors{
    {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 1, 1}, {1, 1, 0}, {1, 0, 1}}};

int currentColor = 0;
int windowWidth = 640;
int windowHeight = 480;
std::vector<Triangle> triangles;
std::vector<Point> clicks;  // of the triangle being entered: none, one or two
Point pointer;

// The drawing. It reads the model, and changes nothing in it.

void drawTriangle(const Triangle& triangle) {
    // Your code goes here.
}

void display() {
    // Your code goes here.
}

// The events. Each changes the model, and then a new picture is drawn.

void reshape(int width, int height) {
    // Your code goes here.
}

void mouse(int button, int state, int x, int y) {
    // Your code goes here.
}

void motion(int x, int y) {
    // Your code goes here.
}

void keyboard(unsigned char key, int /*x*/, int /*y*/) {
    // Your code goes here.
}

}  // namespace

int main(int argc, char** argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
    glutInitWindowSize(windowWidth, windowHeight);
    glutInitWindowPosition(0, 0);
    glutCreateWindow("Triangles");
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutMouseFunc(mouse);
    glutMotionFunc(motion);
    glutPassiveMotionFunc(motion);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}
