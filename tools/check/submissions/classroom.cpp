#include "classroom.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "../input/names.hpp"
#include "files/file_bytes.hpp"
#include "files/whole_file.hpp"
#include "text/readable.hpp"

#include "kept_results.hpp"
#include "sources.hpp"
#include "unpacking.hpp"

namespace check {
namespace {

namespace fs = std::filesystem;

constexpr const char* keptFolder = ".kept";
constexpr std::size_t longestName = 80;  // it names files of ours

const std::string& nameOf(const Student& student) {
    return student.submission.name;
}

std::optional<Kept> keptFor(const Student& student, const fs::path& folder, const Lab& lab) {
    const fs::path file = folder / keptFolder / nameOf(student);
    return fs::is_regular_file(file) ? keptIn(irg::readFileBytes(file).bytes, lab) : std::nullopt;
}

}  // namespace

std::vector<Student> studentsIn(const fs::path& folder, const Settings& defaults,
                                std::vector<std::string>& skipped) {
    std::error_code error;
    const std::set<fs::path> entries{fs::directory_iterator(folder, error), {}};
    if (error) {
        throw irg::FileError(folder, "cannot read the folder: " + error.message());
    }
    std::vector<Student> students;
    const auto isTaken = [&](const std::string& name) {
        return name.empty() || std::ranges::count(students, name, nameOf) > 0;
    };
    for (const fs::path& entry : entries) {
        const std::string file = entry.filename();
        if (file.starts_with('.') || isLitter(file) || fs::exists(entry / keptFolder, error)) {
            continue;
        }
        const std::string stem = fs::is_directory(entry, error)       ? file
                                 : !fs::is_regular_file(entry, error) ? ""
                                 : languageOf(entry)                  ? entry.stem().string()
                                                                      : archiveStem(file);
        if (stem.empty()) {
            skipped.push_back(irg::readable(file));
            continue;
        }
        std::string name = isTaken(plainName(stem.substr(0, longestName)))
                               ? plainName(file.substr(0, longestName))
                               : plainName(stem.substr(0, longestName));
        for (int number = 2; isTaken(name); ++number) {
            name = fmt::format("{} ({})", plainName(file.substr(0, longestName)), number);
        }
        students.push_back({entry, {.name = name, .settings = defaults}});
    }
    if (students.empty()) {
        throw irg::FileError(
            folder,
            "it has no submission; expected a zip file, a tar file or a folder for each student");
    }
    return students;
}

void applySettings(const irg::TextFile& file, const Settings& defaults,
                   std::vector<Student>& students) {
    std::set<std::string> names;
    for (const Student& student : students) {
        names.insert(nameOf(student));
    }
    for (const Submission& said : readSettings(file, names, defaults)) {
        std::ranges::find(students, said.name, nameOf)->submission = said;
    }
}

void Classroom::open() const {
    std::error_code error;
    for (const char* name : {"index.html", "results.csv", "students"}) {
        if (fs::exists(folder_ / name, error) && !fs::exists(folder_ / keptFolder, error)) {
            throw irg::FileError(folder_ / name,
                                 "this is not ours to replace; --results can name another folder");
        }
    }
    for (const char* name : {keptFolder, "students"}) {
        if (fs::create_directories(folder_ / name, error); error) {
            throw irg::FileError(folder_, "cannot make the folder: " + error.message());
        }
    }
}

std::string Classroom::stampOf(const Student& student) const {
    std::set<std::string> files;
    std::error_code error;
    const auto add = [&](const fs::path& file) {
        std::error_code ignored;
        files.insert(fmt::format("{} {} {}", file.lexically_relative(student.file).string(),
                                 fs::file_size(file, ignored),
                                 fs::last_write_time(file, ignored).time_since_epoch().count()));
    };
    if (!fs::is_directory(student.file)) {
        add(student.file);
    }
    for (fs::recursive_directory_iterator entry(student.file, error), end; !error && entry != end;
         entry.increment(error)) {
        if (std::error_code ignored; isLitter(entry->path().filename())) {
            entry.disable_recursion_pending();
        } else if (!entry->is_directory(ignored)) {
            add(entry->path());
        }
    }
    return std::to_string(std::hash<std::string>()(
        fmt::format("{}\n{}\n{}\n{}", conditions_, student.submission.shellCommand,
                    student.submission.settings.summary, fmt::join(files, "\n"))));
}

bool Classroom::isUpToDate(const Student& student, const Lab& lab) const {
    const std::optional<Kept> kept = keptFor(student, folder_, lab);
    return kept && kept->stamp == stampOf(student);
}

Sheet Classroom::check(const Student& student, const Handling& handling) const {
    const std::string stamp = stampOf(student);
    Sheet sheet = handle(student.file, student.submission, handling);
    irg::writeWholeFile(folder_ / keptFolder / nameOf(student), {bytesOf({stamp, sheet})});
    return sheet;
}

std::vector<Sheet> Classroom::sheets(const std::vector<Student>& students, const Lab& lab) const {
    std::vector<Sheet> all;
    for (const Student& student : students) {
        if (std::optional<Kept> kept = keptFor(student, folder_, lab)) {
            all.push_back(std::move(kept->sheet));
        }
    }
    return all;
}

}  // namespace check
