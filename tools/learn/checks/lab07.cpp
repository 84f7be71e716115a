// Week 7. A face is a front one if the eye is on the outer side of its plane.
#include <glm/gtc/type_ptr.hpp>

#include <algorithm>

#include "lab07_culling/culling.hpp"
#include "lab07_culling/display.hpp"
#include "linalg/linalg.hpp"
#include "linalg/to_glm.hpp"

#include "bodies.hpp"
#include "dice.hpp"
#include "pictures.hpp"

namespace learn {
namespace {

using namespace irg;
using V = glm::dvec3;

/// A way to find a face's flag that is wrong in a known manner. The face has its earlier flag.
struct WrongRule {
    std::function<bool(const Face3D&, V eye)> isVisible;
    std::string advice;
};

struct Algorithm {
    const char* name;
    std::function<void(ObjectModel&, V eye)> mark;
    const char* advice;
    std::vector<WrongRule> mistakes;
};

bool isFront(const Face3D& face, V eye) {
    return face.plane.valueAt(eye) > 0;
}

std::vector<WrongRule> withUsualMistakes(std::vector<WrongRule> rules) {
    const char* bothWays = "The flags of an earlier eye remain. Set each to true or to false.";
    rules.insert(
        rules.end(),
        {{[](const Face3D& face, V) { return face.visible; },
          "No flag has changed. Loop with Face3D&, or you change a copy."},
         {[](const Face3D& face, V eye) { return face.visible || isFront(face, eye); }, bothWays},
         {[](const Face3D& face, V eye) { return face.visible && isFront(face, eye); }, bothWays},
         {[](const Face3D& face, V eye) { return !isFront(face, eye); },
          "Every flag is the opposite. Is a difference, a comparison or the order of the vertices "
          "the wrong way round?"}});
    return rules;
}

void checkMarks(const Algorithm& algorithm, const char* name, ObjectModel before, V eye,
                const char* advice) {
    for (std::size_t i = 0; i < before.faces.size(); ++i) {
        before.faces[i].visible = i % 3 == 0;
    }
    given("{} for {} and the eye {}", algorithm.name, name, eye);
    ObjectModel body = before;
    algorithm.mark(body, eye);
    expectOr("the vertices afterwards", verticesOf(body), verticesOf(before),
             "Only the flags may change.");
    const auto firstAgainst = [&](const auto& rule) {
        return std::ranges::mismatch(body.faces, before.faces,
                                     [&](const Face3D& now, const Face3D& old) {
                                         return now.visible == rule(old, eye);
                                     })
            .in1;
    };
    if (const auto wrong = firstAgainst(isFront); wrong != body.faces.end()) {
        const auto known = std::ranges::find_if(algorithm.mistakes, [&](const WrongRule& rule) {
            return firstAgainst(rule.isVisible) == body.faces.end();
        });
        const auto [a, b, c] = body.cornersOf(*wrong);
        given("{} for {}, the eye {} and the face\n{} {} {}", algorithm.name, name, eye, a, b, c);
        expectOr("visible", wrong->visible, isFront(*wrong, eye),
                 known != algorithm.mistakes.end() ? known->advice : advice);
    }
}

/// Each is tried on many faces at once, so that the pattern of the flags tells the mistake.
void checkAlgorithm(const Algorithm& algorithm) {
    for (const V eye : {manualsEye, V(-3, -4, -1), V(0.5, 0.2, 2.5), V(-40.5, 12, 27)}) {
        checkMarks(algorithm, "a ring", placed(ring(), V(1), {0.3, -0.2, 0.1}), eye,
                   algorithm.advice);
    }
    checkMarks(algorithm, "a ring with faces as small as a fine model's", placed(ring(), V(0.01)),
               {-2.5, 1.5, 3},
               "Large faces are right. Compare with 0, and not with a small number.");
}

void inScene() {
    const auto withoutD = [](const Face3D& face, V eye) {
        return glm::dot(face.plane.normal, eye) > 0;
    };
    const Algorithm first{
        "algorithm 1",
        [](ObjectModel& body, V eye) { body.determineFaceVisibilities1(vectorOf(eye)); },
        "Put the eye into ax + by + cz + d, in doubles.",
        withUsualMistakes({{withoutD, "The plane's d is missing."}})};
    const Algorithm second{
        "algorithm 2",
        [](ObjectModel& body, V eye) { body.determineFaceVisibilities2(vectorOf(eye)); },
        "Take n·(eye - centre), where the centre is the mean of the three corners.",
        withUsualMistakes(
            {{withoutD, "The way to the eye starts at the face, not at the origin."}})};
    for (const Algorithm& algorithm : {first, second}) {
        checkAlgorithm(algorithm);
        checkMarks(algorithm, "the manual's cube", cube(), manualsEye,
                   "The eye lies in this face's plane. A front face needs a value above 0.");
    }
}

void manualsCube() {
    Camera camera;
    for (int degree = 0; degree < 30; ++degree) {
        camera.turn(Turn::Right);
    }
    const V eye = toGlm<3>(camera.eye());
    for (const auto culling :
         {lab07::Culling::ByPlane, lab07::Culling::ByAngle, lab07::Culling::ByWinding}) {
        given("the manual's cube, the eye {} and algorithm {}", eye, static_cast<int>(culling));
        ObjectModel body = cube();
        lab07::markFrontFaces(body, camera, culling);
        expectPicture(outlinesOf(body, eye), outlinesOf(seenFrom(eye, cube()), eye), wholeWeek);
    }
}

void byWinding() {
    checkAlgorithm({"algorithm 3",
                    [](ObjectModel& body, V eye) {
                        const Matrix m(Value(projection() * viewFrom(eye)).rows);
                        lab07::markByWinding(body, m);
                    },
                    "Divide each of the three transformed vertices by its own w, and keep their "
                    "order.",
                    withUsualMistakes({{[](const Face3D& face, V eye) {
                                            return glm::dot(face.plane.normal, eye) > 0;
                                        },
                                        "The division by w is missing."}})});
    onceAllIsWritten(manualsCube);
}

Image filled(const ObjectModel& body, V eye) {
    return drawn([&] {
        loadMatrices(projection(), viewFrom(eye));
        glBegin(GL_TRIANGLES);
        for (const Face3D& face : body.faces) {
            for (const V corner : body.cornersOf(face)) {
                glVertex3dv(glm::value_ptr(corner));
            }
        }
        glEnd();
    });
}

void checkByOpenGl(const char* name, const ObjectModel& body, const Camera& camera) {
    const V eye = toGlm<3>(camera.eye());
    ObjectModel backs = body;
    for (Face3D& face : backs.faces) {
        face.visible = !isFront(face, eye);
    }
    given("{}, and the eye {}", name, eye);
    expectPicture(
        drawn([&] { lab07::drawCulledByOpenGl(body, camera); }),
        outlinesOf(seenFrom(eye, body), eye),
        "Set the matrices for this camera, and send each face as a polygon of its own.",
        {{[&] { return outlinesOf(body, eye); },
          "The back faces are drawn too. OpenGL culls only polygons, and only with GL_CULL_FACE "
          "on."},
         {[&] { return outlinesOf(backs, eye); }, "You see the back faces. Cull those instead."},
         {[&] { return filled(body, eye); },
          "The faces are filled. glPolygonMode gives the front ones outlines, and glEnable("
          "GL_CULL_FACE) removes the back ones."}});
}

void byOpenGl() {
    Camera camera;
    for (int view = 0; view < 2; ++view) {
        checkByOpenGl("a tetrahedron", wedge(), camera);
        checkByOpenGl("the manual's cube", cube(), camera);
        checkByOpenGl("a ring", placed(ring(), V(1.5)), camera);
        for (int degree = 0; degree < 110; ++degree) {
            camera.turn(Turn::Right);
        }
    }
}

void anticlockwise() {
    const auto check = [](glm::dvec2 a, glm::dvec2 b, glm::dvec2 c, bool answer,
                          const char* advice) {
        for (int turn = 0; turn < 3; ++turn) {
            given("{} {} {}, with y upward", a, b, c);
            expectOr("isAntiClockwise", IRG::isAntiClockwise(a, b, c), answer, advice);
            std::swap(a, b);
            std::swap(b, c);
        }
    };
    const char* formula = "With u = b - a and v = c - a, it is true if u.x·v.y - u.y·v.x > 0.";
    check({0, 0}, {1, 0}, {0, 1}, true, formula);
    check({0, 0}, {0, 1}, {1, 0}, false, formula);
    Dice dice;
    for (const double size : {1.0, 600.0, 0.0005}) {
        for (int i = 0; i < 20; ++i) {
            const glm::dvec2 a = dice.triple(-1, 1);
            const glm::dvec2 u = dice.triple(-size, size);
            const glm::dvec2 left = glm::dvec2(-u.y, u.x) * dice.number(0.05, 1);
            const glm::dvec2 along = u * dice.number(-2, 2);
            const char* advice =
                size < 1 ? "Large triangles are right. Compare a double with 0 itself." : formula;
            check(a, a + u, a + along + left, true, advice);
            check(a, a + u, a + along - left, false, advice);
        }
    }
    const char* flat = "Three points on a line are not anticlockwise.";
    check({1, 0}, {2, 2}, {4, 6}, false, flat);
    check({1, 5}, {3, 5}, {3, 5}, false, flat);
}

[[maybe_unused]] const bool isAdded = addChecks({{"gl-culling", byOpenGl},
                                                 {"cull-in-scene", inScene},
                                                 {"anticlockwise", anticlockwise},
                                                 {"cull-by-winding", byWinding}});

}  // namespace
}  // namespace learn
