// Reads the list of programs for --batch: on each line a name, a colon or a tab, and a command.
// The lines below it may give that program settings.
#pragma once

#include <filesystem>
#include <set>
#include <string>
#include <vector>

#include "text/text_file.hpp"

#include "settings.hpp"

namespace check {

struct Submission {
    std::string name;
    std::string shellCommand;          ///< from a batch file
    std::vector<std::string> command;  ///< or else from our own command line
    std::filesystem::path folder;      ///< where it runs; ours if empty
    Settings settings;
    std::vector<std::string>
        programs;  ///< what {program} stands for in each task, once it is built

    /// What to start. With neither {file} nor --file, `input` becomes the last argument, as the
    /// manual has it. `input` is empty if the check supplies no file.
    [[nodiscard]] std::vector<std::string> commandFor(const std::string& input,
                                                      std::size_t task = 0) const;

    /// The lines to type at its start.
    [[nodiscard]] std::vector<std::string> inputFor(const std::string& input,
                                                    std::size_t task) const;
};

/// The commands run in `folder`, and each program's settings start as `defaults`. Throws
/// irg::InputError.
std::vector<Submission> readBatch(const irg::TextFile& file, const std::filesystem::path& folder,
                                  const Settings& defaults = {});

/// The same form, for the students of --submissions. A command may be left out, and so may a
/// student. Throws irg::InputError.
std::vector<Submission> readSettings(const irg::TextFile& file,
                                     const std::set<std::string>& students,
                                     const Settings& defaults = {});

}  // namespace check
