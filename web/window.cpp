// Keeps a page in step with the program's window. The worker calls the exported functions.

#include <GL/freeglut.h>
#include <emscripten.h>
#include <fmt/format.h>

#include <array>

#include "app/window/pixel_density.hpp"
#include "app/window/remote.hpp"
#include "events/script_reader.hpp"
#include "events/script_writer.hpp"
#include "gl/state.hpp"
#include "text/words.hpp"

#include "page.hpp"

namespace irg::web {
namespace {

Program followed;
bool pageWritesText = false;

void tellStep(const Event& event) {
    tell({{"type", "step"},
          {"statement", std::string(trim(splitAt(writeScript({event}), '\n').front()))},
          {"isPassing",
           std::holds_alternative<MouseMove>(event) || std::holds_alternative<Wait>(event)}});
}

nlohmann::json textsForPage() {
    constexpr std::array corners{"top left", "top right", "bottom left", "bottom right"};
    nlohmann::json labels = nlohmann::json::array();
    nlohmann::json notes = nlohmann::json::array();
    const Annotations all =
        pageWritesText && followed.annotations ? followed.annotations() : Annotations{};
    for (const auto& [center, text, color] : all.labels) {
        labels.push_back({{"x", center.x},
                          {"y", center.y},
                          {"text", text},
                          {"color", fmt::format("rgb({} {} {})", color.r, color.g, color.b)}});
    }
    for (const auto& [text, corner] : all.notes) {
        notes.push_back({{"text", text}, {"corner", corners.at(static_cast<std::size_t>(corner))}});
    }
    return {{"labels", labels}, {"notes", notes}};
}

}  // namespace

Program followedByPage(const Program& program) {
    followed = program;
    remote.record = tellStep;
    Program wrapped = program;
    if (program.annotations) {
        wrapped.annotations = [own = program.annotations] {
            return pageWritesText ? Annotations{} : own();
        };
    }
    return wrapped;
}

extern "C" EMSCRIPTEN_KEEPALIVE void tellState() {
    if (!remote.inputState) {
        return;  // a student's own program has no shell
    }
    const InputState input = remote.inputState();
    nlohmann::json message{{"type", "state"},
                           {"modes", followed.modes ? followed.modes() : ""},
                           {"texts", textsForPage()},
                           {"isTyping", input.isTyping},
                           {"showsAnswers", input.showsAnswers}};
    if (input.pointer) {
        message["pointer"] = {{"x", input.pointer->x}, {"y", input.pointer->y}};
    }
    tell(message);
}

extern "C" EMSCRIPTEN_KEEPALIVE void play(const char* script) {
    try {
        remote.play(readScript(TextFile("events", script)));
    } catch (...) {
        glutLeaveMainLoop();  // which reports the exception
    }
}

extern "C" EMSCRIPTEN_KEEPALIVE void setView(double density, bool writesText) {
    pixelDensity = density;
    pageWritesText = writesText;
    applyRectangles();
}

}  // namespace irg::web
