// Judges a whole program of the student's by the checks of irg_check. The program has the scripted
// GLUT in it, so it plays each check by itself, and what it showed is judged afterward.
#pragma once

#include <filesystem>
#include <string>

#include "course.hpp"

namespace learn {

/// What the first check starts the program with: a file's name, a number, or nothing.
std::string exampleArgumentOf(const Task& task);

/// The report on the first check that it fails; empty if there is none. The pictures of that check
/// are written into the student's folder, which is `root`.
std::string faultOfProgram(const Task& task, const std::filesystem::path& program,
                           const std::filesystem::path& root);

}  // namespace learn
