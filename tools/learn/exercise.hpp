// The files that a student starts from, which are kept in blanks/, and our lessons beside them.
#pragma once

#include <filesystem>
#include <functional>
#include <string>

#include "course.hpp"
#include "definitions.hpp"

namespace learn {

/// As UTF-8 with line feeds, whatever it was saved in.
std::string textOf(const std::filesystem::path& file);

/// Our file of that task.
std::string lessonOf(const Task& task);

/// Where the blank of a student's file is kept.
std::filesystem::path blankFileOf(const std::string& file);

/// A file of the week as the student gets it, with the statements of its tasks.
std::string exerciseOf(const Week& week, const std::string& file);
inline std::string exerciseOf(const Week& week, const Task& task) {
    return exerciseOf(week, task.file);
}

/// The task's function in this text, and not an overload of it.
std::optional<Definition> findDefinition(std::string_view text, const Task& task,
                                         const std::string& function);

/// A function of a task's file, as the student gets it.
struct Blank {
    std::string comment;
    std::string head;
    std::string body;  ///< from its { to its }
};
Blank blankOf(const Week& week, const Task& task, const std::string& function);

/// The text with this function blank again, and nothing else changed. The function is added if the
/// text lacks it.
std::string withBlank(std::string text, const Week& week, const Task& task,
                      const std::string& function);

/// What the student has written for the task; empty if it is all still blank.
std::string workOn(const Task& task, const std::function<std::string(const std::string&)>& read);

/// These functions of the task's lesson, in the lesson's order.
std::string excerptOf(const Task& task, const std::vector<std::string>& functions);

/// Our code for the task, with the helpers that it needs.
std::string solutionOf(const Task& task);

}  // namespace learn
