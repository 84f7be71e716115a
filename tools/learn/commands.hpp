// What the commands that work inside a student's folder do and print. Without a choice of week,
// they take the whole course.
#pragma once

#include <filesystem>

#include "cli/command_line.hpp"

#include "folder.hpp"

namespace learn {

void list(const Folder& folder, Choice choice);

/// Whether all the chosen tasks pass. `csv` may be empty.
bool check(const Folder& folder, Choice choice, const std::filesystem::path& csv);

[[noreturn]] void watch(const Folder& folder, Choice choice);

[[noreturn]] void run(const Folder& folder, Choice choice, const irg::Arguments& arguments);

/// One hint more than the last time.
void hint(const Folder& folder, const Task& task);

}  // namespace learn
