// Weeks 5, 6, 7, 9 and 10. Even rounds use a few whole numbers, so that ties and zeros come up.
#include <glm/gtc/type_ptr.hpp>

#include <iostream>
#include <sstream>

#include "lab05_objtest/plane_test.hpp"
#include "lab06_projection/transformation.hpp"
#include "lab06_projection/wireframes.hpp"
#include "lab07_culling/culling.hpp"
#include "lab07_culling/display.hpp"
#include "lab09_shading/display.hpp"
#include "lab09_shading/gl_shading.hpp"
#include "lab09_shading/own_shading.hpp"
#include "lab10_raytrace/display.hpp"
#include "lab10_raytrace/plain_reader.hpp"
#include "linalg/linalg.hpp"
#include "mesh/plain_reader.hpp"
#include "tools/learn/checks/bodies.hpp"
#include "tools/learn/checks/pictures.hpp"

#include "probe.hpp"

namespace learn {
namespace {

using namespace irg;
using V = glm::dvec3;

V pointOf(Dice& dice, int round, double size) {
    return round % 2 == 0 ? glm::round(dice.triple(-2, 2)) : dice.triple(-size, size);
}

/// Any triangles at all, among a few vertices or among many.
ObjectModel soupOf(Dice& dice, int round, double size) {
    ObjectModel body;
    const int count = round % 50 == 5 ? 300 : 6;
    for (int i = 0; i < count; ++i) {
        body.vertexes.push_back({pointOf(dice, round, size), dice.direction()});
    }
    for (std::uint32_t i = 0; i < 8; ++i) {
        const auto first = static_cast<std::uint32_t>(dice.whole(0, count - 4));
        body.faces.push_back({{first, first + 1 + i % 2, first + 3}, i % 3 != 0});
    }
    return placed(body, V(1));
}

void noteBody(const ObjectModel& body) {
    note(verticesOf(body));
    for (const Face3D& face : body.faces) {
        note(V(face.indexes[0], face.indexes[1], face.indexes[2]));
        note(Rows{{face.plane.normal.x, face.plane.normal.y, face.plane.normal.z, face.plane.d}});
        note(face.visible);
    }
}

void week5(Dice& dice, int round) {
    ObjectModel body = soupOf(dice, round, round % 4 == 1 ? 0.01 : 3000);
    const std::string text = body.dumpToOBJ();
    noteOutcome([&] {
        const std::string file = round % 3 == 0 ? damaged(text, {"x", "0", "7"}, dice) : text;
        noteBody(lab05::readPlainObj(TextFile("body.obj", round == 9 ? "" : "# a body\n" + file)));
        return true;
    });
    body.normalize();
    noteBody(body);
    for (int i = 0; i < 10; ++i) {
        const double tolerance = dice.number(0.001, 0.2);
        const V point = pointOf(dice, round, 1.2);
        note(static_cast<int>(lab05::locateByPlanes(point, i < 5 ? cube() : wedge(), tolerance)));
    }
}

void week6(Dice& dice, int round) {
    const V a = pointOf(dice, round, 9);
    const V b = pointOf(dice, round, 9);
    const V c = pointOf(dice, round, 9);
    note(IRG::translate3D(a.x, a.y, a.z));
    note(IRG::scale3D(a.x, a.y, a.z));
    noteOutcome([&] { return IRG::lookAtMatrix(vectorOf(a), vectorOf(b), vectorOf(c)); });
    noteOutcome([&] { return IRG::buildFrustumMatrix(a.x, a.y, b.x, b.y, c.x + 1, c.y + 1); });
    noteOutcome([&] { return lab06::buildMatrix(vectorOf(a), round % 3 != 0); });
    note(lab06::transformVertex({b}, Matrix(Value(projection() * viewFrom(manualsEye)).rows)));
}

/// Draws two frames with no reset between them, and notes the mean colours of squares.
void notePicture(const std::function<void(int frame)>& draw) {
    const Image picture = drawn([&] {
        draw(0);
        glClear(GL_COLOR_BUFFER_BIT);
        draw(1);
    });
    std::vector<V> squares(400, V(0));
    for (int i = 0; i < 200 * 200; ++i) {
        const Color color = picture[{i % 200, i / 200}];
        squares[i / 2000 * 20 + i % 200 / 10] += V(color.r, color.g, color.b) / 100.0;
    }
    note(squares, 3);  // one pixel of a square, or three levels of all
}

void week6Gl(Dice& dice, int round) {
    const ObjectModel body = soupOf(dice, round, 1);
    const V eye = dice.triple(2, 4);
    notePicture([&](int) {
        round % 2 == 0 ? lab06::setFrustum() : lab06::setPerspective();
        lab06::setView(vectorOf(eye));
        lab06::drawTriangles(body);
        glm::dmat4 matrix{};
        glGetDoublev(GL_PROJECTION_MATRIX, glm::value_ptr(matrix));
        note(matrix);
    });
    notePicture([&](int) {
        loadMatrices(projection(), viewFrom(eye));
        lab06::drawTransformedTriangles(body, Matrix(Value(projection() * viewFrom(eye)).rows));
    });
}

void week7(Dice& dice, int round) {
    ObjectModel body = soupOf(dice, round, round % 4 == 1 ? 0.01 : 1);
    const V eye = pointOf(dice, round, 2) + V(0, 0, 7);
    body.determineFaceVisibilities1(vectorOf(eye));
    noteBody(body);
    body.determineFaceVisibilities2(vectorOf(-eye));
    noteBody(body);
    lab07::markByWinding(body, Matrix(Value(projection() * viewFrom(eye)).rows));
    noteBody(body);
    const auto [a, b, c] = body.cornersOf(body.faces[0]);
    note(IRG::isAntiClockwise(a, b, c));
    note(IRG::isAntiClockwise(Vector(a.x, a.z), Vector(b.x, b.z), Vector(c.x, c.z)));
}

Camera cameraOf(Dice& dice) {
    Camera camera;
    for (int degrees = dice.whole(0, 359); degrees > 0; --degrees) {
        camera.turn(Turn::Right);
    }
    return camera;
}

void week7Gl(Dice& dice, int round) {
    const ObjectModel body = soupOf(dice, round, 1);
    notePicture([&](int) { lab07::drawCulledByOpenGl(body, cameraOf(dice)); });
}

lab09::Model litModelOf(Dice& dice, int round) {
    return {std::cout,
            soupOf(dice, round, 1),
            cameraOf(dice),
            {dice.triple(-5, 5), dice.triple(0, 0.4), dice.triple(0, 1), dice.triple(0, 1)},
            {dice.triple(0, 1), dice.triple(0, 1), dice.triple(0, 1), dice.number(1, 9)}};
}

void week9(Dice& dice, int round) {
    lab09::Model model = litModelOf(dice, round);
    const Vertex3D& first = model.body.vertexes[0];
    note(lab09::illuminate({first.position, first.normal}, dice.triple(-5, 5), model.light,
                           model.material));
    model.body.computeVertexNormals();
    for (const Vertex3D& vertex : model.body.vertexes) {
        note(vertex.normal);
    }
}

void week9Gl(Dice& dice, int round) {
    lab09::Model model = litModelOf(dice, round);
    for (const auto draw : {lab09::drawLitByUs, lab09::drawLitByOpenGl}) {
        notePicture([&](int frame) {
            model.camera = cameraOf(dice);
            model.shading = static_cast<lab09::Shading>((round + frame) % 2);
            lab09::prepareZBuffer(frame == 0 || round % 3 != 0);
            draw(model);
        });
    }
}

void week10(Dice& dice, int round) {
    const auto numbers = [&](int count, double least, double most) {
        std::string text;
        for (; count > 0; --count) {
            text += fmt::format(" {:.3f}", dice.number(least, most));
        }
        return text;
    };
    const auto material = [&] { return numbers(9, 0, 1) + numbers(1, 1, 9) + numbers(1, 0, 0.6); };
    std::string text = "e" + numbers(3, 1, 3) + "\nv" + numbers(3, -2, -1) + " # the view\n\nvu" +
                       numbers(3, -1, 1) + "\nh" + numbers(1, 0.5, 3) + "\nxa" +
                       numbers(1, 30, 120) + "\nya" + numbers(1, 30, 120) + "\nga" +
                       numbers(3, 0, 0.3);
    for (int i = 0; i < 2; ++i) {
        text += "\ni" + numbers(3, -6, 6) + numbers(3, 0, 0.8);
        text += "\no s" + numbers(3, -3, 3) + numbers(1, 0.2, 3) + material();
        text += "\no p" + numbers(9, -2, 2) + numbers(2, 1, 6) + material() + material();
    }
    noteOutcome([&] {
        std::istringstream file(round % 4 == 0 ? damaged(text, {"x"}, dice) : text);
        const lab10::RTScene scene = lab10::readPlainScene(file);
        const lab10::Model model{&scene, scene.camera, {dice.whole(0, 4), round % 10 == 1}, {7, 6}};
        std::vector<Color> colors;
        lab10::display(model, {round % 2, round % 3}, {7, 6},
                       [&](Pixel, Color color) { colors.push_back(color); });
        note(colors, 1);
        return true;
    });
}

}  // namespace

Probes probesOfSpace() {
    return {{"lab05", week5},      {"lab06", week6}, {"lab06-gl", week6Gl}, {"lab07", week7},
            {"lab07-gl", week7Gl}, {"lab09", week9}, {"lab09-gl", week9Gl}, {"lab10", week10}};
}

}  // namespace learn
