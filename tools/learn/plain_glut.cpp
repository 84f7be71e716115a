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
    glColor3f(triangle.color.r, triangle.color.g, triangle.color.b);
    glBegin(GL_TRIANGLES);
    glVertex2i(triangle.a.x, triangle.a.y);
    glVertex2i(triangle.b.x, triangle.b.y);
    glVertex2i(triangle.c.x, triangle.c.y);
    glEnd();
}

void display() {
    glClearColor(1, 1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glLoadIdentity();
    for (const Triangle& triangle : triangles) {
        drawTriangle(triangle);
    }

    const Color color = colors[currentColor];
    glColor3f(color.r, color.g, color.b);
    if (clicks.size() == 1) {
        glBegin(GL_LINES);
        glVertex2i(clicks[0].x, clicks[0].y);
        glVertex2i(pointer.x, pointer.y);
        glEnd();
    } else if (clicks.size() == 2) {
        drawTriangle({clicks[0], clicks[1], pointer, color});
    }

    glBegin(GL_QUADS);  // the 5x5 square; the window's edges lie half a pixel past the last centres
    glVertex2d(windowWidth - 5.5, -0.5);
    glVertex2d(windowWidth - 5.5, 4.5);
    glVertex2d(windowWidth - 0.5, 4.5);
    glVertex2d(windowWidth - 0.5, -0.5);
    glEnd();
    glutSwapBuffers();
}

// The events. Each changes the model, and then a new picture is drawn.

void reshape(int width, int height) {
    windowWidth = width;
    windowHeight = height;
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    // Whole numbers are the centres of pixels, and y grows downward, as it does for the mouse.
    glOrtho(-0.5, width - 0.5, height - 0.5, -0.5, -1, 1);
    glMatrixMode(GL_MODELVIEW);
}

void mouse(int button, int state, int x, int y) {
    if (button == GLUT_LEFT_BUTTON && state == GLUT_DOWN) {
        pointer = {x, y};
        clicks.push_back(pointer);
        if (clicks.size() == 3) {
            triangles.push_back({clicks[0], clicks[1], clicks[2], colors[currentColor]});
            clicks.clear();
        }
        glutPostRedisplay();
    }
}

void motion(int x, int y) {
    pointer = {x, y};
    glutPostRedisplay();
}

void keyboard(unsigned char key, int /*x*/, int /*y*/) {
    if (key == 'n' || key == 'N') {
        currentColor = (currentColor + 1) % 6;
    } else if (key == 'p' || key == 'P') {
        currentColor = (currentColor + 5) % 6;  // not - 1, since -1 % 6 is -1
    }
    glutPostRedisplay();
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
