// The two stacks of matrices.

#include <GL/glu.h>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>

#include <vector>

#include "state.hpp"

namespace irg::web {
namespace {

constexpr std::size_t deepestStack = 32;

std::vector<glm::dmat4>& stack() {
    return state.matrixMode == GL_PROJECTION ? projections : modelViews;
}

void load(const glm::dmat4& matrix) {
    if (isAllowedNow()) {
        stack().back() = matrix;
    }
}

void multiply(const glm::dmat4& matrix) {
    load(stack().back() * matrix);
}

}  // namespace

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): the headers' names are C's
extern "C" {

void glMatrixMode(GLenum mode) {
    if (isOneOf(mode, {GL_MODELVIEW, GL_PROJECTION})) {
        state.matrixMode = mode;
    }
}

void glPushMatrix() {
    if (isAllowedNow() && require(stack().size() < deepestStack, GL_STACK_OVERFLOW)) {
        stack().push_back(stack().back());
    }
}

void glPopMatrix() {
    if (isAllowedNow() && require(stack().size() > 1, GL_STACK_UNDERFLOW)) {
        stack().pop_back();
    }
}

void glOrtho(double left, double right, double bottom, double top, double zNear, double zFar) {
    if (require(left != right && bottom != top && zNear != zFar, GL_INVALID_VALUE)) {
        multiply(glm::ortho(left, right, bottom, top, zNear, zFar));
    }
}

void glFrustum(double left, double right, double bottom, double top, double zNear, double zFar) {
    if (require(left != right && bottom != top && zNear != zFar && zNear > 0 && zFar > 0,
                GL_INVALID_VALUE)) {
        multiply(glm::frustum(left, right, bottom, top, zNear, zFar));
    }
}

void gluPerspective(double fovy, double aspect, double zNear, double zFar) {
    if (fovy != 0 && aspect != 0 && zNear != zFar) {
        multiply(glm::perspective(glm::radians(fovy), aspect, zNear, zFar));
    }
}

void gluLookAt(double eyeX, double eyeY, double eyeZ, double centerX, double centerY,
               double centerZ, double upX, double upY, double upZ) {
    multiply(glm::lookAt(glm::dvec3(eyeX, eyeY, eyeZ), glm::dvec3(centerX, centerY, centerZ),
                         glm::dvec3(upX, upY, upZ)));
}

void glRotated(double angle, double x, double y, double z) {
    multiply(glm::rotate(glm::dmat4(1), glm::radians(angle), {x, y, z}));
}

// clang-format off
void gluOrtho2D(double left, double right, double bottom, double top) { glOrtho(left, right, bottom, top, -1, 1); }
void glLoadIdentity() { load(glm::dmat4(1)); }
void glLoadMatrixd(const double* m) { load(glm::make_mat4(m)); }
void glLoadMatrixf(const float* m) { load(glm::make_mat4(m)); }
void glMultMatrixd(const double* m) { multiply(glm::make_mat4(m)); }
void glMultMatrixf(const float* m) { multiply(glm::make_mat4(m)); }
void glTranslated(double x, double y, double z) { multiply(glm::translate(glm::dmat4(1), {x, y, z})); }
void glTranslatef(float x, float y, float z) { glTranslated(x, y, z); }
void glScaled(double x, double y, double z) { multiply(glm::scale(glm::dmat4(1), {x, y, z})); }
void glScalef(float x, float y, float z) { glScaled(x, y, z); }
void glRotatef(float angle, float x, float y, float z) { glRotated(angle, x, y, z); }
// clang-format on

}  // extern "C"
// NOLINTEND(readability-inconsistent-declaration-parameter-name)

}  // namespace irg::web
