// Week 5. The bodies are as files have them: large or tiny, far from the origin, with many
// vertices.
#include <sstream>

#include "lab05_objtest/plane_test.hpp"
#include "mesh/plain_reader.hpp"

#include "bodies.hpp"
#include "pictures.hpp"

namespace learn {
namespace {

using namespace irg;
using V = glm::dvec3;

std::vector<V> facesOf(const ObjectModel& body, double first) {
    std::vector<V> faces;
    for (const Face3D& face : body.faces) {
        faces.push_back(first + V(face.indexes[0], face.indexes[1], face.indexes[2]));
    }
    return faces;
}

/// At any scale.
void expectPlanes(const ObjectModel& body, std::string_view adviceIfStale) {
    for (std::size_t i = 0; i < body.faces.size(); i += i < 12 ? 1 : 47) {
        const Face3D& face = body.faces[body.faces.size() - 1 - i];
        const auto [a, b, c] = body.cornersOf(face);
        given("the face {} {} {}", a, b, c);
        const V n = glm::normalize(glm::cross(b - a, c - a));
        const double length = std::max(glm::length(face.plane.normal), 1e-30);
        expect("its plane's (a, b, c), brought to length 1", face.plane.normal / length, n,
               {{V(0), std::string(adviceIfStale)}});
        expect("its plane's d, at that scale", face.plane.d / length, -glm::dot(n, a),
               {{glm::dot(n, a), "d = -n·V0, with the minus."},
                {face.plane.d / length, fmt::format("V0 must give 0. {}", adviceIfStale)}},
               1e-5 * glm::length(a));
    }
}

void planes() {
    for (ObjectModel body : {wedge(), placed(cube(), V(40), {1500, -220, 75}),
                             placed(ring(), V(0.002), {0.001, 0, 0})}) {
        for (Face3D& face : body.faces) {
            face.plane = {};
            face.visible = false;
        }
        body.computePlanes();
        expectPlanes(body, "Change each face itself, and not a copy.");
        for (Vertex3D& vertex : body.vertexes) {
            vertex.position = V(vertex.position.y, vertex.position.z, vertex.position.x);
        }
        body.computePlanes();
        expectPlanes(body, "Replace the plane that a face had before.");
    }
}

std::string fileOf(const ObjectModel& body, std::string_view lineEnd) {
    std::string file;
    for (const V p : verticesOf(body)) {
        file += fmt::format("v {} {} {}{}", p.x, p.y, p.z, lineEnd);
    }
    for (const V f : facesOf(body, 1)) {
        file += fmt::format("f {} {} {}{}", f.x, f.y, f.z, lineEnd);
    }
    return file;
}

ObjectModel read(const std::string& file) {
    return lab05::readPlainObj(TextFile("body.obj", file));
}

void expectRead(const std::string& file, const ObjectModel& expected) {
    const ObjectModel body = read(file);
    expect("the vertices", verticesOf(body), verticesOf(expected));
    expect("the faces' indexes", facesOf(body, 0), facesOf(expected, 0),
           {{facesOf(expected, 1), "The file counts from 1, and the model from 0."}});
    expectPlanes(body, "Call computePlanes() at the end.");
}

void readBody() {
    for (const std::string& file :
         {fileOf(wedge(), "\n"),
          std::string("# a wedge\nv -1 -0.8 -0.9\nv 1 -6e-1 -1\n\nv  0.2\t1 -0.1 \n# v 7 7 7\n"
                      "vn 0 0 1\nvt 0.5 0.5\nf 1 3 2\n\ng sides of it\nv -.1 -0.5 1.0\n  \n"
                      "usemtl fur\ns off\nf 1  2  4\nf 2 3 4 \nf 1 4 3")}) {
        given("the file\n{}", file);
        expectRead(file, wedge());
    }
    const ObjectModel large = placed(ring(), V(300), {2000, 0, -50});
    given("a file of 288 vertices and 576 faces, with the line ends of Windows");
    expectRead(fileOf(large, "\r\n"), large);

    const std::string start = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";
    const char* missing = "Test that the line has three numbers.";
    const char* range = "An index lies between 1 and the count of the vertices.";
    for (const auto& [rest, advice] : {std::pair("f 1 2 3\nv 1 2", missing),
                                       {"v 1 x 3\nf 1 2 3", missing},
                                       {"v 1 2 x\nf 1 2 3", missing},
                                       {"f 1 2 3\nf 1 2", missing},
                                       {"f 1 2 3\nf 1 two 3", missing},
                                       {"f 1 2 4", range},
                                       {"f 1 7 3", range},
                                       {"f 0 1 2", range},
                                       {"# no more", "A file with no faces is no body."}}) {
        const std::string file = start + rest + "\n";
        given("the file\n{}", file);
        expectThrow<InputError>(
            "irg::InputError", [&] { return read(file); },
            fmt::format("{} file.fail(\"why\") throws that error.", advice));
    }
}

/// Six digits are enough, as a stream prints them.
void expectWritten(const std::string& text, const ObjectModel& body, double size) {
    std::istringstream lines(text);
    std::vector<V> vertices;
    std::vector<V> faces;
    for (std::string line; std::getline(lines, line);) {
        std::istringstream words(line);
        std::string keyword;
        V p(0);
        glm::ivec3 f(0);
        words >> keyword;
        if (keyword == "v" && faces.empty() && words >> p.x >> p.y >> p.z && !(words >> keyword)) {
            vertices.push_back(p);
        } else if (keyword == "f" && words >> f.x >> f.y >> f.z && !(words >> keyword)) {
            faces.emplace_back(f);
        } else if (!keyword.empty() && keyword[0] != '#' && keyword != "g" && keyword != "o") {
            fail("a line", line, "v x y z, or f i j k",
                 "All v lines come first. An index is a whole number, and each line ends in \\n.");
        }
    }
    expect("the v lines", vertices, verticesOf(body), {}, 1e-5 * size);
    expect("the f lines", faces, facesOf(body, 1),
           {{facesOf(body, 0), "The model counts from 0, and the file from 1."}});
}

void writeBody() {
    given("the faces {}of the vertices {}", facesOf(wedge(), 0), verticesOf(wedge()));
    expectWritten(wedge().dumpToOBJ(), wedge(), 1);
    for (const double size : {1.0, 3000.0}) {
        given("a ring of 288 vertices and 576 faces, with the radius {}", size);
        const ObjectModel body = seenFrom(manualsEye, placed(ring(), V(size)));
        expectWritten(body.dumpToOBJ(), body, size);
    }
}

/// `unit` is normalised already, and reaches `half` from the origin along each axis.
void checkNormalize(const ObjectModel& unit, V half, double scale, V shift) {
    ObjectModel body = placed(unit, V(scale), shift);
    given("the vertices {}", verticesOf(body));
    const Bounds box = body.bounds();
    const std::vector<V> corners{shift - scale * half, shift + scale * half};
    expectOr("bounds(), the least and then the most", std::vector{box.least, box.most}, corners,
             "Start both from the first vertex, and not from a number. Then let every vertex "
             "change both.",
             1e-5 * scale);
    body.normalize();
    expect("the vertices", verticesOf(body), verticesOf(unit),
           {{verticesOf(placed(unit, V(0.5))), "The range [-1, 1] is 2 long, so scale by 2 / M."},
            {verticesOf(placed(unit, 1.0 / half)), "Scale all three axes by one factor."}});
    expectPlanes(body, "The vertices have moved, so call computePlanes() again.");
}

void normalization() {
    for (const auto& [scale, shift] : {std::pair(4.0, V(10, -20, 6)),
                                       {0.003, V(0.01, 0.02, -0.04)},
                                       {350.5, V(5e5, 5e6, 1200)},
                                       {37.25, V(-5e6, -1200, -5e5)}}) {
        // Each vertex holds an extreme, and the last belongs to no face.
        ObjectModel unit{.vertexes = {{{-1, -0.1, 0.25}},
                                      {{0.3, -0.5, 0}},
                                      {{0.5, 0.5, 0.1}},
                                      {{1, 0.2, -0.25}}},
                         .faces = {{{0, 1, 2}}}};
        V half(1, 0.5, 0.25);
        for (int longest = 0; longest < 6; ++longest) {
            checkNormalize(unit, half, scale, shift);
            for (Vertex3D& vertex : unit.vertexes) {
                vertex.position = -V(vertex.position.z, vertex.position.x, vertex.position.y);
            }
            half = V(half.z, half.x, half.y);
        }
    }
    checkNormalize({.vertexes = {{{-1, -1, 0}}, {{1, -1, 0}}, {{0, 1, 0}}}, .faces = {{{0, 1, 2}}}},
                   V(1, 1, 0), 1, V(3, 0, 2));
}

void checkPoints(const ObjectModel& body, double tolerance) {
    const auto check = [&](V point, const char* answer, const char* advice) {
        given("the point {}, the tolerance {} and the body with the vertices {}", point, tolerance,
              verticesOf(body));
        expectOr("the answer", std::string(nameOf(lab05::locateByPlanes(point, body, tolerance))),
                 answer, advice);
    };
    const char* distance = "Compare the tolerance with a distance, as heightAbove gives it.";
    for (const Face3D& face : body.faces) {
        const auto [a, b, c] = body.cornersOf(face);
        const V center = (a + b + c) / 3.0;
        const V step = tolerance * glm::normalize(face.plane.normal);
        check(center - 50.0 * step, "inside", "Inside is below every plane.");
        check(center + 50.0 * step, "outside", "One plane that it is above is enough.");
        for (const V point : {center, a, center + 0.8 * step, center - 0.8 * step}) {
            check(point, "on the surface",
                  "Within the tolerance of one plane, on either side, counts as in that plane.");
        }
        check(center + 1.2 * step, "outside", distance);
        check(center - 1.2 * step, "inside", distance);
        check(3.0 * a - b - c, "outside", "It lies in one plane, but above another.");
    }
}

void manualsCube() {
    given("the manual's cube from 0 to 1, read from its file, normalised and written");
    ObjectModel body = read(fileOf(placed(cube(), V(0.5), V(0.5)), "\n"));
    body.normalize();
    expectWritten(body.dumpToOBJ(), cube(), 1);
    for (const auto& [x, answer] :
         {std::pair(-0.9, "inside"), {-1.0, "on the surface"}, {-1.1, "outside"}}) {
        expectOr(fmt::format("the answer for ({}, 0.5, 0)", x),
                 std::string(nameOf(lab05::locateByPlanes({x, 0.5, 0}, body, 1e-6))), answer,
                 wholeWeek);
    }
}

void pointTest() {
    checkPoints(wedge(), 1e-3);
    checkPoints(seenFrom(manualsEye, placed(cube(), {300, 200, 100}, {1500, -2200, 75})), 0.25);
    checkPoints(placed(wedge(), V(0.002), {0.01, 0, 0}), 1e-7);
    onceAllIsWritten(manualsCube);
}

[[maybe_unused]] const bool isAdded = addChecks({{"planes", planes},
                                                 {"read-obj", readBody},
                                                 {"write-obj", writeBody},
                                                 {"normalize", normalization},
                                                 {"point-in-body", pointTest}});

}  // namespace
}  // namespace learn
