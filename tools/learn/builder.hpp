// Builds programs from one week of the student's folder. What it compiles is a copy of each file,
// in which a function that does not compile is blank again, so that the others still run.
#pragma once

#include <filesystem>
#include <list>
#include <map>
#include <string>
#include <vector>

#include "compiler.hpp"
#include "folder.hpp"

namespace learn {

/// One of the student's .cpp files.
struct Unit {
    std::string file;
    const Task* task = nullptr;  ///< its first; null for a file that the student has added
    std::string original;
    std::string text;  ///< without what did not compile
    Object object;
    std::map<std::string, std::string> errors;  ///< by function, or by "" for the whole file

    [[nodiscard]] bool isProgram() const { return task != nullptr && task->isProgram(); }
};

class Builder {
public:
    /// Reads the week's files as they are now.
    Builder(const Folder& folder, const Week& week);

    /// What the student has written for the task, as it was read; empty if that is nothing.
    [[nodiscard]] std::string workOn(const Task& task) const;

    /// `program` is the task with the main(), for the two hosts that have none. The result is empty
    /// if that task has an error.
    std::filesystem::path build(Host host, const Task* program = nullptr);

    /// Builds the lab's program on our code alone, where the student's program looks for it.
    void buildOurs() const;

    /// Compiles the files that a build would link, and returns those that compile.
    std::vector<Unit*> unitsFor(const Task* program);

    /// After a build: what the compiler has against this task, or nothing.
    [[nodiscard]] std::string errorOf(const Task& task) const;
    [[nodiscard]] std::string warningsOf(const Task& task) const;

private:
    void add(const std::string& file, const Task* task);
    void compile(Unit& unit) const;
    void compileAll(const Task* program);
    void giveUpOn(Unit& unit, const std::string& complaint) const;
    [[nodiscard]] std::string functionAt(const Unit& unit, std::size_t line) const;

    const Folder& folder_;
    const Week& week_;
    Compiler compiler_;
    std::list<Unit> units_;
    std::map<std::string, std::string> shaders_;  ///< the text of each GLSL file
};

}  // namespace learn
