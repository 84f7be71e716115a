// Week 6. Matrices are held to GLM's, and wireframes to OpenGL's picture with those.
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>

#include "lab06_projection/transformation.hpp"
#include "lab06_projection/wireframes.hpp"
#include "linalg/linalg.hpp"

#include "bodies.hpp"
#include "pictures.hpp"

namespace learn {
namespace {

using namespace irg;
using V = glm::dvec3;

constexpr V otherEye{-1.25, -2.5, 4.75};

glm::dmat4 matrixOf(GLenum which) {
    glm::dmat4 matrix{};
    glGetDoublev(which, glm::value_ptr(matrix));
    return matrix;
}

/// A frame finds the matrices as the last one left them, so the calls are made twice.
void expectMatrices(void (*setVolume)(), std::vector<Mistake> mistakes) {
    const char* twice = "It was called twice, as for two frames. Begin with glLoadIdentity().";
    const char* unchanged = "This matrix has not changed. Choose it with glMatrixMode.";
    mistakes.push_back({projection() * projection(), twice});
    mistakes.push_back({glm::dmat4(1), unchanged});
    for (const V eye : {manualsEye, otherEye}) {
        given("the volume, and then setView for the eye {}", eye);
        drawn([&] {
            for (int frame = 0; frame < 2; ++frame) {
                glMatrixMode(GL_MODELVIEW);
                setVolume();
                expect("OpenGL's projection matrix", matrixOf(GL_PROJECTION_MATRIX), projection(),
                       mistakes, 1e-4);
                lab06::setView(vectorOf(eye));
                expect("OpenGL's model-view matrix", matrixOf(GL_MODELVIEW_MATRIX), viewFrom(eye),
                       {{viewFrom(eye) * viewFrom(eye), twice}, {glm::dmat4(1), unchanged}}, 1e-4);
                expectOr("the projection matrix after setView", matrixOf(GL_PROJECTION_MATRIX),
                         projection(), "Call glMatrixMode first, and glLoadIdentity after it.",
                         1e-4);
            }
        });
    }
}

void frustumAndView() {
    expectMatrices(lab06::setFrustum, {});
}

void perspective() {
    const auto with = [](double degrees, double aspect) {
        return glm::perspective(glm::radians(degrees), aspect, 1.0, 100.0);
    };
    const double half = std::atan(0.5);
    expectMatrices(lab06::setPerspective, {{with(glm::degrees(half), 1),
                                            "fovy is the whole angle, from the bottom to the top."},
                                           {with(2 * half, 1), "gluPerspective takes degrees."},
                                           {with(glm::degrees(2 * half), 640.0 / 480),
                                            "The volume is square, whatever the window is."}});
}

constexpr const char* loopAdvice =
    "Each face needs a GL_LINE_LOOP of its own, through the vertices that its indexes name.";

/// Where faces stand alone, no neighbour hides a missing edge.
std::vector<ObjectModel> bodies() {
    std::vector<ObjectModel> some{wedge(), ring(), cube()};
    some[0].faces = {wedge().faces[2]};
    some[1].faces.clear();
    for (const Face3D& face : ring().faces) {
        if (face.indexes[0] % 13 == 1 && face.indexes[1] < face.indexes[2]) {
            some[1].faces.push_back(face);
        }
    }
    return some;
}

void wireframe() {
    for (const ObjectModel& body : bodies()) {
        for (const V eye : {manualsEye, otherEye}) {
            given("a body whose count of faces is {}, and the eye {}",
                  static_cast<int>(body.faces.size()), eye);
            const Image actual = drawn([&] {
                loadMatrices(projection(), viewFrom(eye));
                lab06::drawTriangles(body);
            });
            expectPicture(actual, outlinesOf(body, eye), loopAdvice);
        }
    }
}

void translateAndScale() {
    for (const V v : {V(2, 3, 4), V(-0.25, 1200.5, -7.75), V(0.001, -0.5, 0)}) {
        given("the three numbers {}", v);
        expect("translate3D", IRG::translate3D(v.x, v.y, v.z), glm::translate(glm::dmat4(1), v));
        expect("scale3D", IRG::scale3D(v.x, v.y, v.z), glm::scale(glm::dmat4(1), v));
    }
}

void lookAt() {
    for (const auto& [eye, center, up] :
         {std::tuple(V(0, 0, 5), V(0), V(0, 1, 0)),
          {V(5, 0, 0), V(0), V(0, 1, 0)},
          {manualsEye, V(0), V(0, 1, 0)},
          {otherEye, V(1, -1, 2), V(1, 3, 0)},
          {V(0, 9, 0), V(0), V(0, 0, -1)},
          {V(40, -25, 12), V(40.1, -25.2, 12.05), V(0.2, -0.1, 7)}}) {
        given("the eye {}, the centre {} and view-up {}", eye, center, up);
        const glm::dmat4 view = glm::lookAt(eye, center, up);
        const glm::dmat4 turn{glm::dmat3(view)};
        const glm::dmat4 move = glm::translate(glm::dmat4(1), -eye);
        const auto flipped = [&](V signs) { return glm::scale(glm::dmat4(1), signs) * view; };
        const char* backward =
            "The eye looks down its negative z axis, so z points from the centre to the eye.";
        expect(
            "the matrix", IRG::lookAtMatrix(vectorOf(eye), vectorOf(center), vectorOf(up)), view,
            {{move * turn, "Translate first, and then rotate: with row vectors that is T·R."},
             {glm::transpose(turn) * move, "The axes x, y and z are the columns of the rotation."},
             {turn * glm::inverse(move), "Translate by minus the eye."},
             {flipped({1, 1, -1}), backward},
             {flipped({-1, 1, -1}), backward},
             {flipped({-1, 1, 1}), "x is view-up × z, in this order."},
             {flipped({-1, -1, 1}), "x is view-up × z, in this order."}});
    }
}

void frustumMatrix() {
    using Volume = std::vector<double>;
    const auto build = [](const Volume& v) {
        given("(l, r, b, t, n, f) = {}", Rows{v});
        return IRG::buildFrustumMatrix(v[0], v[1], v[2], v[3], v[4], v[5]);
    };
    for (const Volume& v : {Volume{-0.5, 0.5, -0.5, 0.5, 1, 100}, Volume{-1, 3, -2, 7, 2, 11},
                            Volume{0.02, 0.07, -0.09, -0.01, 0.1, 0.75}}) {
        expect("the matrix", build(v), glm::frustum(v[0], v[1], v[2], v[3], v[4], v[5]));
    }
}

void transformation() {
    for (const V eye : {manualsEye, otherEye}) {
        const glm::dmat4 m = projection() * viewFrom(eye);
        given("the eye {}", eye);
        expect("m without perspective", lab06::buildMatrix(vectorOf(eye), false), viewFrom(eye));
        expect("m with perspective", lab06::buildMatrix(vectorOf(eye), true), m,
               {{viewFrom(eye) * projection(),
                 "The view comes first, so it stands on the left: tp·pr."}});
        for (const V vertex : {V(1, -1, 0.5), V(-0.37, 0.81, -0.23), 2.5 * eye + 1.0}) {
            given("the vertex {} and m = {}", vertex, m);
            const glm::dvec4 moved = m * glm::dvec4(vertex, 1);
            expect("the point", lab06::transformVertex({vertex}, Matrix(Value(m).rows)),
                   V(moved) / moved.w,
                   {{V(moved), "Divide by the homogeneous coordinate."},
                    {Rows{{moved.x, moved.y, moved.z, moved.w}},
                     "Divide by the homogeneous coordinate, and drop it."}});
        }
    }
}

void manualsCube() {
    given("the manual's cube and the eye (3, 4, 1), with your matrices");
    const Matrix view = lab06::buildMatrix(vectorOf(manualsEye), false);
    const Matrix m = lab06::buildMatrix(vectorOf(manualsEye), true);
    expectOr("its first vertex after the view, as in the manual's table",
             lab06::transformVertex(cube().vertexes[0], view), V(0.632, 0.372, -6.668), wholeWeek,
             1e-3);
    expectPicture(drawn([&] { lab06::drawTransformedTriangles(cube(), m); }),
                  outlinesOf(cube(), manualsEye), wholeWeek);
}

void checkOwnWireframe(const ObjectModel& body, V eye, const glm::dmat4& lens,
                       const std::function<void()>& before, const char* advice) {
    const Matrix m(Value(lens * viewFrom(eye)).rows);
    const Image actual = drawn([&] {
        before();
        lab06::drawTransformedTriangles(body, m);
    });
    const glm::dmat4 flatten = glm::scale(glm::dmat4(1), {1, 1, 0});
    expectPicture(actual, outlinesOf(body, eye, flatten * lens), advice);
}

void ownWireframe() {
    for (const ObjectModel& body : bodies()) {
        given("a body whose count of faces is {}", static_cast<int>(body.faces.size()));
        checkOwnWireframe(
            body, otherEye, projection(), [] {}, loopAdvice);
    }
    given("a small tetrahedron, and an m that is the view alone, so z is near -5");
    checkOwnWireframe(
        placed(wedge(), V(0.6)), manualsEye, glm::dmat4(1), [] {},
        "Send only x and y. OpenGL cuts off all that has a z outside [-1, 1].");
    for (const GLenum mode : {GL_MODELVIEW, GL_PROJECTION}) {
        given("a tetrahedron, after other code has set OpenGL's matrices");
        const auto otherCode = [&] {
            loadMatrices(projection(), viewFrom(otherEye));
            glMatrixMode(mode);
        };
        checkOwnWireframe(wedge(), manualsEye, projection(), otherCode,
                          "Choose each of the two matrices, and make it the identity.");
    }
    onceAllIsWritten(manualsCube);
}

[[maybe_unused]] const bool isAdded = addChecks({{"gl-frustum", frustumAndView},
                                                 {"gl-wireframe", wireframe},
                                                 {"gl-perspective", perspective},
                                                 {"translate-scale", translateAndScale},
                                                 {"look-at", lookAt},
                                                 {"frustum-matrix", frustumMatrix},
                                                 {"transform", transformation},
                                                 {"own-wireframe", ownWireframe}});

}  // namespace
}  // namespace learn
