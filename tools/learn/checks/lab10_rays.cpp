// Week 10, up to the mask. A ray is aimed at a chosen point, so where it must arrive is known.
#include <algorithm>

#include "lab10_raytrace/display.hpp"

#include "dice.hpp"
#include "pictures.hpp"
#include "scenes.hpp"

namespace learn {
namespace {

using namespace lab10;

std::vector<Camera> cameras() {
    return {{{1, 2, 3}, {0, 2, 0}, {0, 1, 3}, 2, 90, 60},
            manualsScene().camera,
            {{-120, 45.5, 8}, {0.03, -0.02, 0.01}, {2, 5, -1}, 0.75, 98.5, 35}};
}

void viewPlane() {
    for (Camera camera : cameras()) {
        given("view {}, viewUp {}, h = {}, xAngle = {} and yAngle = {}", camera.view, camera.viewUp,
              camera.h, camera.xAngle, camera.yAngle);
        const Camera right = completed(camera);
        camera.computeKS();
        const auto ofAnyLength = [](Vec3 theirs, Vec3 axis) {
            return Mistake{axis * glm::length(theirs), "Bring the axis to length 1."};
        };
        expect("xAxis", camera.xAxis, right.xAxis, {ofAnyLength(camera.xAxis, right.xAxis)});
        expect("yAxis", camera.yAxis, right.yAxis,
               {ofAnyLength(camera.yAxis, right.yAxis),
                {glm::normalize(right.viewUp), "yAxis must be perpendicular to the view."}});
        const auto sides = [](glm::dvec2 v) { return Rows{{v.x, v.x, v.y, v.y}}; };
        const glm::dvec2 half(right.r, right.t);
        const glm::dvec2 angles(right.xAngle, right.yAngle);
        expect("l, r, b and t", Rows{{camera.l, camera.r, camera.b, camera.t}}, sides(half),
               {{sides(right.h * glm::tan(angles / 2.0)), "std::tan takes radians."},
                {sides(half / right.h), "The plane is h away."},
                {Rows{{-half.x, half.x, -half.y, half.y}},
                 "All four are distances here, so none is negative."}});
    }
}

/// The manual leaves open where in its pixel a ray goes: through the corner, as the header says,
/// through the middle, or so that the last pixel lies on the edge.
void checkEyeRay(const Camera& camera, glm::dvec2 pixel, irg::Size size) {
    given(
        "the pixel {} of {}x{}, eye {}, view {}, h = {},\nxAxis {}, yAxis {},\nl = r = {} and b = "
        "t = {}",
        pixel, size.width, size.height, camera.eye, camera.view, camera.h, camera.xAxis,
        camera.yAxis, camera.r, camera.t);
    const Ray ray = camera.rayThrough(pixel, size);
    expect("the ray's start", ray.start, camera.eye);
    expectOr("the length of its direction", glm::length(ray.d), 1, "Bring it to length 1.");
    const glm::dvec2 count(size.width, size.height);
    const glm::dvec2 upward(pixel.x, count.y - 1 - pixel.y);
    const auto through = [&](glm::dvec2 place) { return rayAcross(camera, place).d; };
    std::vector<Vec3> allowed{through((upward + 0.5) / count)};
    for (const glm::dvec2 less :
         {glm::dvec2(0), glm::dvec2(1, 0), glm::dvec2(0, 1), glm::dvec2(1)}) {
        allowed.push_back(through(upward / (count - less)));
    }
    if (std::ranges::any_of(allowed, [&](Vec3 d) { return glm::distance(d, ray.d) < 2e-5; })) {
        return;
    }
    Camera tooFar = camera;
    tooFar.h *= glm::length(camera.view);
    tooFar.xAngle = 2 * glm::degrees(std::atan(camera.r / tooFar.h));
    tooFar.yAngle = 2 * glm::degrees(std::atan(camera.t / tooFar.h));
    expect("its direction", ray.d, through(upward / count),
           {{through(pixel / count), "The pixel's y grows downward, and yAxis points upward."},
            {through((upward + glm::dvec2(0, 1)) / count), "The bottom row is height - 1."},
            {rayAcross(tooFar, upward / count).d,
             "Bring the view to length 1 before you multiply it by h."}},
           2e-5);
}

void eyeRay() {
    for (const Camera& camera : cameras()) {
        for (const glm::dvec2 pixel : {glm::dvec2(0, 399), glm::dvec2(400, 199), glm::dvec2(799, 0),
                                       glm::dvec2(130.25, 57.75)}) {
            checkEyeRay(completed(camera), pixel, {800, 400});
        }
        checkEyeRay(completed(camera), {17, 420}, {301, 555});
    }
}

/// With a lambda of 0 the ray must miss.
void expectHit(const SceneObject& object, const std::string& name, const Ray& ray, double lambda,
               bool front, const char* advice) {
    given("{},\nand the ray from {} along {}", name, ray.start, ray.d);
    Intersection found;
    object.updateIntersection(found, ray);
    expectOr("whether inters.object is set to this", found.object == &object, lambda > 0, advice);
    const Sphere other;
    const double size = glm::length(ray.start) + lambda;
    for (const double known :
         {found.object != nullptr ? found.lambda : 7, lambda / 2, lambda * 2}) {
        const Intersection before{&other, known, !front, {1, 2, 3}};
        const Intersection right = lambda > 0 && known == lambda * 2
                                       ? Intersection{&object, lambda, front, ray.at(lambda)}
                                       : before;
        if (lambda > 0) {
            expectOr("inters.lambda", found.lambda, lambda, advice, 1e-5 * size);
            expect("inters.point", found.point, ray.at(lambda), {}, 1e-5 * size);
            expectOr("inters.front", found.front, front, advice);
        }
        Intersection after = before;
        object.updateIntersection(after, ray);
        const auto fieldsOf = [&](const Intersection& i) {
            return Rows{{i.object == &object ? 1.0 : 0, i.lambda, i.front ? 1.0 : 0, i.point.x,
                         i.point.y, i.point.z}};
        };
        expectOr(fmt::format("(is it this object, lambda, front, point) of an inters that held "
                             "lambda = {:.6g}",
                             known),
                 fieldsOf(after), fieldsOf(right),
                 "Replace what inters holds only by something nearer, and then all four fields.",
                 1e-5 * size);
    }
}

void checkSphere(const Sphere& ball, Dice& dice) {
    const std::string name =
        fmt::format("the sphere of radius {} around {}", ball.radius, show(ball.center));
    const Vec3 n = dice.direction();
    const Vec3 point = ball.center + ball.radius * n;
    const Vec3 d = glm::normalize(0.9 * dice.direction() - n);
    const double chord = -2 * ball.radius * glm::dot(d, n);
    const double far = 5 * ball.radius;
    for (const double before : {far, -chord / 2, -far}) {
        given("crossSphere for {},\nand the ray from {} along {}", name, point - before * d, d);
        const auto roots = crossSphere({point - before * d, d}, ball.center, ball.radius);
        expect("entry and exit", roots ? Value(glm::dvec2(roots->entry, roots->exit)) : Rows(),
               glm::dvec2(before, before + chord),
               {{Rows(), "Return both roots, whatever their signs."}}, 1e-4 * ball.radius);
    }
    const Vec3 beside = point + 0.02 * ball.radius * n;
    const Vec3 tangent = glm::normalize(glm::cross(n, d));
    given("crossSphere for {},\nand the ray from {} along {}", name, beside, tangent);
    expectOr("whether it finds roots",
             crossSphere({beside, tangent}, ball.center, ball.radius).has_value(), false,
             "A negative discriminant is a miss.");
    const char* behind = "A negative λ lies behind the ray's start.";
    const char* inside = "From inside, the larger root counts, and it is on the back.";
    expectHit(ball, name, {point - far * d, d}, far, true, "From outside, the nearer root counts.");
    expectHit(ball, name, {beside - far * tangent, tangent}, 0, true,
              "A negative discriminant is a miss.");
    expectHit(ball, name, {point + far * d, d}, 0, true, behind);
    expectHit(ball, name, {point + chord / 4 * d, d}, 0.75 * chord, false, inside);
    expectHit(ball, name, {point + chord / 4 * d, -d}, 0.25 * chord, false, inside);
    expectHit(ball, name, {point - 1e-4 * d, -d}, 0, true, behind);
    given("{}, and the point {}", name, point);
    expect("the normal", ball.getNormalInPoint(point), n,
           {{n * ball.radius, "Bring it to length 1."}});
}

void sphere() {
    const Sphere ball = sphereAt({1, 0, 10}, 5);
    const std::string name = "the sphere of radius 5 around (1, 0, 10)";
    expectHit(ball, name, {{1, 0, 0}, {0, 0, 1}}, 5, true, "From outside, the nearer root counts.");
    expectHit(ball, name, {{4, 0, 0}, {0, 0, 1}}, 6, true,
              "The equation has the square of the radius.");
    Dice dice;
    for (const double radius : {2.5, 1.0, 0.3, 0.02, 400.0}) {
        checkSphere(sphereAt(dice.triple(-10, 10), radius), dice);
    }
}

void checkPatch(const Patch& flat, Dice& dice) {
    const std::string name =
        fmt::format("the patch at {} with v1 {}, v2 {}, w = {} and h = {}", show(flat.center),
                    show(flat.v1), show(flat.v2), flat.w, flat.h);
    const char* edges = "It reaches w/2 to both sides along v1, and h/2 along v2.";
    for (const glm::dvec2 share :
         {glm::dvec2(0.3, -0.6), glm::dvec2(-0.98, 0.98), glm::dvec2(0.98, -0.98),
          glm::dvec2(1.02, 0), glm::dvec2(-1.02, 0.5), glm::dvec2(0.5, 1.02),
          glm::dvec2(0, -1.02)}) {
        const glm::dvec2 at = share * glm::dvec2(flat.w, flat.h) / 2.0;
        const bool isWithin = std::abs(share.x) < 1 && std::abs(share.y) < 1;
        given("contains for {},\nand (λ, μ) = {}", name, at);
        expectOr("the answer", flat.contains({at.x, at.y, 1}), isWithin, edges);
        const Vec3 grazing = glm::normalize(glm::normalize(flat.v1) - 0.01 * flat.normal());
        const Vec3 any = dice.direction();
        for (const auto& [d, epsilon] :
             {std::pair(any, 4.5), {-any, 0.05}, {any, -0.5}, {grazing, 300}}) {
            const Ray ray{flat.center + at.x * flat.v1 + at.y * flat.v2 - epsilon * d, d};
            const bool front = glm::dot(d, flat.normal()) < 0;
            given("crossPlane for {},\nand the ray from {} along {}", name, ray.start, d);
            const auto met = crossPlane(ray, flat.center, flat.v1, flat.v2);
            expect("λ, μ and ε", met ? Value(Vec3(met->lambda, met->mu, met->epsilon)) : Rows(),
                   Vec3(at, epsilon),
                   {{Rows(), "Only a parallel ray gives nothing. ε may be negative."},
                    {Vec3(at, -epsilon), "The third column is -d."}},
                   1e-4 * (glm::length(at) + std::abs(epsilon)));
            expectOr("front", met->front, front,
                     "A ray that meets the front runs against v1 × v2.");
            expectHit(flat, name, ray, isWithin && epsilon > 0 ? epsilon : 0, front,
                      epsilon < 0 ? "A negative ε lies behind the ray's start."
                      : isWithin  ? "Copy the crossing's ε and front. The patch's λ is another."
                                  : edges);
        }
    }
}

void patch() {
    Dice dice;
    Patch flat = floorAt({1, 1, 0});
    flat.w = 6;
    flat.h = 2;
    checkPatch(flat, dice);
    given("contains for w = 6 and h = 2, and (λ, μ) = (3, -1)");
    expectOr("the answer", flat.contains({3, -1, 1}), true, "The edges belong to the patch.");
    given("crossPlane for v1 (1, 0, 0), v2 (0, 1, 0), and a ray along (0.6, 0.8, 0)");
    const Ray parallel{{1, 1, 4}, {0.6, 0.8, 0}};
    expectOr("whether it finds a crossing",
             crossPlane(parallel, flat.center, flat.v1, flat.v2).has_value(), false,
             "A parallel ray never meets the plane.");
    expectHit(flat, "the patch in z = 0", parallel, 0, true, "A parallel ray meets nothing.");
    for (const double size : {3.0, 0.05}) {
        flat.center = dice.triple(-10, 10);
        flat.v1 = size * Vec3(1, 0.5, -0.25);
        flat.v2 = size * Vec3(0.5, -1, -2);
        flat.w = 1.5;
        flat.h = 7;
        checkPatch(flat, dice);
    }
}

void nearestHit() {
    const Ray up{{0, 0, 0}, {0, 0, 1}};
    for (const Vec3 z : {Vec3(5, 10, 15), Vec3(10, 5, 15), Vec3(15, 10, 5), Vec3(-4, 3e6, 2e6)}) {
        const RTScene scene =
            sceneOf(sphereAt({0, 0, z.x}, 1), sphereAt({0, 0, z.y}, 1), sphereAt({0, 0, z.z}, 1));
        given("three spheres of radius 1 on the z axis, at z = {}, and a ray up that axis", z);
        const int nearest = z.x == 5 ? 0 : z.y == 5 ? 1 : 2;
        const Intersection found = scene.findIntersection(up);
        const char* advice = "Let every object update the same new Intersection, and return that.";
        expectOr("lambda", found.lambda, z[nearest] - 1, advice);
        expectOr("point", found.point, up.at(z[nearest] - 1), advice);
        expectOr("whether object is that sphere", found.object == scene.objects[nearest].get(),
                 true, advice);
        expectOr("front, for a ray from the first sphere's centre",
                 scene.findIntersection({{0, 0, z.x}, up.d}).front, false, advice);
        expectOr("whether a ray along the x axis meets an object",
                 scene.findIntersection({{0, 0, 0}, {1, 0, 0}}).object != nullptr, false, advice);
    }
    given("a scene with no object");
    expect("whether the ray meets one", RTScene().findIntersection(up).object != nullptr, false);
}

RTScene litSphere() {
    RTScene scene = sceneOf(sphereAt({1, 6, 1}, 3, {{0.9, 0.5, 0.2}, Rgb(0.7), Rgb(0), 1, 0.5}),
                            sphereAt({-5, 4, 0}, 2));
    scene.gaIntensity = Rgb(0.8);
    scene.sources = {{{0, -3, 6}, {1, 0.6, 0.2}}};
    return scene;
}

void mask() {
    const RTScene scene = litSphere();
    for (const int depth : {mostBounces, 0}) {
        const Tracer tracer{scene, {.depth = depth, .mask = true}};
        for (const auto& [y, color] : {std::pair(0.0, 1.0), {6, 1}, {-5000, 1}, {10, 0}}) {
            given("settings.mask, the depth {}, and a ray from {} along (0, 1, 0) that meets {}",
                  depth, Vec3(0, y, 0), color > 0 ? "a sphere" : "nothing");
            expect("the colour", tracer.trace({{0, y, 0}, {0, 1, 0}}), Rgb(color));
        }
    }
}

void checkPixels(const Model& model, irg::Pixel from, irg::Pixel to) {
    given("two spheres, {}, a window of {}x{}, and its part from {} to {}",
          model.settings.mask ? "the mask" : "the depth 0", model.size.width, model.size.height,
          from, to);
    std::vector<irg::Pixel> pixels;
    std::vector<irg::Color> colors;
    display(model, from, to, [&](irg::Pixel pixel, irg::Color color) {
        pixels.push_back(pixel);
        colors.push_back(color);
    });
    std::vector<irg::Pixel> part;
    for (int i = 0; i < (to.x - from.x) * (to.y - from.y); ++i) {
        part.push_back({from.x + i % (to.x - from.x), from.y + i / (to.x - from.x)});
    }
    expectPixels(pixels, part,
                 "These are the pixels given to putPixel. Each of the part gets one call.");
    for (std::size_t i = 0; i < pixels.size(); ++i) {
        const Ray ray = model.camera.rayThrough({pixels[i].x, pixels[i].y}, model.size);
        const Rgb color = Tracer{*model.scene, model.settings}.trace(ray);
        expectOr("the colour of the pixel " + show(pixels[i]), colors[i],
                 irg::fromIntensities(color.r, color.g, color.b),
                 model.settings.mask ? "Use model.camera and model.settings. rayThrough takes the "
                                       "pixel as it is, and the whole window's size."
                                     : "Give fromIntensities the colour's r, g and b as they are.",
                 1);
    }
}

void pixelLoop() {
    const RTScene scene = litSphere();
    Model model{.scene = &scene,
                .camera = completed({{}, {0, 1, 0}, {0, 0, 1}, 1, 110, 90}),
                .settings = {.depth = 0, .mask = true},
                .size = {24, 18}};
    checkPixels(model, {2, 1}, {21, 12});
    checkPixels(model, {0, 0}, {24, 18});
    model.settings.mask = false;
    onceAllIsWritten([&] { checkPixels(model, {0, 0}, {24, 18}); });
}

[[maybe_unused]] const bool isAdded = addChecks({{"view-plane", viewPlane},
                                                 {"eye-ray", eyeRay},
                                                 {"sphere", sphere},
                                                 {"patch", patch},
                                                 {"nearest-hit", nearestHit},
                                                 {"mask", mask},
                                                 {"pixel-loop", pixelLoop}});

}  // namespace
}  // namespace learn
