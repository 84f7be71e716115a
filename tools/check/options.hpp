// irg_check's command line.
#pragma once

#include <filesystem>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "cli/command_line.hpp"
#include "input/batch_reader.hpp"
#include "input/checks.hpp"
#include "submissions/classroom.hpp"

namespace check {

struct Request {
    Lab lab;  ///< with only the checks that are asked for
    std::vector<std::string> allChecks;
    std::vector<Submission> submissions;  ///< of the command line, or of the batch
    std::filesystem::path batch;          ///< empty if there is none
    bool isSandboxed = false;
    int jobs = 1;  ///< how many programs are checked at once

    // Empty if none is wanted. A batch names its report and its CSV itself then.
    std::filesystem::path report;
    std::filesystem::path csv;
    std::filesystem::path marks;

    // For --submissions.
    std::optional<Classroom> classroom;
    std::filesystem::path results;
    std::vector<Student> students;
    std::set<std::string> chosen;  ///< if there are any, only they are checked
    bool checksAgain = false;
    std::chrono::seconds buildLimit{};
};

/// Nothing if --help, --version or --list was answered. Throws UsageError, InputError, FileError.
std::optional<Request> readRequest(const irg::Arguments& arguments);

}  // namespace check
