// What a program may ask of the state that WebGL does not keep.

#include <GL/glu.h>
#include <glm/gtc/type_ptr.hpp>

#include <algorithm>
#include <vector>

#include "state.hpp"

namespace irg::web {
namespace {

template <class Numbers>
std::vector<double> listOf(const Numbers& numbers) {
    const auto* const first = glm::value_ptr(numbers);
    return {first, first + sizeof(numbers) / sizeof(*first)};
}

/// Empty for what WebGL knows.
std::vector<double> ownAnswer(GLenum name) {
    const auto one = [](auto number) { return std::vector{static_cast<double>(number)}; };
    // clang-format off
    switch (name) {
    case GL_MODELVIEW_MATRIX: return listOf(modelView());
    case GL_PROJECTION_MATRIX: return listOf(projection());
    case GL_MODELVIEW_STACK_DEPTH: return one(modelViews.size());
    case GL_PROJECTION_STACK_DEPTH: return one(projections.size());
    case GL_MATRIX_MODE: return one(state.matrixMode);
    case GL_SHADE_MODEL: return one(state.shadeModel);
    case GL_VIEWPORT: return listOf(state.viewport);
    case GL_CURRENT_COLOR: return listOf(state.color);
    case GL_LIGHT_MODEL_AMBIENT: return listOf(state.ambientLight);
    default: return {};
    }
    // clang-format on
}

template <class Number>
void answer(GLenum name, Number* values, void (*askWebGl)(GLenum, Number*)) {
    if (!isAllowedNow()) {
        return;
    }
    const std::vector<double> own = ownAnswer(name);
    std::ranges::transform(own, values, [](double value) { return static_cast<Number>(value); });
    if (own.empty()) {
        askWebGl(name, values);
    }
}

}  // namespace

void getFloatv(GLenum name, GLfloat* values) {
    answer(name, values, glGetFloatv);
}

void getIntegerv(GLenum name, GLint* values) {
    answer(name, values, glGetIntegerv);
}

GLboolean isEnabled(GLenum feature) {
    return isAllowedNow() && state.has(feature) ? GL_TRUE : GL_FALSE;
}

extern "C" {

void glGetDoublev(GLenum pname, GLdouble* params) {
    answer<GLdouble>(pname, params, [](GLenum, GLdouble*) { require(false, GL_INVALID_ENUM); });
}

const GLubyte* gluErrorString(GLenum error) {
    constexpr std::array words{"invalid enumerant", "invalid value",   "invalid operation",
                               "stack overflow",    "stack underflow", "out of memory"};
    const char* const other = error == GL_NO_ERROR ? "no error" : "unknown error";
    return reinterpret_cast<const GLubyte*>(
        error - GL_INVALID_ENUM < words.size() ? words[error - GL_INVALID_ENUM] : other);
}

}  // extern "C"

}  // namespace irg::web
