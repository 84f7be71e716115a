// Gathers the files that the student's programs need: the student's own, and ours for the rest.
#pragma once

#include <map>
#include <set>
#include <string>

#include "judge.hpp"

namespace learn {

class Project {
public:
    struct File {
        std::string text;
        std::string headers;  ///< a further folder to look for its headers in; may be empty
    };

    /// Our files are in this folder of the project. The student's keep their places.
    static constexpr std::string_view given = "given/";

    Project(const Folder& folder, const Week& week);

    /// Adds a program, and returns the names of all its files. Throws if it does not compile.
    std::set<std::string> addProgram(const Task& task);

    [[nodiscard]] const std::map<std::string, File>& files() const { return files_; }

    /// Each task is judged once.
    bool passes(const Week& week, const Task& task);

private:
    void take(const std::string& name, const File& file);
    void takeIncluded(const std::string& name, const File& includer, const std::string& folder);
    void takeGiven(const std::string& source);
    std::string takeEarlier(const Week& week, const Task& first);
    void removeWhatIsIn(const Task& first, const std::string& own, std::string& ours) const;
    [[nodiscard]] std::map<std::string, Symbol> symbolsOf(const Task& task,
                                                          const std::string& text) const;
    Judge& judgeOf(const Week& week);

    const Folder& folder_;
    const Week& week_;
    Compiler compiler_;
    std::map<const Week*, Judge> judges_;
    std::map<const Task*, bool> passes_;
    std::map<std::string, File> files_;
    std::set<std::string> taken_;    ///< by the program that is being added
    std::set<std::string> defined_;  ///< by the student's files among those
};

}  // namespace learn
