// Tells a page what the words of its command line mean, which only the program's options can say.

#include <algorithm>

#include "system/browser/worker.hpp"
#include "text/words.hpp"

#include "page.hpp"

IRG_IN_WORKER(pageShowsAnswers, bool, void);

namespace irg::web {

// The linker puts readForPage in the place of irg::readCommandLine: see CMakeLists.txt.
bool readAsUsual(const Usage& usage,
                 const Arguments& arguments) asm("__real_" IRG_READ_COMMAND_LINE);
bool readForPage(const Usage& usage,
                 const Arguments& arguments) asm("__wrap_" IRG_READ_COMMAND_LINE);

/// By now a question's demonstration is among the arguments.
bool readForPage(const Usage& usage, const Arguments& arguments) {
    nlohmann::json options = nlohmann::json::array();
    Arguments passed;
    for (auto word = arguments.begin(); word != arguments.end();) {
        const std::string name = word->starts_with("--") ? *word : "";
        const auto option = std::ranges::find(usage.options, name, &Option::name);
        const bool isDeclared = option != usage.options.end();
        const auto count = static_cast<std::ptrdiff_t>(isDeclared ? countWords(option->values) : 0);
        const auto end = word + std::min(1 + count, arguments.end() - word);
        const Arguments values(name.empty() ? word : word + 1, end);
        options.push_back(
            {{"name", name},
             {"values", values},
             {"isKnown", isDeclared || name.empty() || name == "--help" || name == "--version"}});
        if (name != "--question" || !isDeclared || values.empty() || !pageShowsAnswers()) {
            passed.insert(passed.end(), word, end);
        }
        word = end;
    }
    const std::vector<std::string_view> command = splitWords(usage.name);
    tell({{"type", "command"},
          {"subcommand", Arguments(command.begin() + 1, command.end())},
          {"options", options}});
    return readAsUsual(usage, passed);
}

}  // namespace irg::web
