#include <csignal>
#include <cstdio>
#include <fstream>
#include <iostream>
#include <map>

#include "student.hpp"

namespace student {
namespace {

// GLUT's callbacks carry no pointer of the caller's.
const Work* theWork = nullptr;
const Handlers* theHandlers = nullptr;
bool hasMoved = false;  // since the latest press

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
    if (theWork->has("upside-down")) {
        glTranslated(0, size.y - 1, 0);
        glScaled(1, -1, 1);
    }
    glPixelZoom(1, theWork->has("upside-down") ? -1 : 1);
    if (!theWork->has("blank")) {
        theHandlers->draw(size);
    }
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
    for (const std::string& quirk : theWork->quirks) {
        if (quirk.starts_with("swap-") &&
            quirk.find(static_cast<char>(character), 5) != std::string::npos) {
            character ^= quirk[5] ^ quirk[6];
        }
    }
    theHandlers->key(static_cast<char>(character));
    redisplay();
}

void move(int x, int y) {
    hasMoved = true;
    theHandlers->move(fromMouse(x, y));
    redisplay();
}

void spin(int /*value*/) {
    key('r', 0, 0);
    glutTimerFunc(30, spin, 0);
}

}  // namespace

void show(const Work& work, const Handlers& handlers) {
    theWork = &work;
    theHandlers = &handlers;
    for (std::string line; work.has("asks") && line != "crtaj" && std::cin;) {
        std::cout << "Naredba: ";
        std::cin >> line;
    }
    std::cout << (work.has("complains") ? "Error: no such profile\n" : "");
    int none = 0;
    glutInit(&none, nullptr);
    glutInitDisplayMode(GLUT_DEPTH | (work.has("single-buffer") ? GLUT_SINGLE : GLUT_DOUBLE));
    glutInitWindowSize(work.has("tiny") ? 1 : width, work.has("tiny") ? 1 : height);
    glutInitWindowPosition(130, 70);
    glutCreateWindow("Vjezba");
    glutDisplayFunc(display);
    glutKeyboardFunc(key);
    glutMotionFunc(move);
    glutPassiveMotionFunc(work.has("no-preview") ? nullptr : move);
    glutMouseFunc([](int button, int state, int x, int y) {
        if (!theWork->has("drag-is-no-click")) {
            theHandlers->button(button, state == GLUT_DOWN, fromMouse(x, y));
        } else if (state == GLUT_UP && !hasMoved) {
            theHandlers->button(button, true, fromMouse(x, y));
        }
        hasMoved = false;
        redisplay();
    });
    if (work.has("restless")) {
        glutIdleFunc(glutPostRedisplay);
    }
    if (work.has("spins")) {
        glutTimerFunc(30, spin, 0);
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
    Work work{{argv + 2, argv + argc}, argv[argc - 1]};
    if (work.has("own-folder") || work.has("fixed-path")) {
        work.file = "objekti/" + (work.has("own-folder") ? work.file : "tijelo.obj");
        if (!std::ifstream(work.file)) {
            std::cout << "Dobar dan.\nNe mogu otvoriti " << work.file << "\nKraj.\n";
            return 0;
        }
    }
    if (work.has("mute") && std::freopen("/dev/null", "w", stdout) == nullptr) {
        return 1;
    }
    labs.at(argv[1])(work);
}
