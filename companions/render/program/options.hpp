// The options that the renderer's programs share.
#pragma once

#include <array>
#include <filesystem>

#include "cli/option.hpp"
#include "files/data_path.hpp"
#include "render/scene/look.hpp"

namespace irg::render {

inline Option antialiasingOption(Antialiasing& method) {
    static constexpr std::array<std::string_view, 4> names{"auto", "multisample", "filter", "none"};
    return choiceOption(
        "--antialiasing",
        "auto is the quick filter in software, and multisample on a graphics card", names,
        [&method](std::size_t index) { method = static_cast<Antialiasing>(index); });
}

inline Option sceneOption(std::filesystem::path& file) {
    return {"--scene", "FILE", "load another scene (JSON)",
            [&file](Values values) { file = ownOrShipped(values[0], "models"); }};
}

}  // namespace irg::render
