#include <fmt/format.h>

#include <algorithm>
#include <system_error>

#include "files/data_path.hpp"

#include "field_reader.hpp"

namespace irg::render {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t mostPathPoints = 1000;

std::string flawOfDirection(std::string_view what, const glm::vec3& direction) {
    return glm::length(direction) > 1e-6F
               ? ""
               : fmt::format("{} has no length; expected a direction", what);
}

std::string flawOfLoop(std::size_t points) {
    return points >= 2 && points <= mostPathPoints
               ? ""
               : fmt::format("the loop has {} points; expected 2 to {}", points, mostPathPoints);
}

/// Before all else, since a newer file may differ in any way.
void checkVersion(const TextFile& file, const Json& json) {
    const Json* version = json.find("version");
    if (version == nullptr) {
        throw InputError(
            {file.name(), json.line},
            fmt::format("this is not a scene; expected \"version\": {}", sceneVersion));
    }
    const double number = parseNumber(version->text).value_or(0);
    if (number != sceneVersion) {
        throw InputError(
            {file.name(), version->line},
            fmt::format("the scene's version is {}{}; expected {}", inQuotes(version->text),
                        number > sceneVersion ? ", newer than this program" : "", sceneVersion));
    }
}

}  // namespace

// What is wrong with a struct whose fields are each right, or nothing.

std::string flawOf(const Box& box) {
    return box.touches(box) ? "" : "the box is inside out; expected 'least' to be at most 'most'";
}

std::string flawOf(const Camera& camera) {
    return flawOfDirection("the line from 'position' to 'target'", camera.target - camera.position);
}

std::string flawOf(const Light& light) {
    return light.cone.x > light.cone.y ? "the cone is inside out; expected the smaller angle first"
                                       : flawOfDirection("'direction'", light.direction);
}

std::string flawOf(const Spin& spin) {
    return flawOfDirection("'axis'", spin.axis);
}

std::string flawOf(const Path& path) {
    return flawOfLoop(path.through.size());
}

std::string flawOf(const Tour& tour) {
    return flawOfLoop(tour.stops.size());
}

fs::path resolveName(std::string name, const fs::path& folder) {
    std::ranges::replace(name, '\\', '/');
    std::error_code ignored;
    const fs::path found = fs::absolute(ownOrShipped(name, "models", folder), ignored);
    const fs::path plain = fs::weakly_canonical(found, ignored);
    return plain.empty() ? found : plain;
}

Scene readScene(const TextFile& file, const fs::path& folder) {
    if (!trim(file.text()).starts_with('{')) {
        file.refuseForeignFormats("a scene");
    }
    const Json json = parseJson(file);
    checkVersion(file, json);
    Scene scene;
    Reader({file, folder}, json, "the scene").read(scene);
    return scene;
}

Scene readScene(const fs::path& file) {
    return readScene(TextFile::read(file), file.parent_path());
}

}  // namespace irg::render
