// A folder of submissions, and the folder that holds their results.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "../report/results.hpp"

#include "handling.hpp"

namespace check {

struct Student {
    std::filesystem::path file;  ///< an archive, a folder or one source file
    Submission submission;       ///< with an empty command unless the grader gave one
};

/// Each has `defaults` as settings. `skipped` gets the names of the files that are nobody's work.
/// Throws irg::FileError.
std::vector<Student> studentsIn(const std::filesystem::path& folder, const Settings& defaults,
                                std::vector<std::string>& skipped);

/// Gives them what a settings file says. Throws irg::InputError.
void applySettings(const irg::TextFile& file, const Settings& defaults,
                   std::vector<Student>& students);

class Classroom {
public:
    /// `conditions` stands for what all results depend on, such as the check file.
    Classroom(std::filesystem::path folder, std::string conditions)
        : folder_(std::move(folder)), conditions_(std::move(conditions)) {}

    /// Makes the folder. Throws irg::FileError if it holds something else.
    void open() const;

    /// Whether there are results for the student's present files and settings.
    [[nodiscard]] bool isUpToDate(const Student& student, const Lab& lab) const;

    /// Keeps the results too.
    [[nodiscard]] Sheet check(const Student& student, const Handling& handling) const;

    /// The latest of each student who has any.
    [[nodiscard]] std::vector<Sheet> sheets(const std::vector<Student>& students,
                                            const Lab& lab) const;

    [[nodiscard]] std::filesystem::path pageOf(const std::string& name) const {
        return folder_ / "students" / (name + ".html");
    }

private:
    [[nodiscard]] std::string stampOf(const Student& student) const;

    std::filesystem::path folder_;
    std::string conditions_;
};

}  // namespace check
