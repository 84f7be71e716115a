// glVertex, glColor and glNormal, for each count and type of their numbers.

#include <limits>
#include <type_traits>

#include "state.hpp"

namespace irg::web {
namespace {

/// In a colour or a normal, the largest whole number of a type stands for 1.
template <class Number>
float fraction(Number number) {
    const double one = std::is_integral_v<Number> ? std::numeric_limits<Number>::max() : 1;
    return static_cast<float>(number / one);
}

}  // namespace

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name, bugprone-macro-parentheses)
// clang-format off
#define IRG_COLOR_FORMS(t, T) \
    void glColor3##t(T r, T g, T b) { state.color = {fraction(r), fraction(g), fraction(b), 1}; } \
    void glColor4##t(T r, T g, T b, T a) { glColor3##t(r, g, b); state.color.a = fraction(a); } \
    void glColor3##t##v(const T* p) { glColor3##t(p[0], p[1], p[2]); } \
    void glColor4##t##v(const T* p) { glColor4##t(p[0], p[1], p[2], p[3]); }

#define IRG_FORMS(t, T) \
    IRG_COLOR_FORMS(t, T) \
    void glVertex2##t(T x, T y) { addVertex({x, y, 0, 1}); } \
    void glVertex3##t(T x, T y, T z) { addVertex({x, y, z, 1}); } \
    void glVertex4##t(T x, T y, T z, T w) { addVertex({x, y, z, w}); } \
    void glVertex2##t##v(const T* p) { glVertex2##t(p[0], p[1]); } \
    void glVertex3##t##v(const T* p) { glVertex3##t(p[0], p[1], p[2]); } \
    void glVertex4##t##v(const T* p) { glVertex4##t(p[0], p[1], p[2], p[3]); } \
    void glNormal3##t(T x, T y, T z) { state.normal = {fraction(x), fraction(y), fraction(z)}; } \
    void glNormal3##t##v(const T* p) { glNormal3##t(p[0], p[1], p[2]); } \
    void glRect##t(T x1, T y1, T x2, T y2) { \
        glBegin(GL_POLYGON); \
        glVertex2##t(x1, y1); glVertex2##t(x2, y1); glVertex2##t(x2, y2); glVertex2##t(x1, y2); \
        glEnd(); \
    }

extern "C" {
IRG_FORMS(s, GLshort)
IRG_FORMS(i, GLint)
IRG_FORMS(f, GLfloat)
IRG_FORMS(d, GLdouble)
IRG_COLOR_FORMS(b, GLbyte)
IRG_COLOR_FORMS(ub, GLubyte)
}
// clang-format on
// NOLINTEND(readability-inconsistent-declaration-parameter-name, bugprone-macro-parentheses)

}  // namespace irg::web
