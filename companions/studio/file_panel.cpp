#include "file_panel.hpp"

#include <imgui.h>

#include <algorithm>
#include <cstdlib>
#include <set>
#include <system_error>

#include "files/data_path.hpp"
#include "render/scene/scene_file.hpp"
#include "text/words.hpp"

namespace studio {

using irg::render::MapFiles;
namespace fs = std::filesystem;

namespace {

/// A model, a scene or a texture, or a folder that holds one.
bool isForTheStudio(const fs::directory_entry& entry) {
    std::error_code ignored;
    if (entry.is_directory(ignored)) {
        return std::any_of(fs::directory_iterator(entry, ignored), {}, isForTheStudio);
    }
    return entry.path().extension() == ".obj" || isSceneFile(entry) || isTextureFile(entry);
}

}  // namespace

fs::path FilePanel::path() const {
    return irg::expandHome(irg::trim(typed_.data()));
}

void FilePanel::describe(Model& model, std::size_t object) {
    ImGui::SetNextItemWidth(-1);
    const bool isEntered =
        ImGui::InputTextWithHint("##path", "a model, a scene (.json) or a texture", typed_.data(),
                                 typed_.size(), ImGuiInputTextFlags_EnterReturnsTrue);
    describeList();
    ImGui::BeginDisabled(!path().has_filename());
    if (ImGui::Button("Open") || (isEntered && path().has_filename())) {
        model.attempt([&] { model.open(irg::render::resolveName(path().string(), {}), object); });
    }
    ImGui::SameLine();
    std::error_code ignored;
    const fs::path scene = path().has_extension() ? path() : path().concat(".json");
    if (ImGui::Button(isSceneFile(scene) && fs::exists(scene, ignored)
                          ? "Replace it with this scene"
                          : "Save the scene")) {
        model.attempt([&] { model.save(scene); });
        listedFor_.reset();
    }
    ImGui::EndDisabled();
    if (object < model.world.scene.objects.size()) {
        describeMapButtons(model, object);
    }
}

void FilePanel::describeMapButtons(Model& model, std::size_t object) const {
    const auto button = [&](const char* name, fs::path MapFiles::*slot) {
        if (ImGui::Button(name)) {
            MapFiles maps = model.world.scene.objects[object].maps;
            maps.*slot = irg::render::resolveName(path().string(), {});
            model.attempt([&] { model.setMaps(object, maps); });
        }
        ImGui::SameLine();
    };
    ImGui::TextDisabled("Use it as a map:");
    ImGui::BeginDisabled(!path().has_filename());
    button("Diffuse", &MapFiles::diffuse);
    button("Specular", &MapFiles::specular);
    button("Normal", &MapFiles::normal);
    ImGui::EndDisabled();
    if (ImGui::Button("Its own")) {
        model.attempt([&] { model.setMaps(object, {}); });
    }
}

void FilePanel::describeList() {
    if (listedFor_ != typed_.data()) {
        listedFor_ = typed_.data();
        listMatches();
    }
    if (!ImGui::BeginListBox("##files", {-1, 150})) {
        return;
    }
    for (const std::string& name : matches_) {
        if (ImGui::Selectable(name.c_str())) {
            const std::string chosen =
                (path().parent_path() / name).lexically_normal().generic_string();
            typed_ = {};
            chosen.copy(typed_.data(), chosen == "." ? 0 : typed_.size() - 1);
        }
    }
    ImGui::EndListBox();
}

/// The user's files and the shipped ones: those that start as the typed name does, or all of them
/// once it names a file.
void FilePanel::listMatches() {
    std::error_code ignored;
    const bool namesAFile = fs::is_regular_file(irg::ownOrShipped(path(), "models"), ignored);
    const std::string start = namesAFile ? "" : irg::toLower(path().filename().string());
    const fs::path folder = (path().parent_path() / ".").lexically_normal();
    std::set<std::string> names;
    const auto add = [&](const fs::directory_entry& entry) {
        const std::string name = entry.path().filename().string();
        if (irg::toLower(name).starts_with(start) && (name.front() != '.' || !start.empty())) {
            names.insert(entry.is_directory(ignored) ? name + "/" : name);
        }
    };
    std::ranges::for_each(fs::directory_iterator(folder, ignored), add);
    if (!folder.has_root_path() && *folder.begin() != "..") {
        for (const auto& entry :
             fs::directory_iterator(irg::dataPath("models") / folder, ignored)) {
            if (isForTheStudio(entry)) {
                add(entry);
            }
        }
    }
    matches_.assign(names.begin(), names.end());
    std::ranges::sort(matches_, {}, [](const std::string& name) {
        return std::pair(name.back() != '/', irg::toLower(name));
    });
    matches_.insert(matches_.begin(), "../");
}

}  // namespace studio
