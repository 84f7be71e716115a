// irg_learn: the labs as exercises. docs/learning.md is its manual.
#include <fmt/format.h>

#include <cstdlib>

#include "checks/protocol.hpp"
#include "cli/command_line.hpp"
#include "cli/guarded_main.hpp"
#include "files/data_path.hpp"
#include "files/interruption.hpp"
#include "text/input_error.hpp"

#include "commands.hpp"
#include "exercise.hpp"
#include "export.hpp"
#include "last_words.hpp"
#include "prose.hpp"
#include "quiz.hpp"

namespace {

using namespace learn;
namespace fs = std::filesystem;

constexpr const char* details = R"(Commands:
  init DIR              make your folder, or add to it what is missing
  list [LAB]            the tasks, which are done, and what is next (default)
  check [LAB or TASK]   build and check
  watch [LAB]           check at every save, and show one failing task
  run LAB [ARGS]        the lab's program on your code; F3 compares it with ours
  run shaders [studio|outpost] [ARGS]
                        the effects lab, or one of these, on your shaders
  run program-N [ARGS]  your own program of that week
  hint TASK             one more hint each time, up to three
  solution TASK         print our code
  reset TASK            make it blank again, keeping a copy of your text
  export LAB DIR        write your program as a CMake project to hand in
  quiz LAB              ask the oral questions, and the missed ones again

A LAB is 3, lab03 or lab03_lines; week 12 is shaders. All commands but init,
solution and quiz work inside your folder. Exit status: 0 if all pass, 1 if
not, 2 for bad usage.
)";

Folder here() {
    const char* launched = std::getenv("IRG_LEARN_FOLDER");  // NOLINT(concurrency-mt-unsafe)
    return Folder::around(launched != nullptr ? fs::path(launched) : fs::current_path());
}

void init(const fs::path& root) {
    if (root.empty()) {
        throw irg::UsageError("init needs a folder: irg_learn init DIR");
    }
    const int added = Folder::init(root);
    say(fmt::format("Added {} file{} to {}\nGo there, read README.md, and run ./irg_learn", added,
                    added == 1 ? "" : "s", root.string()));
}

void printSolution(const Task& task) {
    fmt::print("{}", solutionOf(task));
    if (!task.functions.empty()) {
        fmt::print("// Our whole file is {}\n",
                   (irg::dataPath("learn/source") / task.source).generic_string());
    }
}

void exportWeek(Choice choice, const fs::path& target) {
    if (choice.week == nullptr || target.empty()) {
        throw irg::UsageError("export needs a lab and a folder: irg_learn export 4 ~/lab4");
    }
    const irg::DeferredInterruption untilAllIsTidy;
    say(exportTo(target, here(), choice));
}

int obey(const std::string& command, const std::string& subject, const fs::path& csv,
         bool isShuffled) {
    const auto choice = [&] { return subject.empty() ? Choice() : choose(subject); };
    const auto task = [&]() -> const Task& {
        if (choice().task == nullptr) {
            throw irg::UsageError(command + " needs a task; irg_learn list names them");
        }
        return *choice().task;
    };
    if (isShuffled && command != "quiz") {
        throw irg::UsageError("--shuffle goes only with quiz");
    }
    if (command == "check") {
        return check(here(), choice(), csv) ? irg::exitDone : irg::exitBadInput;
    }
    if (!csv.empty()) {
        throw irg::UsageError("--csv goes only with check");
    }
    if (command == "init") {
        init(subject);
    } else if (command == "list") {
        list(here(), choice());
    } else if (command == "watch") {
        watch(here(), choice());
    } else if (command == "hint") {
        hint(here(), task());
    } else if (command == "solution") {
        printSolution(task());
    } else if (command == "reset") {
        const Task& chosen = task();
        reset(here(), *choice().week, chosen);
    } else if (command == "quiz" && !subject.empty()) {
        quiz(choose(subject).week->lab,
             isShuffled ? QuizOrder::Shuffled : QuizOrder::AsInTheManual);
    } else if (command == "quiz" || command == "run") {
        throw irg::UsageError(fmt::format("{0} needs a lab: irg_learn {0} 3", command));
    } else {
        throw irg::UsageError(irg::inQuotes(command) + " is not a command");
    }
    return irg::exitDone;
}

int start(const irg::Arguments& arguments) {
    if (arguments.size() > 1 && arguments[0] == "run" && !arguments[1].starts_with('-')) {
        run(here(), choose(arguments[1]), {arguments.begin() + 2, arguments.end()});
    }
    if (arguments.size() == 3 && arguments[0] == protocol::heirOption) {  // `run` has crashed
        const fs::path program = arguments[1];
        say(explainLastWords(arguments[2], program, Folder::around(program.parent_path()).root()),
            "", stderr);
        return irg::exitBadInput;
    }
    std::string command = "list";
    std::string subject;
    fs::path target;
    fs::path csv;
    bool isShuffled = false;
    const irg::Usage usage{
        .name = "irg_learn",
        .summary = "Write the labs yourself, one checked function at a time.",
        .example = "init ~/irg",
        .options = {{"COMMAND", "WORD", "one of those below",
                     [&](irg::Values given) { command = given[0]; }},
                    {"NAME", "WORD", "its folder, lab or task",
                     [&](irg::Values given) { subject = given[0]; }},
                    {"DIR", "WORD", "the folder that export writes",
                     [&](irg::Values given) { target = given[0]; }},
                    irg::fileOption("--csv", "check also writes a table for a grader", csv),
                    irg::flagOption("--shuffle", "quiz asks in a random order", isShuffled)},
        .details = details,
    };
    if (!irg::readCommandLine(usage, arguments)) {
        return irg::exitDone;
    }
    if (command == "export" && csv.empty() && !isShuffled) {
        exportWeek(subject.empty() ? Choice() : choose(subject), target);
        return irg::exitDone;
    }
    if (!target.empty() && command != "export") {
        throw irg::UsageError(irg::inQuotes(target.string()) + " is one argument too many");
    }
    return obey(command, subject, csv, isShuffled);
}

}  // namespace

int main(int argc, char** argv) {
    return irg::guardedMain("irg_learn", [&] { return start(irg::argumentsOf(argc, argv)); });
}
