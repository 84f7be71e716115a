// Runs a task's check in a process of its own, and tells what came of it.
#pragma once

#include <filesystem>
#include <map>
#include <string>

#include "builder.hpp"

namespace learn {

enum class Result { Passed, Failed, Unwritten };

struct Verdict {
    Result result = Result::Failed;
    std::string report;    ///< whole lines
    std::string warnings;  ///< the compiler's
};

class Judge {
public:
    /// It judges the week's files as they are now, and builds them when it first needs to.
    Judge(const Folder& folder, const Week& week);

    /// It also notes in the folder whether the task is done.
    Verdict judge(const Task& task);

    Builder& builder() { return builder_; }

private:
    Verdict examine(const Task& task);
    [[nodiscard]] std::string faultOfFunctions(const Task& task,
                                               const std::filesystem::path& checks) const;

    const Folder& folder_;
    Builder builder_;
    std::map<const Task*, std::filesystem::path> programs_;  ///< the checks are under null
};

}  // namespace learn
