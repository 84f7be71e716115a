// Tells a page what its program would tell with --help and --answer.

#include <emscripten.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <array>

#include "app/program_wrapper.hpp"
#include "app/shell/shell_options.hpp"
#include "questions/question_reader.hpp"
#include "system/browser/worker.hpp"

IRG_IN_WORKER(tellPage, void, const char* json);
IRG_IN_WORKER(pageShowsAnswers, bool, void);

namespace irg {
namespace {

using nlohmann::json;

void tell(const json& message) {
    tellPage(message.dump(-1, ' ', false, json::error_handler_t::replace).c_str());
}

void removeOption(Arguments& arguments, std::string_view name) {
    for (auto found = std::ranges::find(arguments, name); arguments.end() - found >= 2;
         found = std::find(found, arguments.end(), name)) {
        found = arguments.erase(found, found + 2);
    }
}

Program running;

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

/// By now a question's demonstration is among the arguments. All events are recorded, so those
/// and the other arguments together make a link to the present state.
Program describe(const Program& program, Arguments& arguments) {
    if (pageShowsAnswers()) {
        removeOption(arguments, "--question");
    }
    Arguments withoutEvents = arguments;
    removeOption(withoutEvents, "--do");
    json keys = json::array();
    for (const KeyHelp& row : keyTable(program, false)) {
        keys.push_back({{"controls", controlsOf(row)}, {"help", row.help}});
    }
    tell({{"type", "program"},
          {"name", program.name},
          {"keys", keys},
          {"hasPanels", program.panels != nullptr},
          {"options", withoutEvents}});
    arguments.insert(arguments.begin(), {"--record", "/tmp/recording"});
    return running = program;
}

json describe(const Question& question) {
    constexpr std::array kinds{"prose", "item", "formula"};
    json answer = json::array();
    for (const Paragraph& paragraph : question.fullAnswer()) {
        answer.push_back({{"kind", kinds.at(static_cast<std::size_t>(paragraph.kind))},
                          {"text", paragraph.text}});
    }
    json described{{"number", question.number},
                   {"topic", question.topic},
                   {"source", question.source},
                   {"text", question.text},
                   {"answer", answer}};
    if (question.demonstration) {
        described["caption"] = question.demonstration->caption;
    }
    return described;
}

}  // namespace

/// The worker calls this before main().
extern "C" EMSCRIPTEN_KEEPALIVE void introduce(const char* name) {
    programWrapper = describe;
    json questions = json::array();
    for (const Question& question : shippedQuestions(name)) {
        questions.push_back(describe(question));
    }
    tell({{"type", "questions"}, {"questions", questions}});
}

/// The worker calls this whenever the title changes.
extern "C" EMSCRIPTEN_KEEPALIVE void tellModes() {
    tell({{"type", "modes"}, {"modes", running.modes ? running.modes() : ""}});
}

}  // namespace irg
