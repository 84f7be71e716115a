#include "frame_lights.hpp"

#include <glm/trigonometric.hpp>

#include <algorithm>
#include <cmath>
#include <utility>

namespace irg::render {

bool Lamp::mayReach(const Box& box) const {
    if (isDirectional()) {
        return true;
    }
    if (light->range && box.distanceTo(position) >= *light->range) {
        return false;
    }
    // The distance from the cone's side to the centre of the ball around the box.
    const glm::vec3 way = box.center() - position;
    const float angle = glm::radians(light->cone.y);
    const float outside = glm::length(glm::cross(way, direction)) * std::cos(angle) -
                          glm::dot(way, direction) * std::sin(angle);
    return light->type == Light::Type::Point || outside <= box.diagonal() / 2;
}

int LampSet::indexOf(const Lamp* lamp) const {
    const auto index = static_cast<int>(std::ranges::find(lamps, lamp) - lamps.begin());
    return index < count ? index : -1;
}

void LampSet::sendTo(Shader& shader, const glm::vec3& eye) const {
    const auto send = [&](const char* name, const auto& valueOf) {
        std::array<decltype(valueOf({})), std::tuple_size_v<decltype(lamps)>> values{};
        std::transform(lamps.begin(), lamps.begin() + count, values.begin(),
                       [&](const Lamp* lamp) { return valueOf(*lamp); });
        shader.set(name, std::span(values).first(count));
    };
    send("setting.color", [](const Lamp& lamp) { return lamp.color; });
    send("setting.position", [&](const Lamp& lamp) {
        const std::optional<float> range = lamp.light->range;
        return glm::vec4(lamp.isDirectional() ? -lamp.direction : lamp.position - eye,
                         range ? 1 / (*range * *range) : 0);
    });
    send("setting.attenuation", [](const Lamp& lamp) { return lamp.light->attenuation; });
    const auto isSpot = [](const Lamp& lamp) { return lamp.light->type == Light::Type::Spot; };
    send("setting.direction",
         [&](const Lamp& lamp) { return isSpot(lamp) ? lamp.direction : glm::vec3(0, -1, 0); });
    // Every cosine is above -2, so another light's cone holds everything.
    send("setting.cone", [&](const Lamp& lamp) {
        const glm::vec2 cosines = glm::cos(glm::radians(lamp.light->cone));
        return isSpot(lamp) ? glm::vec2(std::max(cosines.x, cosines.y + 1e-4F), cosines.y)
                            : glm::vec2(-2, -3);
    });
}

void FrameLights::gather(const World& world, Period period, const Camera& camera, float daylight) {
    lamps_.clear();
    const auto add = [&](const std::vector<Light>& lights, bool areDirectional) {
        for (const Light& light : lights) {
            if (light.shinesIn(period) &&
                (light.type == Light::Type::Directional) == areDirectional) {
                lamps_.push_back(
                    {&light, light.followsCamera ? camera.position : light.position,
                     light.followsCamera ? camera.forward() : glm::normalize(light.direction),
                     light.color * (areDirectional ? daylight : 1)});
            }
        }
    };
    for (const bool areDirectional : {true, false}) {
        add(world.scene.lights, areDirectional);
        add(world.carriedLights(), areDirectional);
    }
}

LampSet FrameLights::reaching(const Box& box) const {
    const auto distanceOf = [&](const Lamp* lamp) {
        return lamp->isDirectional() ? 0 : glm::distance(lamp->position, box.center());
    };
    LampSet set;
    for (const Lamp& lamp : lamps_) {
        if (!lamp.mayReach(box)) {
            continue;
        }
        if (std::cmp_less(set.count, set.lamps.size())) {
            set.lamps.at(set.count++) = &lamp;
            set.directionalCount += lamp.isDirectional() ? 1 : 0;
        } else if (const Lamp*& farthest = *std::ranges::max_element(set.lamps, {}, distanceOf);
                   !lamp.isDirectional() && distanceOf(&lamp) < distanceOf(farthest)) {
            farthest = &lamp;
        }
    }
    return set;
}

const Lamp* FrameLights::shadowCaster(bool isPoint) const {
    const auto found = std::ranges::find_if(lamps_, [&](const Lamp& lamp) {
        return lamp.light->castsShadows && (lamp.light->type == Light::Type::Point) == isPoint;
    });
    return found == lamps_.end() ? nullptr : &*found;
}

}  // namespace irg::render
