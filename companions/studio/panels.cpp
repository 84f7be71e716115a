#include "panels.hpp"

#include <fmt/format.h>
#include <imgui.h>

#include "display.hpp"
#include "scene_panels.hpp"

namespace studio {
namespace {

constexpr float margin = 8;
constexpr float keysWidth = 300;
constexpr ImGuiWindowFlags fixedWindow =
    ImGuiWindowFlags_NoMove | ImGuiWindowFlags_AlwaysAutoResize;
const ImVec4 green{0.45F, 0.95F, 0.5F, 1};
const ImVec4 yellow{1, 0.87F, 0.35F, 1};

/// As tall as its content, and scrolling if the picture is lower than that.
bool beginWindow(const char* title, float left, float width) {
    ImGui::SetNextWindowPos({left, margin});
    ImGui::SetNextWindowSizeConstraints({width, 0},
                                        {width, ImGui::GetIO().DisplaySize.y - 2 * margin});
    return ImGui::Begin(title, nullptr, fixedWindow);
}

bool choice(const std::string& label, bool isChosen, const ImVec4& highlight, float width = 0) {
    ImGui::PushStyleColor(ImGuiCol_Text,
                          isChosen ? highlight : ImGui::GetStyleColorVec4(ImGuiCol_Text));
    const bool isClicked = ImGui::Selectable(label.c_str(), isChosen, 0, {width, 0});
    ImGui::PopStyleColor();
    return isClicked;
}

void tab(const char* name, const auto& describe) {
    if (ImGui::BeginTabItem(name)) {
        describe();
        ImGui::EndTabItem();
    }
}

}  // namespace

void Panels::describe() {
    const ImGuiIO& io = ImGui::GetIO();
    model_.widthInPanels = io.DisplaySize.x;
    if (!model_.state.showsPanels) {
        return;
    }
    // Whoever works with the panels does not want the view to swing on the way back to them.
    if (io.WantTextInput || (io.WantCaptureMouse && io.MouseDown[0] && !mouse_.isPaused)) {
        mouse_.state = irg::render::MouseLook::State::Free;
    }
    if (beginWindow("Studio", margin, sidePanelWidth - 2 * margin)) {
        ImGui::PushItemWidth(-85);
        describeStages();
        describeTabs();
        ImGui::PopItemWidth();
    }
    ImGui::End();
    if (io.DisplaySize.x > sidePanelWidth + keysWidth && !model_.isComparing()) {
        describeKeys();
    }
}

void Panels::describeStages() {
    State& state = model_.state;
    for (std::size_t i = 0; i < stageNames.size(); ++i) {
        const auto stage = static_cast<Stage>(i);
        if (choice(fmt::format("{}  {}", i + 1, stageNames.at(i)), state.stage == stage, green)) {
            state.stage = stage;
        }
    }
    ImGui::Separator();
    for (std::size_t i = 0; i < shadingNames.size(); ++i) {
        const auto shading = static_cast<Shading>(i);
        if (choice(fmt::format("{}  {}", "IOP"[i], shadingNames.at(i)), state.shading == shading,
                   yellow, 88)) {
            state.shading = shading;
        }
        ImGui::SameLine();
    }
    ImGui::NewLine();
    int other = state.comparedWith ? static_cast<int>(*state.comparedWith) + 1 : 0;
    const std::array others{"nothing", shadingNames[0], shadingNames[1], shadingNames[2]};
    if (ImGui::Combo("beside it", &other, others.data(), others.size())) {
        state.comparedWith =
            other > 0 ? std::optional(static_cast<Shading>(other - 1)) : std::nullopt;
    }
    ImGui::Spacing();
}

void Panels::describeTabs() {
    const auto aboutAnObject = [&](void (*describeIt)(Model&, std::size_t)) {
        return [this, describeIt] {
            chooseObject();
            if (!model_.world.scene.objects.empty()) {
                describeIt(model_, object_);
            }
        };
    };
    if (ImGui::BeginTabBar("tabs")) {
        tab("Material", aboutAnObject(describeMaterial));
        tab("Lights", [&] { describeLights(model_, light_); });
        tab("Transform", aboutAnObject(describeTransform));
        tab("Files", [&] {
            chooseObject();
            files_.describe(model_, object_);
        });
        ImGui::EndTabBar();
    }
}

void Panels::chooseObject() {
    std::vector<std::string> names;
    for (const irg::render::Object& object : model_.world.scene.objects) {
        names.push_back(object.name.empty() ? object.model.stem().string() : object.name);
    }
    chooseAmong("object", names, object_);
}

void Panels::describeKeys() const {
    if (beginWindow("Keys", ImGui::GetIO().DisplaySize.x - keysWidth - margin, keysWidth)) {
        ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 1});
        for (const irg::KeyHelp& key : keys_) {
            ImGui::TextColored(yellow, "%s", key.input.c_str());
            ImGui::SameLine(66);
            ImGui::TextWrapped("%s", key.help.c_str());
        }
        ImGui::PopStyleVar();
    }
    ImGui::End();
}

}  // namespace studio
