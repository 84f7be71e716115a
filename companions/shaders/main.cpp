// The body in an OBJ file with Phong shading, on OpenGL 3.3: buffers, a program of two shaders,
// and uniforms. r, l and ESC turn the eye.

#include <GL/glew.h>

#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>

#include <array>
#include <cctype>
#include <iostream>
#include <vector>

#include "drawing/glut.hpp"
#include "linalg/to_glm.hpp"
#include "mesh/plain_reader.hpp"
#include "orbit/camera.hpp"
#include "text/file_argument.hpp"

namespace {

// Runs once for each vertex. OpenGL blends its outputs across each triangle.
const char* const vertexShader = R"(#version 330 core
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
uniform mat4 view, projection;
out vec3 pointPosition, pointNormal;

void main() {
    pointPosition = position;
    pointNormal = normal;
    gl_Position = projection * view * vec4(position, 1.0);
})";

// Runs once for each pixel. The light is white in the highlight, and the material is orange.
const char* const fragmentShader = R"(#version 330 core
in vec3 pointPosition, pointNormal;
uniform vec3 eye, light;
out vec4 color;

void main() {
    vec3 n = normalize(pointNormal);
    vec3 l = normalize(light - pointPosition);
    vec3 v = normalize(eye - pointPosition);
    vec3 r = reflect(-l, n);
    vec3 intensity = vec3(0.2);
    if (dot(l, n) > 0.0) {
        intensity += vec3(0.6, 0.28, 0.0) * dot(l, n);
        intensity += vec3(0.8) * pow(max(dot(r, v), 0.0), 32.0);
    }
    color = vec4(intensity, 1.0);
})";

irg::Camera camera;
GLuint program = 0;
GLsizei indexCount = 0;

void attach(GLenum stage, const char* source) {
    const GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &source, nullptr);
    glCompileShader(shader);
    std::array<char, 1000> log{};
    glGetShaderInfoLog(shader, log.size(), nullptr, log.data());
    std::cerr << log.data();
    glAttachShader(program, shader);
}

bool makeProgram() {
    program = glCreateProgram();
    attach(GL_VERTEX_SHADER, vertexShader);
    attach(GL_FRAGMENT_SHADER, fragmentShader);
    glLinkProgram(program);
    GLint isLinked = GL_FALSE;
    glGetProgramiv(program, GL_LINK_STATUS, &isLinked);
    return isLinked == GL_TRUE;
}

template <class Item>
void makeBuffer(GLenum target, const std::vector<Item>& items) {
    GLuint buffer = 0;
    glGenBuffers(1, &buffer);
    glBindBuffer(target, buffer);
    glBufferData(target, items.size() * sizeof(Item), items.data(), GL_STATIC_DRAW);
}

void makeAttribute(GLuint location, const std::vector<glm::vec3>& values) {
    makeBuffer(GL_ARRAY_BUFFER, values);
    glVertexAttribPointer(location, 3, GL_FLOAT, GL_FALSE, 0, nullptr);
    glEnableVertexAttribArray(location);
}

/// Sends the body to the graphics card, once. The vertex array remembers the three buffers.
void upload(const irg::ObjectModel& body) {
    std::vector<glm::vec3> positions;
    std::vector<glm::vec3> normals;
    for (const irg::Vertex3D& vertex : body.vertexes) {
        positions.emplace_back(vertex.position);
        normals.emplace_back(vertex.normal);
    }
    std::vector<GLuint> indexes;
    for (const irg::Face3D& face : body.faces) {
        indexes.insert(indexes.end(), face.indexes.begin(), face.indexes.end());
    }
    GLuint vertexArray = 0;
    glGenVertexArrays(1, &vertexArray);
    glBindVertexArray(vertexArray);
    makeAttribute(0, positions);
    makeAttribute(1, normals);
    makeBuffer(GL_ELEMENT_ARRAY_BUFFER, indexes);
    indexCount = static_cast<GLsizei>(indexes.size());
}

void display() {
    glClearColor(0, 1, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);

    const glm::vec3 eye = irg::toGlm<3>(camera.eye());
    const glm::mat4 view = glm::lookAt(eye, glm::vec3(0), glm::vec3(0, 1, 0));
    const glm::mat4 projection = glm::frustum(-0.5F, 0.5F, -0.5F, 0.5F, 1.0F, 100.0F);
    const auto at = [](const char* name) { return glGetUniformLocation(program, name); };
    glUseProgram(program);
    glUniformMatrix4fv(at("view"), 1, GL_FALSE, glm::value_ptr(view));
    glUniformMatrix4fv(at("projection"), 1, GL_FALSE, glm::value_ptr(projection));
    glUniform3fv(at("eye"), 1, glm::value_ptr(eye));
    glUniform3f(at("light"), 4, 5, 3);

    glDrawElements(GL_TRIANGLES, indexCount, GL_UNSIGNED_INT, nullptr);
    glutSwapBuffers();
}

void keyboard(unsigned char typed, int /*x*/, int /*y*/) {
    const int key = std::tolower(typed);
    if (key == 'r') {
        camera.turn(irg::Turn::Right);
    } else if (key == 'l') {
        camera.turn(irg::Turn::Left);
    } else if (key == 27) {  // ESC
        camera.turn(irg::Turn::BackToStart);
    }
    glutPostRedisplay();
}

}  // namespace

int main(int argc, char** argv) {
    irg::ObjectModel body;
    try {
        body = lab05::readPlainObj(irg::readFileArgument(argc, argv, "models/teddy.obj"));
    } catch (const irg::InputError& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
    body.normalize();
    body.computeVertexNormals();

    glutInit(&argc, argv);
#ifdef __APPLE__  // it has OpenGL 3.3 only for a program that gives up the old calls
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH | GLUT_3_2_CORE_PROFILE);
#else
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
#endif
    glutInitWindowSize(640, 480);
    glutCreateWindow("Shaders");
    glewInit();  // finds the functions of the window's driver
    if (GLEW_VERSION_3_3 == GL_FALSE || !makeProgram()) {
        std::cerr << "This needs OpenGL 3.3, and two shaders that compile and fit each other.\n";
        return 1;
    }
    upload(body);
    glutDisplayFunc(display);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}
