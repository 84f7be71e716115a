// Week 5, on one small tetrahedron.
#include <sstream>

#include "lab05_objtest/plane_test.hpp"
#include "mesh/plain_reader.hpp"

#include "pictures.hpp"

namespace learn {
namespace {

using namespace irg;

Rows verticesOf(const ObjectModel& body) {
    Rows rows;
    for (const Vertex3D& vertex : body.vertexes) {
        rows.push_back(Value(vertex.position).rows.front());
    }
    return rows;
}

Rows facesOf(const ObjectModel& body, double first) {
    Rows rows;
    for (const Face3D& face : body.faces) {
        rows.push_back({first + face.indexes[0], first + face.indexes[1], first + face.indexes[2]});
    }
    return rows;
}

/// At any scale.
void expectPlanes(const ObjectModel& body, std::string_view advice) {
    for (const Face3D& face : body.faces) {
        const auto [a, b, c] = body.cornersOf(face);
        given("the face {} {} {}", a, b, c);
        const glm::dvec3 n = glm::normalize(glm::cross(b - a, c - a));
        const double length = std::max(glm::length(face.plane.normal), 1e-30);
        expectOr("its plane's (a, b, c), brought to length 1", face.plane.normal / length, n,
                 advice);
        expectOr("its plane's d, at that scale", face.plane.d / length, -glm::dot(n, a), advice);
    }
}

void planes() {
    ObjectModel body = wedge();
    for (Face3D& face : body.faces) {
        face.plane = {};
    }
    body.computePlanes();
    expectPlanes(
        body, "The normal is (V1 - V0) × (V2 - V0), and d = -n·V0. Change the face, not a copy.");
}

void readBody() {
    const std::string file =
        "# a wedge\nv -1 -0.8 -0.9\nv 1 -0.6 -1\n\nv  0.2 1 -0.1\nv -0.1 -0.5 1\nvn 0 0 1\ng "
        "sides\n"
        "f 1 3 2\nf 1 2 4\nf 2 3 4\nf 1 4 3\n";
    given("the file\n{}", file);
    const ObjectModel body = lab05::readPlainObj(TextFile("wedge.obj", file));
    expect("the vertices", verticesOf(body), verticesOf(wedge()));
    expect("the faces' indexes", facesOf(body, 0), facesOf(wedge(), 0),
           {{facesOf(wedge(), 1), "The file counts from 1, and the model from 0."}});
    expectPlanes(body, "Call computePlanes() at the end.");
}

void writeBody() {
    given("the faces {}of the vertices {}", facesOf(wedge(), 0), verticesOf(wedge()));
    std::istringstream text(wedge().dumpToOBJ());
    std::map<std::string, Rows> lines;
    for (std::string line; std::getline(text, line);) {
        std::istringstream words(line);
        std::string keyword;
        words >> keyword;
        std::vector<double>& row = lines[keyword].emplace_back();
        for (double number = 0; words >> number;) {
            row.push_back(number);
        }
    }
    expect("the numbers of the v lines", lines["v"], verticesOf(wedge()));
    expect("the numbers of the f lines", lines["f"], facesOf(wedge(), 1),
           {{facesOf(wedge(), 0), "The model counts from 0, and the file from 1."}});
}

void normalization() {
    for (int longest = 0; longest < 3; ++longest) {
        const auto bodyOf = [&](double scale, glm::dvec3 shift) {
            ObjectModel body{.faces = {{{0, 1, 2}}}};
            for (const glm::dvec3 p : {glm::dvec3(-1, -0.5, 0.25), glm::dvec3(1, -0.25, -0.25),
                                       glm::dvec3(0.5, 0.5, 0)}) {
                const glm::dvec3 turned(p[longest], p[(longest + 1) % 3], p[(longest + 2) % 3]);
                body.vertexes.push_back({scale * turned + shift});
            }
            return body;
        };
        ObjectModel body = bodyOf(4, {10, -20, 6});
        given("the vertices {}", verticesOf(body));
        const Bounds box = body.bounds();
        expectOr("the centre of bounds()", box.center(), glm::dvec3(10, -20, 6),
                 "Start the least and the most from the first vertex, not from 0.");
        body.normalize();
        expect("the vertices", verticesOf(body), verticesOf(bodyOf(1, {0, 0, 0})),
               {{verticesOf(bodyOf(0.5, {0, 0, 0})),
                 "The range [-1, 1] is 2 long, so scale by 2 / M."}});
        expectPlanes(body, "The vertices have moved, so call computePlanes() again.");
    }
}

void pointTest() {
    const ObjectModel body = wedge();
    const auto check = [&](glm::dvec3 point, const char* answer, const char* advice) {
        given("the point {}, the tolerance 0.001 and the tetrahedron {}", point, verticesOf(body));
        expectOr("the answer", std::string(nameOf(lab05::locateByPlanes(point, body, 1e-3))),
                 answer, advice);
    };
    check({0, -0.2, -0.2}, "inside", "Inside is below every plane.");
    for (const Face3D& face : body.faces) {
        const auto [a, b, c] = body.cornersOf(face);
        const glm::dvec3 n = glm::normalize(face.plane.normal);
        check(body.centerOf(face) + 0.1 * n, "outside", "One plane that it is above is enough.");
        for (const double height : {-1e-4, 1e-4}) {
            check(body.centerOf(face) + height * n, "on the surface",
                  "Within the tolerance counts as in the plane.");
        }
        check(2.0 * a - (b + c) / 2.0, "outside", "It lies in one plane, but above another.");
    }
}

[[maybe_unused]] const bool isAdded = addChecks({{"planes", planes},
                                                 {"read-obj", readBody},
                                                 {"write-obj", writeBody},
                                                 {"normalize", normalization},
                                                 {"point-in-body", pointTest}});

}  // namespace
}  // namespace learn
