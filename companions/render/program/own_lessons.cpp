#include "own_lessons.hpp"

#include <iostream>
#include <utility>

#include "files/data_path.hpp"
#include "files/file_error.hpp"
#include "render/lesson_text.hpp"
#include "render/surface_pass.hpp"
#include "text/text_file.hpp"

namespace irg::render {
namespace {

/// Empty if the renderer's shaders can be built with their present includes.
std::string misfitOf(const std::string& file) {
    try {
        SurfacePass::compileWithEveryLesson();
        const std::array others{Shader("shaders/sky"), Shader("shaders/halo"),
                                Shader("shaders/depth", {{"CUT_OUT", 1}})};
        return "";
    } catch (const InputError& error) {
        return fmt::format(
            "{}: it does not fit the renderer. Keep the function's first line, and give your own "
            "functions other names.\n{}\n",
            file, splitAt(error.what(), '\n').front());
    }
}

}  // namespace

OwnLessons::OwnLessons(std::filesystem::path folder) : folder_(std::move(folder)) {
    if (!poll()) {
        throw FileError(folder_, "there is no shader of the lessons here, such as fog.glsl");
    }
}

bool OwnLessons::poll() {
    if (folder_.empty()) {
        return false;
    }
    bool hasChanged = false;
    for (const auto& ours : std::filesystem::directory_iterator(dataPath("shaders/lessons"))) {
        const std::string name = ours.path().filename().string();
        try {
            const std::string text(TextFile::read(folder_ / name).text());
            if (!files_.contains(name) || files_[name].text != text) {
                files_[name] = {text};
                hasChanged = true;
            }
        } catch (const std::runtime_error&) {  // an editor may take a file away while it saves
            continue;
        }
    }
    return hasChanged;
}

bool OwnLessons::adopt() {
    bool hasAdopted = false;
    for (auto& [name, file] : files_) {
        // With no position there would be no picture, in which to see the other tasks.
        const bool keepsOurs =
            name == "vertex-position.glsl" && file.isNew && isBlankLesson(file.text);
        if (!std::exchange(file.isNew, false) || keepsOurs) {
            continue;
        }
        requireOpenGl33();
        const std::string shown = (folder_ / name)
                                      .lexically_proximate((folder_ / "..").lexically_normal())
                                      .generic_string();
        const auto before = replacedIncludes();
        replacedIncludes()["lessons/" + name] = lessonSource(file.text);
        file.error = errorInLesson(shown, file.text);
        file.error = file.error.empty() ? misfitOf(shown) : file.error;
        if (file.error.empty()) {
            hasAdopted = true;
        } else {
            replacedIncludes() = before;
            std::cerr << file.error;
        }
    }
    return hasAdopted;
}

std::string OwnLessons::report() const {
    std::string errors;
    std::string blanks;
    for (const auto& [name, file] : files_) {
        errors += file.error;
        if (file.error.empty() && isBlankLesson(file.text)) {
            blanks +=
                (blanks.empty() ? "Not written yet:\n  " : "\n  ") + name.substr(0, name.find('.'));
        }
    }
    return std::string(trim(errors + blanks));
}

}  // namespace irg::render
