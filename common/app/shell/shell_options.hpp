// The part of the command line that every windowed program shares, and its --help.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "app/program.hpp"
#include "events/key_table.hpp"
#include "questions/question_options.hpp"

namespace irg {

struct ShellOptions {
    Size size;
    Script script;
    std::filesystem::path out;
    std::filesystem::path record;
    std::vector<Question> questions;
    QuestionRequest questionRequest;
    Pixel position;  ///< of the window on the screen
    bool keepsPointer = false;
    bool hasOwnSize = false;  ///< --size was given
};

/// The program's own options followed by the shared ones, which write into `options`.
Usage usageOf(const Program& program, ShellOptions& options);

/// The program's bindings followed by the shell's own keys.
std::vector<KeyHelp> keyTable(const Program& program, bool hasQuestions);

/// The name without a subcommand.
std::string executableName(const Program& program);

}  // namespace irg
