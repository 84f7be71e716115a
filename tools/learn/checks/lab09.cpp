// Week 9. Intensities are held to Phong's formula, and pictures to OpenGL's with those intensities.
#include <glm/gtc/type_ptr.hpp>

#include <algorithm>
#include <iostream>

#include "lab09_shading/display.hpp"
#include "lab09_shading/gl_shading.hpp"
#include "lab09_shading/own_shading.hpp"
#include "linalg/to_glm.hpp"

#include "bodies.hpp"
#include "dice.hpp"
#include "pictures.hpp"

namespace learn {
namespace {

using namespace irg;
using namespace lab09;
using V = glm::dvec3;

constexpr Light lamp{{2, 2.5, 1.5}, {0.2, 0.3, 0.1}, {0.8, 0.7, 0.6}, {0.5, 0.4, 0.9}};
constexpr Material paint{{0.9, 0.5, 0.4}, {0.6, 0.1, 0.8}, {0.3, 0.9, 0.7}, 3.5};

ObjectModel withNormals(ObjectModel body) {
    for (std::uint32_t i = 0; i < body.vertexes.size(); ++i) {
        V sum(0);
        for (const Face3D& face : body.faces) {
            sum +=
                std::ranges::count(face.indexes, i) > 0 ? glm::normalize(face.plane.normal) : V(0);
        }
        body.vertexes[i].normal = glm::normalize(sum);
    }
    return body;
}

void vertexNormals() {
    // A large face that looks along z and a small one that looks along y share the first vertex.
    ObjectModel pair = placed({.vertexes = {{{0, 0, 0}}, {{4, 0, 0}}, {{0, 4, 0}}, {{0, 0, 1}}},
                               .faces = {{{0, 1, 2}}, {{0, 3, 1}}}},
                              V(1));
    given("the faces (0, 0, 0) (4, 0, 0) (0, 4, 0) and (0, 0, 0) (0, 0, 1) (4, 0, 0)");
    pair.computeVertexNormals();
    expect("the normal at (0, 0, 0)", pair.vertexes[0].normal, glm::normalize(V(0, 1, 1)),
           {{glm::normalize(V(0, 1, 4)), "Bring each face's normal to length 1 before you add it."},
            {V(0, 0.5, 0.5), "Bring the mean to length 1."},
            {V(0, 1, 1), "Bring the sum to length 1."}});
    for (const auto& [name, shape, old] :
         {std::tuple("the manual's cube", cube(), V(0)),
          {"a ring with faces as small as a fine model's", placed(ring(), V(0.01), V(0.5)), V(0)},
          {"a tetrahedron that has other normals from before", wedge(), V(0.6, 0, 0.8)}}) {
        given("{}", name);
        ObjectModel body = seenFrom(manualsEye, shape);
        for (Vertex3D& vertex : body.vertexes) {
            vertex.normal = old;
        }
        body.computeVertexNormals();
        const ObjectModel expected = withNormals(shape);
        for (std::size_t i = 0; i < shape.vertexes.size(); ++i) {
            expectOr(fmt::format("the normal of vertex {}", i), body.vertexes.at(i).normal,
                     expected.vertexes[i].normal,
                     old == V(0) ? "Each face adds its unit normal to each of its three vertices."
                                 : "Start each sum from 0.");
        }
    }
}

void zBuffer() {
    drawn([] {
        for (const bool isUsed : {true, false, false, true, true}) {
            glClearDepth(0.5);
            clearTo(colors::green);
            glClearDepth(1);
            given("prepareZBuffer({}), after an earlier frame", isUsed);
            prepareZBuffer(isUsed);
            expect("whether GL_DEPTH_TEST is on", glIsEnabled(GL_DEPTH_TEST) != 0, isUsed);
            GLint test = 0;
            glGetIntegerv(GL_DEPTH_FUNC, &test);
            expectOr("whether the nearer point wins", test == GL_LESS || test == GL_LEQUAL, true,
                     "Leave glDepthFunc as it is.");
            glBegin(GL_TRIANGLES);
            for (const glm::dvec2 corner : {glm::dvec2(-2, -2), {2, -2}, {-2, 2}}) {
                glVertex3d(corner.x, corner.y, 0.999);
            }
            glEnd();
            expectOr("whether a far triangle is drawn", readFrame({1, 1})[{0, 0}] == colors::red,
                     true, "Clear the z-buffer for each frame.");
        }
    });
}

void checkLightAndMaterial(const Light& light, const Material& material) {
    given("a light at {} after the view from (3, 4, 1), and a material with the shininess {}",
          light.position, material.shininess);
    loadMatrices(projection(), viewFrom(manualsEye));
    setLight(light);
    setMaterial(material);
    expect("whether GL_LIGHTING is on", glIsEnabled(GL_LIGHTING) != 0, true);
    expect("whether GL_LIGHT0 is on", glIsEnabled(GL_LIGHT0) != 0, true);
    glm::vec4 got{};
    glGetFloatv(GL_LIGHT_MODEL_AMBIENT, glm::value_ptr(got));
    expect("GL_LIGHT_MODEL_AMBIENT", V(got), V(0));
    glGetLightfv(GL_LIGHT0, GL_POSITION, glm::value_ptr(got));
    expectOr("the fourth number of the light's GL_POSITION", got.w, 1,
             "With 0 it would be a direction, and not a point.");
    expect("the light's GL_POSITION, which OpenGL keeps as the eye sees it", V(got),
           V(viewFrom(manualsEye) * glm::dvec4(light.position, 1)),
           {{light.position, "Leave the matrices as they are."}});
    for (const auto& [name, which, ofLight, ofMaterial] :
         {std::tuple("GL_AMBIENT", GL_AMBIENT, light.ambient, material.ambient),
          {"GL_DIFFUSE", GL_DIFFUSE, light.diffuse, material.diffuse},
          {"GL_SPECULAR", GL_SPECULAR, light.specular, material.specular}}) {
        glGetLightfv(GL_LIGHT0, which, glm::value_ptr(got));
        expect(fmt::format("the light's {}", name), V(got), ofLight);
        glGetMaterialfv(GL_FRONT, which, glm::value_ptr(got));
        expect(fmt::format("the material's {}", name), V(got), ofMaterial);
    }
    glGetMaterialfv(GL_FRONT, GL_SHININESS, glm::value_ptr(got));
    expect("the material's GL_SHININESS", got.x, material.shininess);
}

void lightAndMaterial() {
    drawn([] {
        checkLightAndMaterial(lamp, paint);
        checkLightAndMaterial({}, {});
    });
}

V matte(const SurfacePoint& point, const V& /*eye*/, const Light& light, const Material& material) {
    const double cosine = glm::dot(glm::normalize(light.position - point.position), point.normal);
    return light.ambient * material.ambient +
           light.diffuse * material.diffuse * std::max(cosine, 0.0);
}

void checkIntensity(const SurfacePoint& point, V eye, const Light& light,
                    const Material& material) {
    const V n = point.normal;
    const V l = glm::normalize(light.position - point.position);
    given("l = {} and n = {}", l, n);
    expect("reflected", reflected(l, n), glm::reflect(-l, n));
    const double rv = glm::dot(glm::reflect(-l, n), glm::normalize(eye - point.position));
    const V ambient = light.ambient * material.ambient;
    const V diffuse = light.diffuse * material.diffuse;
    const V specular = light.specular * material.specular;
    given(
        "the point {} with the normal {},\nthe eye {} and the light at {}.\nIa·ka = {}, Id·kd = {}"
        ",\nIr·kr = {}, and the shininess is {}. So l·n = {} and r·v = {}",
        point.position, n, eye, light.position, ambient, diffuse, specular, material.shininess,
        glm::dot(l, n), rv);
    const V actual = illuminate(point, eye, light, material);
    const V dull = matte(point, eye, light, material);
    const V highlight = specular * std::pow(std::max(rv, 0.0), material.shininess);
    const V clamped = glm::min(actual, 1.0);  // as glColor will do, so illuminate may too
    if (glm::dot(l, n) < 0 && glm::distance(clamped, glm::min(dull, 1.0)) < 1e-5) {
        return;  // a source behind the surface may give no highlight
    }
    const char* negative = "A negative cosine counts as 0.";
    expect("the intensity, cut off at 1", clamped, glm::min(dull + highlight, 1.0),
           {{dull, "The highlight is missing. Do r and v both point away from the surface?"},
            {dull + specular * std::pow(rv, material.shininess), negative},
            {ambient + diffuse * glm::dot(l, n) + highlight, negative},
            {V(0), "The ambient light reaches every point."}});
}

void phong() {
    checkIntensity({{1, 0.5, -1}, {0, 1, 0}}, {0, 4, -3}, lamp, paint);
    Dice dice;
    for (const double shininess : {3.0, 2.0, 1.5, 96.0}) {
        for (int i = 0; i < 30; ++i) {
            const SurfacePoint point{dice.triple(-1, 1), dice.direction()};
            const Light light{dice.triple(-6, 6), dice.triple(0, 0.3), dice.triple(0, 1),
                              dice.triple(0, 1)};
            const Material material{dice.triple(0, 1), dice.triple(0, 1), dice.triple(0, 1),
                                    shininess};
            const V inHighlight = glm::reflect(point.position - light.position, point.normal);
            const V eye =
                i % 3 == 0 ? point.position + inHighlight + dice.triple(-1, 1) : dice.triple(-6, 6);
            checkIntensity(point, eye, light, material);
        }
    }
}

Model modelOf(const ObjectModel& shape, Shading shading, int degrees) {
    Model model{.console = std::cout, .light = lamp, .material = paint, .shading = shading};
    for (int i = 0; i < degrees; ++i) {
        model.camera.turn(Turn::Right);
    }
    model.body = seenFrom(toGlm<3>(model.camera.eye()), withNormals(shape));
    // Now some near faces of the ring come first and some last, so only their depths sort them.
    std::vector<Face3D>& faces = model.body.faces;
    std::rotate(faces.begin(), faces.begin() + std::ssize(faces) / 7, faces.end());
    return model;
}

/// How a right picture may be made. With no corner, a flat face is lit at its centre.
struct Manner {
    decltype(&matte) lighting = matte;
    std::optional<int> litCorner;
    bool dividesByW = false;  ///< before OpenGL interpolates, as the manual does
};

Image shaded(const Model& model, bool usesDepth, Manner manner) {
    const V eye = toGlm<3>(model.camera.eye());
    const glm::dmat4 m = projection() * viewFrom(eye);
    return drawn([&] {
        (usesDepth ? glEnable : glDisable)(GL_DEPTH_TEST);
        glBegin(GL_TRIANGLES);
        for (const Face3D& face : model.body.faces) {
            const auto corners = model.body.cornersOf(face);
            const SurfacePoint flat{manner.litCorner ? corners.at(*manner.litCorner)
                                                     : (corners[0] + corners[1] + corners[2]) / 3.0,
                                    glm::normalize(face.plane.normal)};
            for (int i = 0; i < 3 && face.visible; ++i) {
                const Vertex3D& vertex = model.body.vertexes[face.indexes.at(i)];
                const SurfacePoint lit = model.shading == Shading::Flat
                                             ? flat
                                             : SurfacePoint{vertex.position, vertex.normal};
                const glm::dvec4 p = m * glm::dvec4(vertex.position, 1);
                glColor3dv(glm::value_ptr(manner.lighting(lit, eye, model.light, model.material)));
                glVertex4dv(glm::value_ptr(manner.dividesByW ? p / p.w : p));
            }
        }
        glEnd();
    });
}

void checkShading(const char* name, const Model& model, const std::function<void()>& draw,
                  Manner one, Manner another, std::string_view advice) {
    Model unculled = model;
    for (Face3D& face : unculled.body.faces) {
        face.visible = true;
    }
    for (const bool usesDepth : {false, true}) {
        given("{} with {} shading, the eye {} and the z-buffer {}", name,
              model.shading == Shading::Flat ? "flat" : "Gouraud's", model.camera.eye(),
              usesDepth ? "on" : "off");
        const Image actual = drawn([&] {
            (usesDepth ? glEnable : glDisable)(GL_DEPTH_TEST);
            draw();
        });
        if (!areAlike(actual, shaded(model, usesDepth, another))) {
            expectPicture(
                actual, shaded(model, usesDepth, one),
                usesDepth ? "Without the z-buffer it is right. Send each vertex's z too." : advice,
                {{[&] { return shaded(unculled, usesDepth, one); },
                  "The back faces are drawn too."},
                 {[&] { return shaded(model, !usesDepth, one); },
                  "The z-buffer has no effect, or the wrong one. Send each vertex's z, "
                  "and leave GL_DEPTH_TEST to prepareZBuffer."}});
        }
    }
}

void checkByUs(const char* name, const Model& model, decltype(&matte) lighting,
               std::string_view advice) {
    const glm::dmat4 m = projection() * viewFrom(toGlm<3>(model.camera.eye()));
    std::vector<glm::dvec4> transformed;
    for (const V position : verticesOf(model.body)) {
        transformed.push_back(m * glm::dvec4(position, 1));
    }
    const auto draw = model.shading == Shading::Flat ? drawFlat : drawGouraud;
    checkShading(
        name, model, [&] { draw(model, transformed); }, {lighting},
        {.lighting = lighting, .dividesByW = true}, advice);
}

void byUs() {
    for (const Shading shading : {Shading::Flat, Shading::Gouraud}) {
        const char* advice =
            shading == Shading::Flat
                ? "Light each face's centre in the scene, with its unit normal and the camera's "
                  "eye."
                : "Light each vertex in the scene, with its own normal and the camera's eye. Send "
                  "the colour before the vertex.";
        checkByUs("a tetrahedron", modelOf(wedge(), shading, 0), illuminate, advice);
        checkByUs("a ring", modelOf(placed(ring(), V(1.3)), shading, 335), illuminate, advice);
    }
}

/// With no highlight, OpenGL's lighting and Phong's agree. OpenGL lights a flat GL_POLYGON at its
/// first vertex, and GL_TRIANGLES at their last.
void checkByOpenGl(const char* name, Model model) {
    model.light.specular = V(0);
    const auto draw = [&] {
        glShadeModel(model.shading == Shading::Flat ? GL_SMOOTH : GL_FLAT);  // of an earlier frame
        drawLitByOpenGl(model);
    };
    checkShading(name, model, draw, {.litCorner = 0}, {.litCorner = 2},
                 "Set the light after the view, set the material and the shade model, and send a "
                 "unit normal before each vertex.");
}

void manualsCube() {
    for (const Shading shading : {Shading::Flat, Shading::Gouraud}) {
        Model model = modelOf(cube(), shading, 0);
        model.light = {};
        model.material = {};
        checkByOpenGl("the manual's cube, light and material", model);
        checkByUs("your lighting of the manual's cube, light and material", model, matte,
                  wholeWeek);
    }
}

void byOpenGl() {
    for (const Shading shading : {Shading::Gouraud, Shading::Flat}) {
        checkByOpenGl("a tetrahedron", modelOf(wedge(), shading, 0));
        checkByOpenGl("a ring", modelOf(placed(ring(), V(1.3)), shading, 335));
    }
    onceAllIsWritten(manualsCube);
}

[[maybe_unused]] const bool isAdded = addChecks({{"vertex-normals", vertexNormals},
                                                 {"z-buffer", zBuffer},
                                                 {"gl-light", lightAndMaterial},
                                                 {"gl-shading", byOpenGl},
                                                 {"illuminate", phong},
                                                 {"own-shading", byUs}});

}  // namespace
}  // namespace learn
