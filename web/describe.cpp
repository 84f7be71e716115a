// Tells a page what its program would tell with --help and --answer.

#include <emscripten.h>

#include <array>

#include "app/program_wrapper.hpp"
#include "app/shell/shell_options.hpp"
#include "questions/question_reader.hpp"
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

Program describe(const Program& program, Arguments& /*arguments*/) {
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

void tell(const json& message) {
    tellPage(message.dump(-1, ' ', false, json::error_handler_t::replace).c_str());
}

/// The worker calls this before main().
extern "C" EMSCRIPTEN_KEEPALIVE void introduce(const char* name) {
    programWrapper = describe;
    json questions = json::array();
    for (const Question& question : shippedQuestions(name)) {
        questions.push_back(describe(question));
    }
    tell({{"type", "questions"}, {"questions", questions}});
}

}  // namespace irg::web
