// Tells a page what its program would tell with --help and --answer.

#include <emscripten.h>

#include <array>
#include <utility>

#include "app/program_wrapper.hpp"
#include "app/shell/shell_options.hpp"
#include "system/browser/worker.hpp"

#include "page.hpp"

IRG_IN_WORKER(tellPage, void, const char* json);

namespace irg::web {
namespace {

using nlohmann::json;

/// What a row's buttons are made from.
json controlsOf(const KeyHelp& row) {
    constexpr std::array kinds{"move", "click", "drag", "wheel"};
    json controls = json::array();
    for (const Binding& binding : row.bindings) {
        for (const Key& key : binding.keys) {
            controls.push_back({{"kind", "key"},
                                {"name", key.name()},
                                {"isHeld", binding.heldKey.has_value()},
                                {"quits", binding.quits}});
        }
        if (const auto& gesture = binding.gesture) {
            controls.push_back({{"kind", kinds.at(static_cast<std::size_t>(gesture->kind))},
                                {"name", gesture->name()},
                                {"button", gesture->button}});
        }
    }
    return controls;
}

decltype(programWrapper) studentsWrapper = nullptr;  ///< in the exercises

Program describe(const Program& lab, Arguments& arguments) {
    const Program program = studentsWrapper != nullptr ? studentsWrapper(lab, arguments) : lab;
    json keys = json::array();
    for (const KeyHelp& row : keyTable(program, false)) {
        keys.push_back({{"controls", controlsOf(row)}, {"help", row.help}});
    }
    tell({{"type", "program"},
          {"keys", keys},
          {"hasPanels", program.panels != nullptr},
          {"looksAround", program.holdsPointer != nullptr}});
    return followedByPage(program);
}

}  // namespace

void tell(const json& message) {
    tellPage(message.dump(-1, ' ', false, json::error_handler_t::replace).c_str());
}

/// The worker calls this before main().
extern "C" EMSCRIPTEN_KEEPALIVE void introduce(const char* name) {
    studentsWrapper = std::exchange(programWrapper, describe);
    tell({{"type", "questions"}, {"questions", questionsOf(name)}});
}

}  // namespace irg::web
