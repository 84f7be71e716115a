#include "scenes.hpp"

#include <glm/trigonometric.hpp>

#include <algorithm>
#include <cmath>

namespace learn {
namespace {

using namespace lab10;

struct Meeting {
    double distance = std::numeric_limits<double>::infinity();
    Vec3 normal{};  ///< of the front side
    const SceneObject* object = nullptr;
};

constexpr double leastDistance = 1e-6;

/// By the point of the ray that is nearest the centre.
Meeting meetingOf(const Ray& ray, const Sphere& sphere) {
    const double along = glm::dot(sphere.center - ray.start, ray.d);
    const double aside = glm::distance(ray.at(along), sphere.center);
    if (aside > sphere.radius) {
        return {};
    }
    const double halfChord = std::sqrt(sphere.radius * sphere.radius - aside * aside);
    const double distance = along + (along - halfChord > leastDistance ? -halfChord : halfChord);
    return {distance, (ray.at(distance) - sphere.center) / sphere.radius, &sphere};
}

/// By the height of the ray's start above the plane.
Meeting meetingOf(const Ray& ray, const Patch& patch) {
    const Vec3 n = glm::cross(patch.v1, patch.v2);
    const double distance = glm::dot(patch.center - ray.start, n) / glm::dot(ray.d, n);
    const Vec3 place = (ray.at(distance) - patch.center) / glm::dot(n, n);
    const bool isWithin = std::abs(glm::dot(glm::cross(place, patch.v2), n)) <= patch.w / 2 &&
                          std::abs(glm::dot(glm::cross(patch.v1, place), n)) <= patch.h / 2;
    return isWithin ? Meeting{distance, glm::normalize(n), &patch} : Meeting();
}

Meeting firstMeeting(const RTScene& scene, const Ray& ray) {
    Meeting first;
    for (const auto& object : scene.objects) {
        const auto* sphere = dynamic_cast<const Sphere*>(object.get());
        const Meeting next = sphere != nullptr
                                 ? meetingOf(ray, *sphere)
                                 : meetingOf(ray, dynamic_cast<const Patch&>(*object));
        first = next.distance > leastDistance && next.distance < first.distance ? next : first;
    }
    return first;
}

}  // namespace

Sphere sphereAt(Vec3 center, double radius, const Material& material) {
    Sphere sphere;
    sphere.center = center;
    sphere.radius = radius;
    sphere.front = sphere.back = material;
    return sphere;
}

Patch floorAt(Vec3 center, const Material& front) {
    Patch patch;
    patch.center = center;
    patch.w = patch.h = 100;
    patch.front = front;
    return patch;
}

RTScene manualsScene() {
    const auto glossy = [](Rgb color, double n, double kref) {
        return Material{color, color, Rgb(0.3), n, kref};
    };
    Patch floor = floorAt({0, 0, -2}, glossy({0.6, 0.2, 0.2}, 32, 0));
    floor.w = floor.h = 16;
    floor.back = glossy(Rgb(1), 32, 0);
    Patch mirror = floorAt({-8, 0, 2}, {Rgb(1), {0.1, 0, 0}, Rgb(0), 32, 0.7});
    mirror.v1 = {0, 1, 0};
    mirror.v2 = {0, 0, 1};
    mirror.w = mirror.h = 20;
    mirror.back = glossy(Rgb(1), 32, 1);
    RTScene scene = sceneOf(sphereAt({2, 2, 2}, 1, glossy({0, 0.4, 0.8}, 96, 0.2)),
                            sphereAt({6, 3, 0}, 2, glossy({0, 0.6, 0.6}, 96, 0.2)),
                            sphereAt({2, 6, 5}, 2, glossy({0.7, 0.7, 0}, 16, 0.2)), floor, mirror);
    scene.camera = {{6, 10, 7}, {-1, -1, -0.5}, {0, 0, 1}, 3, 60, 60};
    scene.gaIntensity = Rgb(0.1);
    scene.sources = {{{0, -10, 1}, Rgb(0.1)}, {{10, 10, 10}, Rgb(0.5)}, {{10, 0, 10}, Rgb(0.5)}};
    return scene;
}

Camera completed(Camera camera) {
    const Vec3 ahead = glm::normalize(camera.view);
    camera.yAxis = glm::normalize(camera.viewUp - glm::dot(camera.viewUp, ahead) * ahead);
    camera.xAxis = glm::cross(ahead, camera.yAxis);
    camera.l = camera.r = camera.h * std::tan(glm::radians(camera.xAngle) / 2);
    camera.b = camera.t = camera.h * std::tan(glm::radians(camera.yAngle) / 2);
    return camera;
}

Ray rayAcross(const Camera& camera, glm::dvec2 place) {
    const Camera c = completed(camera);
    return {c.eye, glm::normalize(c.h * glm::normalize(c.view) + (2 * place.x - 1) * c.r * c.xAxis +
                                  (2 * place.y - 1) * c.t * c.yAxis)};
}

Rgb colorOf(const RTScene& scene, const Ray& ray, int depth) {
    const Meeting met = firstMeeting(scene, ray);
    if (met.object == nullptr) {
        return Rgb(0);
    }
    const bool isFront = glm::dot(met.normal, ray.d) < 0;
    const Material& material = isFront ? met.object->front : met.object->back;
    const Vec3 n = isFront ? met.normal : -met.normal;
    const Vec3 point = ray.at(met.distance);
    const Vec3 mirrored = glm::reflect(ray.d, n);
    Rgb color = scene.gaIntensity * material.ambient;
    for (const Light& light : scene.sources) {
        const Vec3 l = glm::normalize(light.position - point);
        if (glm::dot(n, l) > 0 &&
            firstMeeting(scene, {point, l}).distance > glm::distance(light.position, point)) {
            const double shine = std::pow(std::max(glm::dot(mirrored, l), 0.0), material.n);
            color += light.rgb * (material.diffuse * glm::dot(n, l) + material.specular * shine);
        }
    }
    const bool goesOn = depth > 0 && material.kref != 0;
    return goesOn ? color + material.kref * colorOf(scene, {point, mirrored}, depth - 1) : color;
}

irg::Image traced(const std::function<Rgb(irg::Pixel)>& colorAt) {
    irg::Image picture(tracedSize);
    for (int i = 0; i < tracedSize.width * tracedSize.height; ++i) {
        const irg::Pixel pixel{i % tracedSize.width, i / tracedSize.width};
        const Rgb color = colorAt(pixel);
        picture[pixel] = irg::fromIntensities(color.r, color.g, color.b);
    }
    return picture;
}

}  // namespace learn
