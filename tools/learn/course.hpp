// The weeks and their tasks, as course.txt lists them.
#pragma once

#include <string>
#include <vector>

namespace learn {

struct Task {
    std::string name;
    std::string section;                 ///< of the manual, or of a guide: see cited()
    std::string source;                  ///< our file, from the project's top folder
    std::string file;                    ///< the student's, from the top of the student's folder
    std::vector<std::string> moreFiles;  ///< of a program, which has all its files to itself
    std::vector<std::string> functions;  ///< blank in the student's file; tasks may share one
    std::vector<std::string> helpers;    ///< of our solution, which the student's file lacks
    std::string statement;
    std::vector<std::string> hints;
    std::string exam;               ///< the file of irg_check that judges it, if it has a main()
    std::vector<std::string> only;  ///< some of the checks in that file; all of them if empty
    std::string preparation;        ///< events for our lab, before those of each check
    std::string argument;           ///< for `run`, to see the task's effect

    /// Its file is GLSL, which the checks and the renderer read while they run.
    [[nodiscard]] bool isShader() const { return file.ends_with(".glsl"); }
    /// "section 3.1 of the manual"
    [[nodiscard]] std::string cited() const;
    /// Its file has a main() of the student's.
    [[nodiscard]] bool isProgram() const { return !exam.empty(); }
    [[nodiscard]] std::vector<std::string> files() const;
};

struct Week {
    std::string lab;  ///< the name of its folder and of its program
    std::string title;
    std::vector<Task> tasks;

    /// Lab 2 is one GLUT file, and has no task that is not part of that program.
    [[nodiscard]] bool isPlainGlut() const { return tasks.front().isProgram(); }
    /// It has no lab, and no chapter in the manual.
    [[nodiscard]] bool isOnShaders() const { return tasks.front().isShader(); }
    /// The first task of each file that begins a task.
    [[nodiscard]] std::vector<const Task*> files() const;
    /// The first task of each function in a file, with the function's name.
    [[nodiscard]] std::vector<std::pair<std::string, const Task*>> functionsIn(
        const std::string& file) const;
};

const std::vector<Week>& course();

/// A week, or one task of it.
struct Choice {
    const Week* week = nullptr;
    const Task* task = nullptr;
};

/// By a task's name, or by 3, lab3, lab03 or lab03_lines. Throws irg::UsageError.
Choice choose(const std::string& word);

}  // namespace learn
