// Week 10, light and the reader. Scenes that can be worked out by hand name a mistake. Whole
// pictures are then held to the second ray tracer of scenes.cpp.
#include <fmt/ranges.h>

#include <algorithm>
#include <sstream>

#include "lab10_raytrace/display.hpp"
#include "lab10_raytrace/phong.hpp"
#include "lab10_raytrace/plain_reader.hpp"

#include "dice.hpp"
#include "pictures.hpp"
#include "scenes.hpp"

namespace learn {
namespace {

using namespace lab10;

void phongModel() {
    given("l = (0.6, 0, 0.8) and n = (0, 0, 1)");
    expect("reflect", lab10::reflect({0.6, 0, 0.8}, {0, 0, 1}), Vec3(-0.6, 0, 0.8));
    Dice dice;
    for (const double exponent : {3.0, 2.0, 1.5, 96.0}) {
        for (int i = 0; i < 20; ++i) {
            const Material m{Rgb(0.1), dice.triple(0, 1), dice.triple(0, 1), exponent, 0.5};
            const Vec3 n = dice.direction();
            const Vec3 l = glm::normalize(n + 1.0 * dice.direction());
            const Vec3 r = glm::reflect(-l, n);
            const Vec3 v = glm::normalize(i % 2 == 0 ? r + 0.2 * dice.direction()
                                                     : n + 1.0 * dice.direction() + 0.9 * l);
            given("n = {}, l = {},\nv = {}, kd = {}, kr = {} and the exponent {}.\nSo r·v = {}", n,
                  l, v, m.diffuse, m.specular, exponent, glm::dot(r, v));
            expect("reflect", lab10::reflect(l, n), r);
            const Rgb matte = glm::dot(n, l) * m.diffuse;
            const Rgb shiny = matte + std::pow(glm::dot(r, v), exponent) * m.specular;
            const Rgb right = glm::dot(r, v) > 0 ? shiny : matte;
            expect("phong", phong(m, n, l, v), right,
                   {{shiny, "A negative r·v counts as 0."},
                    {right + m.ambient, "The ambient light is added elsewhere."},
                    {glm::min(right, 1.0), "Do not clamp here. Only the pixel's colour is."}});
        }
    }
}

/// Shows what the manual's scene does not: tinted light, back sides, skewed patches, a mirror in
/// a mirror, and colours above 1.
RTScene hallOfMirrors() {
    Patch wall = floorAt({-3, 0, 2}, {});
    wall.v1 = {0.1, 0, 0.5};
    wall.v2 = {0.2, 2, 0.3};
    wall.w = 14;
    wall.h = 5;
    wall.back = {{0.3, 0.1, 0.1}, {0.2, 0.3, 0.1}, Rgb(0.4), 7.5, 0.8};
    RTScene scene = sceneOf(
        wall, sphereAt({0, 0, 1}, 1.5, {{0.2, 0.6, 0.1}, Rgb(0.5), Rgb(0.9), 4, 0.6}),
        sphereAt({1, 2.2, -0.2}, 0.6), floorAt({0, 0, -1}, {Rgb(0.1), Rgb(0.3), {}, 2, 0.3}),
        sphereAt({}, 30, {{0.1, 0.2, 0.5}, Rgb(0.1)}));
    scene.camera = {{6, 3, 2.5}, {-2, -1, -0.5}, {0, 0, 1}, 1, 70, 55};
    scene.gaIntensity = {0.5, 0.3, 0.7};
    scene.sources = {{{-9, 1, 3}, {0.2, 0.9, 0.3}},
                     {{2, -4, 5}, {1.6, 1.2, 0.4}},
                     {{1.5, 1.5, 0.8}, {0.1, 0.3, 0.8}}};
    return scene;
}

/// A ray that passes an outline within the offset ψ may go either way.
constexpr Leeway grazingRays{.reach = 0, .levels = 2, .strays = 4};

void checkPicture(const char* name, const RTScene& scene, int depth, std::string_view advice) {
    given("{} at the depth {}", name, depth);
    const auto rayOf = [&](irg::Pixel p) {
        return rayAcross(scene.camera,
                         {1.0 * p.x / tracedSize.width, 1 - 1.0 * p.y / tracedSize.height});
    };
    const Tracer tracer{scene, {.depth = depth}};
    expectPicture(traced([&](irg::Pixel p) { return tracer.trace(rayOf(p)); }),
                  traced([&](irg::Pixel p) { return colorOf(scene, rayOf(p), depth); }), advice, {},
                  grazingRays);
}

constexpr Ray downward{{0, 0, 2}, {0, 0, -1}};
constexpr Light lamp{{6, 0, 8}, {1, 0.5, 0.25}};
/// What that source sends from the origin of a floor back along that ray.
const Rgb direct = lamp.rgb * (0.8 * plainPaint.diffuse + 0.512 * plainPaint.specular);

constexpr const char* offsetAdvice =
    "The ray meets the surface that it starts on. Start it settings.offset further on: that is ψ "
    "of the manual's section 10.2.1.";

void hiddenSources() {
    const Patch floor = floorAt({0, 0, 0});
    const auto check = [&](const Sphere& obstacle, Vec3 source, bool answer, const char* advice) {
        given("isHidden for the origin, a source at {}, and a sphere of radius {} around {}",
              source, obstacle.radius, obstacle.center);
        const RTScene scene = sceneOf(obstacle);
        expectOr("the answer", Tracer{scene, {}}.isHidden({source, Rgb(1)}, {}), answer, advice);
    };
    const char* between = "An object between the point and the source hides it.";
    const char* nearer = "Only an object nearer than the source hides it. Compare two distances.";
    for (const double size : {1.0, 0.01, 300.0}) {
        const Vec3 source = size * lamp.position;
        check(sphereAt(0.5 * source, size), source, true, between);
        check(sphereAt(0.99 * source, 0.05 * size), source, true, between);
        check(sphereAt(1.02 * source, 0.1 * size), source, false, nearer);
        check(sphereAt(-0.5 * source, size), source, false, "This sphere is behind the point.");
    }
    check(sphereAt(0.0005 * lamp.position, 0.002), lamp.position, true,
          "The sphere is very near, but further than settings.offset.");
    const RTScene scene = sceneOf(floor);
    given("isHidden for a point that rounding has left 1e-7 under a floor, and a source above it");
    expectOr("the answer", Tracer{scene, {}}.isHidden(lamp, {0, 0, -1e-7}), false, offsetAdvice);
    const Intersection hit{&floor, 2, true, {0, 0, 0}};
    given("intensityFrom for a ray straight down to the origin of a floor, and a source at {}",
          lamp.position);
    expectOr("the light", intensityFrom(lamp, downward, hit), direct,
             "v is -ray.d, l has the length 1, and the source's rgb multiplies what phong gives.");
    given("intensityFrom for that floor, and a source at (6, 0, -0.5)");
    expectOr("the light", intensityFrom({{6, 0, -0.5}, Rgb(1)}, downward, hit), Rgb(0),
             "A source behind the surface adds nothing.");
}

void shadows() {
    hiddenSources();
    const Rgb ambient = Rgb(0.5, 0.6, 0.7) * plainPaint.ambient;
    const auto check = [&](const char* more, RTScene scene, const std::vector<Light>& sources,
                           Rgb color, const char* advice) {
        scene.gaIntensity = {0.5, 0.6, 0.7};
        scene.sources = sources;
        given(
            "a floor at z = 0, a ray straight down to the origin, and {}.\nThe ambient term is {}, "
            "and a source at {} brings {}",
            more, ambient, lamp.position, direct);
        expect("the colour", Tracer{scene, {.depth = 0}}.trace(downward), color,
               {{glm::min(color, 1.0), "Do not clamp here. Only the pixel's colour is."},
                {Tracer{scene, {.depth = 0}}.trace(downward), advice}});
    };
    const Patch floor = floorAt({0, 0, 0});
    const Light opposite{{-6, 0, 8}, Rgb(0.3)};
    const Light under{{6, 0, -8}, Rgb(1)};
    check("no source", sceneOf(floor), {}, ambient,
          "Begin with gaIntensity times the material's ambient.");
    check("one source", sceneOf(floor), {lamp}, ambient + direct,
          "Add intensityFrom for a source that is not hidden.");
    check("three such sources", sceneOf(floor), {lamp, lamp, lamp}, ambient + 3.0 * direct,
          "Add every source, and the ambient light once.");
    check("a sphere before the source", sceneOf(floor, sphereAt({3, 0, 4}, 1)), {lamp}, ambient,
          "A hidden source adds nothing, and the ambient light stays.");
    check(
        "that source between two hidden ones", sceneOf(floor, sphereAt({-3, 0, 4}, 1)),
        {opposite, lamp, opposite}, ambient + direct,
        "A hidden source is skipped, but the others count. Use continue, and not break or return.");
    check("that source between two under the floor", sceneOf(floor), {under, lamp, under},
          ambient + direct, "A source behind the surface is skipped, but the others count.");
    Patch turned = floorAt({0, 0, 0}, {});
    turned.v2 = -turned.v2;
    turned.back = plainPaint;
    check("the floor's back side up", sceneOf(turned), {lamp}, ambient + direct,
          "hit.material() and hit.normal() are those of the side that was met.");
    const char* advice =
        "The simple scenes are right. Here points lie away from the origin and rays slant: l goes "
        "from hit.point to the source, and v is -ray.d.";
    checkPicture("the manual's scene", manualsScene(), 0, advice);
    checkPicture("a scene inside a large sphere", hallOfMirrors(), 0, advice);
}

void reflections() {
    const Patch floor = floorAt({0, 0, 0}, {.ambient = Rgb(0.2), .kref = 0.5});
    for (const double side : {1.0, -1.0}) {
        const Ray slanting{{-2, 2, 4 * side}, {0.6, 0, -0.8 * side}};
        given("the ray from {} along {}, which meets the floor z = 0", slanting.start, slanting.d);
        const Ray mirrored = reflectedRay(slanting, {&floor, 5, side > 0, {1, 2, 0}});
        expect("the reflected ray's start", mirrored.start, Vec3(1, 2, 0), {}, 1e-3);
        expect("its direction", mirrored.d, Vec3(0.6, 0, 0.8 * side));
    }
    Patch ceiling = floorAt({0, 0, 3}, {});
    ceiling.back = {.ambient = Rgb(0.4), .kref = 0.25};
    RTScene scene = sceneOf(floor, ceiling);
    scene.gaIntensity = Rgb(1);
    const char* mirrors =
        "two mirrors. The floor gives 0.2 and has kref 0.5;\nthe ceiling gives 0.4 and has kref "
        "0.25";
    // Just above the floor ψ does not matter, so the two mistakes are told apart.
    for (const double z : {1e-7, -1e-7}) {
        given("determineColor at the depth 1, for a point at z = {} between {}", z, mirrors);
        const Intersection hit{scene.objects[0].get(), 2, true, {0, 0, z}};
        expectOr("the colour", Tracer{scene, {.depth = 1}}.determineColor(downward, hit, {}),
                 Rgb(0.4),
                 z < 0 ? offsetAdvice
                       : "Add kref times the reflected ray's colour, once, if "
                         "isWorthFollowing(path.after(kref)).");
    }
    for (const auto& [depth, grey] :
         {std::pair(0, 0.2), {1, 0.4}, {2, 0.425}, {3, 0.45}, {mostBounces, 0.4 / 0.875}}) {
        given("the depth {}, and a ray down between {}", depth, mirrors);
        expectOr("the colour", Tracer{scene, {.depth = depth}}.trace(downward), Rgb(grey),
                 "Ask isWorthFollowing about path.after(kref), and hand that same path on. kref is "
                 "that of hit.material().",
                 depth > 3 ? 1e-3 : 1e-5);
    }
    given("settings.mask, and a ray down between {}", mirrors);
    expectOr("the colour", Tracer{scene, {.mask = true}}.trace(downward), Rgb(1),
             "The mask stays plain white.");
    const char* advice =
        "Two mirrors with no source are right. Add the reflection once, outside the loop over the "
        "sources, in shadow too. In a reflection v is -ray.d, and not the way to the eye.";
    checkPicture("the manual's scene", manualsScene(), mostBounces, advice);
    checkPicture("a scene inside a large sphere", hallOfMirrors(), 3, advice);
}

std::vector<double> joined(const std::vector<Value>& values) {
    std::vector<double> numbers;
    for (const Value& value : values) {
        numbers.insert(numbers.end(), value.rows[0].begin(), value.rows[0].end());
    }
    return numbers;
}

std::vector<double> numbersOf(const Material& m) {
    return joined({m.ambient, m.diffuse, m.specular, m.n, m.kref});
}

struct SceneLine {
    std::string keyword;
    std::vector<double> numbers;
};

std::vector<SceneLine> linesOf(const RTScene& scene) {
    const Camera& c = scene.camera;
    std::vector<SceneLine> lines{{"e", joined({c.eye})},
                                 {"v", joined({c.view})},
                                 {"vu", joined({c.viewUp})},
                                 {"h", {c.h}},
                                 {"xa", {c.xAngle}},
                                 {"ya", {c.yAngle}},
                                 {"ga", joined({scene.gaIntensity})}};
    for (const Light& light : scene.sources) {
        lines.push_back({"i", joined({light.position, light.rgb})});
    }
    for (const auto& object : scene.objects) {
        const Rows front{numbersOf(object->front)};
        if (const auto* s = dynamic_cast<const Sphere*>(object.get())) {
            lines.push_back({"o s", joined({s->center, s->radius, front})});
        } else if (const auto* p = dynamic_cast<const Patch*>(object.get())) {
            lines.push_back({"o p", joined({p->center, p->v1, p->v2, p->w, p->h, front,
                                            Rows{numbersOf(p->back)}})});
        }
    }
    return lines;
}

std::string textOf(const std::vector<SceneLine>& lines, const char* gap, const char* end) {
    std::string text;
    for (const auto& [keyword, numbers] : lines) {
        text += fmt::format("{}{}{}{}", keyword, gap, fmt::join(numbers, gap), end);
    }
    return text;
}

RTScene read(const std::string& text) {
    given("the file\n{}", text);
    std::istringstream file(text);
    return readPlainScene(file);
}

/// computeKS may have brought the view and view-up to length 1.
void expectScene(RTScene scene, RTScene expected) {
    for (Camera* camera : {&scene.camera, &expected.camera}) {
        camera->view = irg::unitOrZero(camera->view);
        camera->viewUp = irg::unitOrZero(camera->viewUp);
    }
    expect("the counts of sources and objects",
           glm::dvec2(scene.sources.size(), scene.objects.size()),
           glm::dvec2(expected.sources.size(), expected.objects.size()));
    const std::vector<SceneLine> theirs = linesOf(scene);
    std::size_t i = 0;
    for (const auto& [keyword, numbers] : linesOf(expected)) {
        expect(fmt::format("the numbers of a line {}", keyword), theirs.at(i++).numbers, numbers);
    }
    for (const auto& object : scene.objects) {
        if (dynamic_cast<const Sphere*>(object.get()) != nullptr) {
            expectOr("a sphere's back", numbersOf(object->back), numbersOf(object->front),
                     "A sphere has the same material on both sides.");
        }
    }
    const Camera right = completed(expected.camera);
    expectOr("the camera's r and t", glm::dvec2(scene.camera.r, scene.camera.t),
             glm::dvec2(right.r, right.t), "Call computeKS() at the end, after all the lines.");
}

void manualsPicture() {
    const RTScene scene = read(textOf(linesOf(manualsScene()), " ", "\n"));
    given("the manual's scene, from its file to its picture");
    const Model model{.scene = &scene, .camera = scene.camera, .size = tracedSize};
    irg::Image picture(tracedSize);
    display(model, {0, 0}, {tracedSize.width, tracedSize.height},
            [&](irg::Pixel pixel, irg::Color color) { picture[pixel] = color; });
    const RTScene right = manualsScene();
    const irg::Image expected = traced([&](irg::Pixel p) {
        return colorOf(right, scene.camera.rayThrough({p.x, p.y}, tracedSize), mostBounces);
    });
    expectPicture(picture, expected, wholeWeek, {}, grazingRays);
}

void readScene() {
    expectScene(read(textOf(linesOf(manualsScene()), " ", "\n")), manualsScene());
    const auto other = [] {
        RTScene scene = hallOfMirrors();
        scene.camera.h = 1.5;
        scene.camera.xAngle = 70.5;
        scene.camera.yAngle = 55.5;
        return scene;
    };
    std::vector<SceneLine> lines = linesOf(other());
    std::rotate(lines.begin(), lines.begin() + 7, lines.end());  // the camera comes last
    std::reverse(lines.end() - 7, lines.end());
    const std::string text = textOf(lines, "\t ", "# i 1 2 3 4 5 6\n\n");
    expectScene(read("# a scene\n  # e 9 9 9\n \t\n  " + text.substr(0, text.rfind('#'))), other());
    expectScene(read(textOf(lines, " ", "\r\n") + "\r\n"), other());

    const std::string start = textOf({lines.end() - 7, lines.end()}, " ", "\n");
    for (const char* bad : {"q 1 2 3", "q", "o x", "e 1 2", "h near", "i 1 2 3 1 1 # 1",
                            "o x 1 2 3", "o s 1 2 3 4  1 1 1  1 1 1  1 1 1  9",
                            "o p 0 0 0  1 0 0  0 1 0  2 2  1 1 1  1 1 1  1 1 1  9 0"}) {
        expectThrow<std::runtime_error>(
            "std::runtime_error", [&] { return read(start + bad + "\nga 1 1 1\n"); },
            fmt::format("The line '{}' cannot be read. After reading a line, test its stream.",
                        bad));
    }
    onceAllIsWritten(manualsPicture);
}

[[maybe_unused]] const bool isAdded = addChecks({{"phong", phongModel},
                                                 {"shadows", shadows},
                                                 {"reflections", reflections},
                                                 {"read-scene", readScene}});

}  // namespace
}  // namespace learn
