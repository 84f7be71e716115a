#include "model.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "files/data_path.hpp"

namespace outpost {

using namespace irg::render;

std::filesystem::path defaultScene() {
    return irg::dataPath("models/outpost/outpost.json");
}

void Model::setWorld(World world) {
    world_ = std::move(world);
    solids_ = world_.solids();
    tour_ = outpost::Tour(world_.scene);
}

void Model::advance(double seconds) {
    world_.setTime(world_.time() + seconds);
    const glm::vec3 eye = world_.scene.camera.position;
    if (collides && !tourStart_ && world_.movingSolidsAt({eye - eyeRadius, eye + eyeRadius})) {
        slideEye(eye);
    }
}

void Model::fly(const glm::vec3& way, double seconds) {
    Camera flown = world_.scene.camera = camera();
    tourStart_.reset();
    flown.fly(way, seconds);
    if (collides) {
        slideEye(flown.position);
    } else {
        world_.scene.camera = flown;
    }
}

void Model::slideEye(const glm::vec3& to) {
    Camera& eye = world_.scene.camera;
    const float reach = glm::distance(eye.position, to) + 2 * eyeRadius;
    const auto moving = world_.movingSolidsAt({eye.position - reach, eye.position + reach});
    glm::vec3 place = solids_.slide(
        eye.position, moving ? moving->slide(eye.position, to, eyeRadius) : to, eyeRadius);
    // An eye that got under the ground, with collision off, comes back up.
    if (const auto ground = world_.ground().heightAt(place); ground && place.y < *ground) {
        place.y = *ground + eyeRadius;
    }
    eye.moveTo(place);
}

void Model::turn(const glm::vec2& angles) {
    if (!tourStart_) {
        world_.scene.camera.look(angles);
    }
}

void Model::addFog(int steps) {
    constexpr float step = 0.002F;
    constexpr float thickest = 0.2F;
    const float density = world_.scene.fog + step * static_cast<float>(steps);
    world_.scene.fog = density < step / 100 ? 0 : std::min(density, thickest);
}

void Model::toggleNight() {
    world_.scene.period = world_.scene.period == Period::Day ? Period::Night : Period::Day;
}

void Model::toggleWind() {
    isWindy_ = !isWindy_;
    world_.setWind(isWindy_ ? world_.scene.wind : glm::vec3(0));
}

void Model::toggleTour() {
    tourStart_ = tourStart_ ? std::nullopt : std::optional(world_.time());
}

Camera Model::camera() const {
    return tourStart_ ? tour_.cameraAt(world_.time() - *tourStart_, world_.scene.camera)
                      : world_.scene.camera;
}

Look Model::look() const {
    return {.normals = polygons == Polygons::Faceted ? Normals::OfTheFaces : Normals::OfTheFile,
            .isWireframe = polygons == Polygons::Wireframe,
            .hasNormalMaps = polygons == Polygons::Solid,
            .hasPointShadows = hasPointShadows,
            .isHurried = true,
            .wind = world_.wind(),
            .overcast = isRaining ? 0.8F : 0};
}

std::string Model::modes() const {
    constexpr std::array names{"wireframe", "solid", "faceted"};
    return fmt::format(
        "{}, {}, fog {:.3f}{}{}{}{}{}{}", world_.scene.period == Period::Day ? "day" : "night",
        names.at(static_cast<std::size_t>(polygons)), world_.scene.fog, isRaining ? ", rain" : "",
        isWindy_ ? ", wind" : "", tourStart_ ? ", tour" : "", showsShadowMap ? ", shadow map" : "",
        collides ? "" : ", no collision", hasPointShadows ? "" : ", no point shadows");
}

}  // namespace outpost
