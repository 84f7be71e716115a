#include <csignal>
#include <fstream>
#include <map>

#include "student.hpp"

namespace student {
namespace {

// GLUT's callbacks carry no pointer of the caller's.
const Work* theWork = nullptr;
const Handlers* theHandlers = nullptr;

Point fromMouse(int x, int y) {
    return {x, theWork->has("flipped-y") ? y : glutGet(GLUT_WINDOW_HEIGHT) - y};
}

void display() {
    const Point size(glutGet(GLUT_WINDOW_WIDTH), glutGet(GLUT_WINDOW_HEIGHT));
    const glm::vec3 background = theHandlers->background;
    glClearColor(background.r, background.g, background.b, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluOrtho2D(-0.5, size.x - 0.5, -0.5, size.y - 0.5);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    theHandlers->draw(size);
    theWork->has("single-buffer") ? glFlush() : glutSwapBuffers();
}

void redisplay() {
    if (theWork->has("late")) {
        glutTimerFunc(
            200, [](int) { glutPostRedisplay(); }, 0);
    } else if (!theWork->has("no-redisplay")) {
        glutPostRedisplay();
    }
}

void key(unsigned char character, int /*x*/, int /*y*/) {
    if (theWork->has("crash")) {
        std::raise(SIGABRT);
    }
    theHandlers->key(static_cast<char>(character));
    redisplay();
}

void move(int x, int y) {
    theHandlers->move(fromMouse(x, y));
    redisplay();
}

}  // namespace

void show(const Work& work, const Handlers& handlers) {
    theWork = &work;
    theHandlers = &handlers;
    int none = 0;
    glutInit(&none, nullptr);
    glutInitDisplayMode(GLUT_DEPTH | (work.has("single-buffer") ? GLUT_SINGLE : GLUT_DOUBLE));
    glutInitWindowSize(width, height);
    glutInitWindowPosition(130, 70);
    glutCreateWindow("Vjezba");
    glutDisplayFunc(display);
    glutKeyboardFunc(key);
    glutMotionFunc(move);
    glutPassiveMotionFunc(move);
    glutMouseFunc([](int button, int state, int x, int y) {
        theHandlers->button(button, state == GLUT_DOWN, fromMouse(x, y));
        redisplay();
    });
    if (work.has("restless")) {
        glutIdleFunc(glutPostRedisplay);
    }
    glutMainLoop();
}

void paint(GLenum primitive, Vector color, const std::vector<Point>& points) {
    glColor3d(color.r, color.g, color.b);
    glBegin(primitive);
    for (const Point point : points) {
        glVertex2d(point.x, point.y);
    }
    glEnd();
}

std::vector<std::string> linesOf(const std::string& file) {
    std::vector<std::string> found;
    std::ifstream in(file);
    for (std::string line; std::getline(in, line);) {
        if (!line.empty() && line[0] != '#') {
            found.push_back(line.substr(0, line.find('#')));
        }
    }
    return found;
}

}  // namespace student

int main(int argc, char** argv) {
    using namespace student;
    const std::map<std::string, void (*)(const Work&)> labs{
        {"lab02", triangles},      {"lab03", lines},
        {"lab04", polygons},       {"lab05", pointsInBody},
        {"lab06", wireframe},      {"lab07", culling},
        {"lab08", curves},         {"lab09", shading},
        {"lab10", rayTracing},     {"ifs", ifs},
        {"mandelbrot", mandelbrot}};
    labs.at(argv[1])({{argv + 2, argv + argc}, argv[argc - 1]});
}
