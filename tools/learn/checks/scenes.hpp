// Week 10's scenes, and a second ray tracer, which shares no code with the student's.
#pragma once

#include <functional>

#include "image/image.hpp"
#include "lab10_raytrace/patch.hpp"
#include "lab10_raytrace/sphere.hpp"
#include "lab10_raytrace/tracer.hpp"

namespace learn {

inline constexpr lab10::Material plainPaint{
    {0.1, 0.2, 0.3}, {0.5, 0.4, 0.2}, {0.3, 0.1, 0.6}, 3, 0};

lab10::Sphere sphereAt(lab10::Vec3 center, double radius,
                       const lab10::Material& material = plainPaint);

/// Level, and 100 wide. Its front is its upper side.
lab10::Patch floorAt(lab10::Vec3 center, const lab10::Material& front = plainPaint);

template <class... Objects>
lab10::RTScene sceneOf(const Objects&... objects) {
    lab10::RTScene scene;
    (scene.objects.push_back(std::make_unique<Objects>(objects)), ...);
    return scene;
}

/// The example of chapter 10. Its camera has only what a file gives.
lab10::RTScene manualsScene();

/// With the axes and the edges of its view plane.
lab10::Camera completed(lab10::Camera camera);

/// From the eye through a place of the picture, where (0, 0) is bottom left and (1, 1) top right.
lab10::Ray rayAcross(const lab10::Camera& camera, glm::dvec2 place);

/// The colour that section 10.2 gives a ray, after at most `depth` bounces.
lab10::Rgb colorOf(const lab10::RTScene& scene, const lab10::Ray& ray, int depth);

/// Small, so that even a slow solution traces it in time.
inline constexpr irg::Size tracedSize{64, 48};

irg::Image traced(const std::function<lab10::Rgb(irg::Pixel)>& colorAt);

}  // namespace learn
