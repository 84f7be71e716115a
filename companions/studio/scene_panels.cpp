#include "scene_panels.hpp"

#include <fmt/format.h>
#include <imgui.h>

#include <algorithm>

#include "text/numbers.hpp"

namespace studio {

using namespace irg::render;

namespace {

constexpr irg::Range<float> share{0, 1};
constexpr irg::Range<float> anywhere{-10'000, 10'000};
constexpr std::array lightTypes{"directional", "point", "spot"};

/// With no step it is a slider; with one, a number to drag by that much for each pixel.
template <int Length>
bool edit(const char* label, glm::vec<Length, float>& value, irg::Range<float> range,
          float step = 0) {
    glm::vec<Length, float> edited = value;
    const char* const format = range.most - range.least > 50 && step == 0 ? "%.0f" : "%.2f";
    const bool isChanged = step > 0
                               ? ImGui::DragScalarN(label, ImGuiDataType_Float, &edited.x, Length,
                                                    step, &range.least, &range.most, format)
                               : ImGui::SliderScalarN(label, ImGuiDataType_Float, &edited.x, Length,
                                                      &range.least, &range.most, format);
    // Ctrl with a click lets the user type any number, "nan" included.
    if (!isChanged || glm::any(glm::isnan(edited))) {
        return false;
    }
    value = glm::clamp(edited, range.least, range.most);
    return true;
}

bool edit(const char* label, float& value, irg::Range<float> range, float step = 0) {
    glm::vec<1, float> one(value);
    const bool isChanged = edit(label, one, range, step);
    value = one.x;
    return isChanged;
}

/// As the first mesh appears now.
Material ownMaterial(const Model& model, const Object& object) {
    const auto groups = model.world.groups();
    const Mesh& mesh = std::ranges::find(*groups, &object, &Group::object)->asset->meshes.front();
    Material material = mesh.material;
    if (mesh.maps.diffuse && model.state.stage != Stage::Textured) {
        material.ambient *= greyWithoutMap;
        material.diffuse *= greyWithoutMap;
    }
    return material;
}

void describeLight(Model& model, Light& light) {
    ImGui::Checkbox("on", &light.isOn);
    ImGui::SameLine();
    if (bool casts = light.castsShadows && model.showsShadows();
        ImGui::Checkbox("shadows", &casts)) {
        light.castsShadows = casts;
        model.state.hasShadowsWhenShaded |= casts && model.state.stage != Stage::Textured;
    }
    int type = static_cast<int>(light.type);
    ImGui::Combo("type", &type, lightTypes.data(), lightTypes.size());
    light.type = static_cast<Light::Type>(type);
    edit("colour", light.color, {0, 3});
    if (light.type != Light::Type::Directional && !light.followsCamera) {
        edit("position", light.position, anywhere, 0.02F);
    }
    if (light.type != Light::Type::Point && !light.followsCamera) {
        glm::vec3 direction = light.direction;
        if (edit("direction", direction, {-1, 1}) && glm::length(direction) > 1e-3F) {
            light.direction = direction;
        }
    }
    if (light.type != Light::Type::Directional) {
        edit("attenuation", light.attenuation, {0, 10}, 0.01F);
    }
    if (light.type == Light::Type::Spot && edit("cone", light.cone, {0, 89})) {
        light.cone.x = std::min(light.cone.x, light.cone.y);
    }
}

}  // namespace

void chooseAmong(const char* label, const std::vector<std::string>& names, std::size_t& chosen) {
    chosen = chosen < names.size() ? chosen : 0;
    if (names.size() > 1 && ImGui::BeginCombo(label, names[chosen].c_str())) {
        for (std::size_t i = 0; i < names.size(); ++i) {
            if (ImGui::Selectable(fmt::format("{}##{}", names[i], i).c_str(), i == chosen)) {
                chosen = i;
            }
        }
        ImGui::EndCombo();
    }
}

void describeMaterial(Model& model, std::size_t index) {
    Object& object = model.world.scene.objects.at(index);
    for (const Preset& preset : presets) {
        if (ImGui::Button(preset.name)) {
            object.material = preset.material;
            model.state.stage = Stage::Shaded;
        }
        ImGui::SameLine();
    }
    if (ImGui::Button("Its own")) {
        object.material.reset();
    }
    const Material before = object.material ? *object.material : ownMaterial(model, object);
    Material material = before;
    edit("ambient", material.ambient, share);
    edit("diffuse", material.diffuse, share);
    edit("specular", material.specular, share);
    edit("shininess", material.shininess, {1, 128});
    if (material != before) {
        object.material = material;
    }
    if (edit("opacity", object.opacity, share)) {
        model.world.place();  // its shadow may come or go
    }
}

void describeTransform(Model& model, std::size_t index) {
    Object& object = model.world.scene.objects.at(index);
    Placement& placement = object.placement;
    bool hasMoved = edit("position", placement.position, anywhere, 0.01F);
    hasMoved |= edit("rotation", placement.rotation, {-180, 180});
    hasMoved |= edit("scale", placement.scale, {0.01F, 100}, 0.01F);
    edit("map repeat", object.maps.repeat, {0.1F, 20});
    if (ImGui::Button("Reset")) {
        placement = {};
        hasMoved = true;
    }
    if (hasMoved) {
        model.world.place();
    }
}

void describeLights(Model& model, std::size_t& chosen) {
    Scene& scene = model.world.scene;
    Environment& environment =
        scene.period == Period::Night && scene.night ? *scene.night : scene.day;
    edit("ambient", environment.ambient, share);
    if (environment.bounce) {
        edit("from below", *environment.bounce, share);
    }
    edit("background", environment.background, share);
    bool isBlinn = scene.highlights == Highlights::BlinnPhong;
    ImGui::Checkbox("Blinn-Phong", &isBlinn);
    scene.highlights = isBlinn ? Highlights::BlinnPhong : Highlights::Phong;
    if (bool isNight = scene.period == Period::Night; scene.night) {
        ImGui::SameLine();
        ImGui::Checkbox("night", &isNight);
        scene.period = isNight ? Period::Night : Period::Day;
    }
    ImGui::Separator();

    std::vector<std::string> names;
    for (const Light& light : scene.lights) {
        names.push_back(light.name.empty() ? lightTypes.at(static_cast<std::size_t>(light.type))
                                           : light.name);
    }
    chooseAmong("light", names, chosen);
    if (!scene.lights.empty()) {
        describeLight(model, scene.lights[chosen]);
    }
    if (ImGui::Button("Add a light at the eye")) {
        chosen = scene.lights.size();
        scene.lights.push_back(
            {.position = scene.camera.position, .direction = scene.camera.forward()});
    }
    ImGui::SameLine();
    if (ImGui::Button("Remove") && !scene.lights.empty()) {
        scene.lights.erase(scene.lights.begin() + static_cast<std::ptrdiff_t>(chosen));
    }
}

}  // namespace studio
