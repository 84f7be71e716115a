// The ways to build a program: CMake, a Makefile, the C++ compiler alone, javac, and Python.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "sources.hpp"
#include "workshop.hpp"

namespace check {

struct Method {
    std::string name;              ///< completes "It is built with ..."
    std::string script;            ///< for Workshop::run
    std::string command;           ///< starts the program, in a shell
    std::filesystem::path folder;  ///< where it starts, from the top of the submission
    std::filesystem::path file;    ///< the student's own build file, if it uses one
};

/// The student's own way comes first. What they make goes into the copy's folder `out`.
std::vector<Method> methodsFor(const Source& main, const Sources& sources, const Workshop& workshop,
                               const std::filesystem::path& out);

}  // namespace check
