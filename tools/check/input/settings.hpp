// What a grader tells us of one program's habits, on the command line or in the batch file.
#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cli/option.hpp"
#include "events/key.hpp"

namespace check {

/// How a point's numbers are typed.
struct PointForm {
    std::string before;
    std::string between = " ";
    std::string after;
};

struct Settings {
    std::filesystem::path file;  ///< where the program looks for a check's file; empty if nowhere
    std::vector<std::string> input;  ///< typed at its start
    std::optional<PointForm> point;
    std::map<std::string, irg::Key> keys;      ///< the program's, by the name of the manual's
    std::map<std::string, std::string> words;  ///< the program's commands, by the manual's
    std::vector<std::string> tasks;
    std::string program;  ///< part of the name of the one to check, in a submission with several
    std::string summary;  ///< all of them, as the grader wrote them

    /// What {task} stands for. Tasks count from 0 here, and from 1 for the user.
    [[nodiscard]] std::string wordFor(std::size_t task) const {
        return task < tasks.size() ? tasks[task] : std::to_string(task + 1);
    }
};

/// The options that fill `settings`, which must outlive them.
std::vector<irg::Option> optionsFor(Settings& settings);

/// Throws irg::UsageError.
irg::Key keyNamed(std::string_view name);

}  // namespace check
