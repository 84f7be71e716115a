// The student's folder. Only init() and reset() write to the student's own files.
#pragma once

#include <filesystem>
#include <set>
#include <string>
#include <vector>

#include "course.hpp"

namespace learn {

enum class Progress { Unwritten, Begun, Done };

class Folder {
public:
    /// Adds the files that are missing, and returns how many those were.
    static int init(const std::filesystem::path& root);

    /// Throws irg::InputError if a later release has made the folder.
    static void requireKnownFormat(const std::filesystem::path& root);

    /// The folder that holds this place, however deep. Throws irg::UsageError if there is none.
    static Folder around(const std::filesystem::path& place);

    [[nodiscard]] const std::filesystem::path& root() const { return root_; }

    /// A folder of an earlier release has no whole programs and no shaders until init() has added
    /// their files.
    [[nodiscard]] std::vector<const Task*> tasksOf(const Week& week) const;

    /// The student's file of that name, or the blank one if it is missing.
    [[nodiscard]] std::string read(const Week& week, const std::string& file) const;

    /// The C++ and GLSL files in a subfolder, or in the whole folder. Ours and an editor's are left
    /// out.
    [[nodiscard]] std::set<std::string> sourcesIn(const std::string& subfolder = "") const;

    /// Makes the task blank. Returns the names of copies of its files as they were.
    [[nodiscard]] std::vector<std::string> reset(const Week& week, const Task& task) const;

    /// A task is done while its functions are as they were when it last passed.
    [[nodiscard]] Progress progressOf(const Week& week, const Task& task) const;
    void recordPassed(const Task& task, const std::string& work) const;

private:
    /// Brings up to date all that belongs to this release and this computer.
    explicit Folder(std::filesystem::path root);
    void copyHeaders() const;
    void linkData() const;
    [[nodiscard]] std::string keepCopy(const std::filesystem::path& file) const;

    std::filesystem::path root_;
};

/// Writes it, with its folders, unless it is so already.
void update(const std::filesystem::path& file, std::string_view text);

}  // namespace learn
