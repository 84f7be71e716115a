// What a student's code is built with: the compiler, its options and our libraries. Kit.cmake
// writes down those that built this program.
#pragma once

#include <filesystem>
#include <string>

#include "course.hpp"
#include "running.hpp"

namespace learn {

/// What the student's files become part of.
enum class Host {
    Checks,       ///< the checks of the week's functions
    Lab,          ///< the lab's full program
    OurLab,       ///< the same with none of the student's files
    RealGlut,     ///< the student's own program
    ScriptedGlut  ///< the same, to be judged
};

struct Kit {
    /// For the student's folder at `root`. Throws std::runtime_error if it is not installed.
    explicit Kit(const std::filesystem::path& root);
    static bool isInstalled();

    std::string compiler;
    Command options;
    std::string prelude;  ///< empty unless the kit has it compiled already
    std::string stamp;    ///< changes when the kit does

    /// What to link after the student's files, whose functions then take the place of ours.
    [[nodiscard]] Command librariesOf(const Week& week, Host host) const;

    /// The same for the folder's CMakeLists.txt.
    [[nodiscard]] std::string asCMake() const;

private:
    Command linkOptions_;
};

/// Where the task's file finds its own header, from the top of the student's folder.
std::string headerFolderOf(const Task& task);

}  // namespace learn
