// What the commands that work inside a student's folder do and print. Without a choice of week,
// they take the whole course.
#pragma once

#include <filesystem>

#include "cli/command_line.hpp"

#include "folder.hpp"
#include "running.hpp"

namespace learn {

/// Where the task begins in its file.
std::size_t lineOf(const Folder& folder, const Week& week, const Task& task);

/// The first task that is not done, in the latest week that is under way, or else after it.
Choice nextOf(const Folder& folder, Choice choice);

/// Builds the student's own program for a task that has one, and otherwise the lab's full program.
Command commandFor(const Folder& folder, Choice choice);

void list(const Folder& folder, Choice choice);

/// Whether all the chosen tasks pass. `csv` may be empty.
bool check(const Folder& folder, Choice choice, const std::filesystem::path& csv);

[[noreturn]] void watch(const Folder& folder, Choice choice);

[[noreturn]] void run(const Folder& folder, Choice choice, const irg::Arguments& arguments);

void reset(const Folder& folder, const Week& week, const Task& task);

std::size_t hintsSeen(const Folder& folder, const Task& task);

/// One hint more than the last time.
void hint(const Folder& folder, const Task& task);

}  // namespace learn
