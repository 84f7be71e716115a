#include "scene_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>

#include "../extras/cutoff.hpp"
#include "text/words.hpp"

#include "object_reader.hpp"

namespace lab10 {
namespace {

double readAngle(Statement& statement) {
    const double angle = statement.number();
    if (angle <= 0 || angle >= 180) {
        statement.fail(fmt::format(
            "the field of view is {:g}; expected more than 0 and less than 180 degrees", angle));
    }
    return angle;
}

Vec3 readDirection(Statement& statement) {
    const Vec3 direction = statement.triple();
    if (glm::length(direction) < 1 / largestNumber) {
        statement.fail("the vector has no length; expected a direction");
    }
    return direction;
}

/// A line that a file has once.
struct Setting {
    std::string_view keyword;
    std::string_view subject;
    std::string_view fields;
    void (*read)(Statement&, RTScene&);
    bool isRequired = true;
};

constexpr std::array<Setting, 7> settings{{
    {"e", "the eye", "x y z",
     [](Statement& in, RTScene& scene) { scene.camera.eye = in.triple(); }},
    {"v", "the view vector", "x y z",
     [](Statement& in, RTScene& scene) { scene.camera.view = readDirection(in); }},
    {"vu", "the view-up vector", "x y z",
     [](Statement& in, RTScene& scene) { scene.camera.viewUp = readDirection(in); }},
    {"h", "the view plane's distance", "distance",
     [](Statement& in, RTScene& scene) { scene.camera.h = in.positiveNumber("h"); }},
    {"xa", "the horizontal field of view", "degrees",
     [](Statement& in, RTScene& scene) { scene.camera.xAngle = readAngle(in); }},
    {"ya", "the vertical field of view", "degrees",
     [](Statement& in, RTScene& scene) { scene.camera.yAngle = readAngle(in); }},
    {"ga", "the ambient light", "r g b",
     [](Statement& in, RTScene& scene) { scene.gaIntensity = in.triple(); }, false},
}};

/// A quick first pass, so that a file past the limit is refused before any work is done on it.
std::size_t countObjects(irg::Lines lines) {
    std::size_t count = 0;
    while (const auto line = lines.next()) {
        if (isObjectLine(*line) && ++count > mostObjects) {
            line->fail(fmt::format("this is one object too many; the limit is {}", mostObjects));
        }
    }
    return count;
}

class SceneReader {
public:
    SceneReader(const irg::TextFile& file, const ReadBody& readBody)
        : file_(file), bodies_(readBody) {}

    ExtendedScene read() {
        irg::Lines lines = file_.lines("a scene");
        scene_.objects.reserve(countObjects(lines));
        while (statement_.read(lines)) {
            if (statement_.takeKeyword("o")) {
                readObject(statement_, bodies_, scene_);
            } else if (statement_.takeKeyword("i")) {
                readLight();
            } else {
                readSetting();
            }
            statement_.expectEnd();
        }
        checkCamera();
        scene_.camera.computeKS();
        scene_.hasMeshes = !bodies_.isEmpty();
        scene_.leastWeight = leastWeightIn(scene_);
        scene_.eyeOffset = eyeOffsetIn(scene_);
        scene_.isVast = isVast(scene_);
        return std::move(scene_);
    }

private:
    void readLight() {
        if (scene_.sources.size() == mostLights) {
            statement_.fail(fmt::format("this is one light too many; the limit is {}", mostLights));
        }
        statement_.expectNumbers("the light", "x y z r g b");
        scene_.sources.push_back({.position = statement_.triple(), .rgb = statement_.triple()});
    }

    void readSetting() {
        const std::string_view word = statement_.takeWord();
        const auto* const setting =
            std::ranges::find(settings, irg::toLower(word), &Setting::keyword);
        if (setting == settings.end()) {
            statement_.fail(
                fmt::format("the line starts with {}; expected e, v, vu, h, xa, ya, ga, i or o",
                            irg::inQuotes(word)));
        }
        const auto [first, isNew] = given_.emplace(setting->keyword, statement_.where());
        if (!isNew) {
            statement_.fail(fmt::format("{} was already given on line {}; expected one '{}' line",
                                        setting->subject, first->second.line, setting->keyword));
        }
        statement_.expectNumbers(setting->subject, setting->fields);
        setting->read(statement_, scene_);
    }

    void checkCamera() const {
        for (const Setting& setting : settings) {
            if (setting.isRequired && !given_.contains(setting.keyword)) {
                file_.fail(fmt::format("{} is missing; expected a line '{} {}'", setting.subject,
                                       setting.keyword, setting.fields));
            }
        }
        if (areCollinear(scene_.camera.view, scene_.camera.viewUp)) {
            throw irg::InputError(given_.at("vu"),
                                  fmt::format("view-up is parallel to the view vector of line {}; "
                                              "expected one that points to its side",
                                              given_.at("v").line));
        }
    }

    const irg::TextFile& file_;
    Bodies bodies_;
    Statement statement_;
    ExtendedScene scene_;
    std::map<std::string_view, irg::Location> given_;
};

}  // namespace

ExtendedScene readScene(const irg::TextFile& file, const ReadBody& readBody) {
    return SceneReader(file, readBody).read();
}

}  // namespace lab10
