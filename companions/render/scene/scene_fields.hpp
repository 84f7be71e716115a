// The scene format as one table, which both the reader and the writer go by: for each struct its
// keys, and what their values may be.
#pragma once

#include <array>
#include <string_view>

#include "text/numbers.hpp"

#include "scene.hpp"

namespace irg::render {

/// These keep the arithmetic well inside what a float can hold.
namespace limits {
inline constexpr Range<float> any{-1e6F, 1e6F};
inline constexpr Range<float> notNegative{0, 1e6F};
inline constexpr Range<float> positive{1e-6F, 1e6F};
inline constexpr Range<float> share{0, 1};
inline constexpr Range<float> color{0, 100};
inline constexpr Range<float> cone{0, 89};
inline constexpr Range<float> fieldOfView{1, 150};
}  // namespace limits

template <class... Text>
constexpr auto words(Text... text) {
    return std::array<std::string_view, sizeof...(Text)>{text...};
}

constexpr auto namesOf(Period /*any*/) {
    return words("day", "night");
}
constexpr auto namesOf(Light::Type /*any*/) {
    return words("directional", "point", "spot");
}
constexpr auto namesOf(Light::When /*any*/) {
    return words("always", "day", "night");
}
constexpr auto namesOf(Object::Collision /*any*/) {
    return words("solid", "ground", "none");
}
constexpr auto namesOf(Shading /*any*/) {
    return words("flat", "gouraud", "phong");
}
constexpr auto namesOf(Highlights /*any*/) {
    return words("phong", "blinn-phong");
}

void fields(auto& field, Box& box) {
    field.required("least", box.least);
    field.required("most", box.most);
}

void fields(auto& field, Camera& camera) {
    field("position", camera.position);
    field("target", camera.target);
    field("fieldOfView", camera.fieldOfView, limits::fieldOfView);
    field("speed", camera.speed, limits::positive);
    field("limits", camera.limits);
}

void fields(auto& field, Light& light) {
    field.required("type", light.type);
    field("name", light.name);
    field("on", light.isOn);
    field("when", light.when);
    field("followsCamera", light.followsCamera);
    field("position", light.position);
    field("direction", light.direction);
    field("color", light.color, limits::color);
    field("attenuation", light.attenuation, limits::notNegative);
    field("range", light.range, limits::positive);
    field("cone", light.cone, limits::cone);
    field("halo", light.halo, limits::notNegative);
    field("shadows", light.castsShadows);
    field("shadowArea", light.shadowArea);
}

void fields(auto& field, Material& material) {
    field("ambient", material.ambient, limits::color);
    field("diffuse", material.diffuse, limits::color);
    field("specular", material.specular, limits::color);
    field("shininess", material.shininess, limits::positive);
    field("emission", material.emission, limits::color);
    field("opacity", material.opacity, limits::share);
}

void fields(auto& field, MapFiles& maps) {
    field("diffuse", maps.diffuse);
    field("specular", maps.specular);
    field("normal", maps.normal);
    field("repeat", maps.repeat, limits::positive);
}

void fields(auto& field, Placement& placement) {
    field("position", placement.position);
    field("rotation", placement.rotation);
    field("scale", placement.scale, limits::positive);
}

void fields(auto& field, Spin& spin) {
    field("axis", spin.axis);
    field("turnsPerSecond", spin.turnsPerSecond);
    field("swing", spin.swing);
}

void fields(auto& field, Path& path) {
    field.required("through", path.through);
    field("seconds", path.seconds, limits::positive);
    field("bank", path.bank);
}

void fields(auto& field, Object& object) {
    field.required("model", object.model);
    field("name", object.name);
    field("fit", object.fit, limits::positive);
    fields(field, object.placement);
    field("onGround", object.isOnGround);
    field("collision", object.collision);
    field("castsShadow", object.castsShadow);
    field("twoSided", object.isTwoSided);
    field("sway", object.sway, limits::share);
    field("material", object.material);
    field("opacity", object.opacity, limits::share);
    field("maps", object.maps);
    field("spin", object.spin);
    field("path", object.path);
    field("followsWind", object.followsWind);
    field("lights", object.lights);
    field("instances", object.instances);
    field("parts", object.parts);
}

void fields(auto& field, Environment& environment) {
    field("background", environment.background, limits::share);
    field("skybox", environment.skybox);
    field("ambient", environment.ambient, limits::color);
    field("bounce", environment.bounce, limits::color);
    field("glow", environment.glow, limits::color);
}

void fields(auto& field, Tour::Stop& stop) {
    field.required("position", stop.position);
    field.required("target", stop.target);
}

void fields(auto& field, Tour& tour) {
    field("seconds", tour.seconds, limits::positive);
    field.required("stops", tour.stops);
}

void fields(auto& field, Scene& scene) {
    float version = sceneVersion;
    field.required("version", version);
    field("camera", scene.camera);
    field("highlights", scene.highlights);
    field("lightInShadow", scene.lightInShadow, limits::share);
    field("fog", scene.fog, limits::share);
    field("wind", scene.wind);
    field("period", scene.period);
    field("day", scene.day);
    field("night", scene.night);
    field("lights", scene.lights);
    field("objects", scene.objects);
    field("tour", scene.tour);
    field("studio", scene.studio);
}

}  // namespace irg::render
