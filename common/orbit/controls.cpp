#include "controls.hpp"

namespace irg {

Option backgroundOption(Color& background) {
    return {"--background", "RRGGBB", "the background colour (default 00FF00)", [&](Values values) {
                const std::optional<Color> color = parseColor(values[0]);
                if (!color) {
                    throw UsageError("got " + inQuotes(values[0]) +
                                     "; expected six hexadecimal digits");
                }
                background = *color;
            }};
}

Option pipelineOption(Pipeline& pipeline) {
    return choiceOption("--variant", "who does the work: our code (default) or OpenGL",
                        pipelineNames,
                        [&](std::size_t chosen) { pipeline = static_cast<Pipeline>(chosen); });
}

std::vector<Binding> withOrbitKeys(const std::function<void(Turn)>& turn,
                                   std::vector<Binding> own) {
    own.insert(
        own.begin(),
        {
            onKey("r", "increase the eye's angle by one degree", [turn] { turn(Turn::Right); }),
            onKey("l", "decrease the eye's angle by one degree", [turn] { turn(Turn::Left); }),
            onPress("esc", "put the eye back at (3, 4, 1)", [turn] { turn(Turn::BackToStart); }),
        });
    return own;
}

}  // namespace irg
