#include "export.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "cli/option.hpp"
#include "files/data_path.hpp"
#include "files/file_error.hpp"

#include "exercise.hpp"
#include "project.hpp"
#include "prose.hpp"

namespace learn {
namespace {

namespace fs = std::filesystem;
using Files = std::map<std::string, std::string>;  // the text, by the file's name

std::string filledIn(const std::string& name, const Files& values) {
    std::string text = textOf(irg::dataPath("learn/export") / name);
    for (const auto& [key, value] : values) {
        text.replace(text.find("@" + key + "@"), key.size() + 2, value);
    }
    return text;
}

/// lab04_polygons, or lab11_fractals_ifs for one of several.
std::string programNameOf(const Task& task) {
    std::string name = fs::path(task.file).parent_path().generic_string();
    std::ranges::replace(name, '/', '_');
    return name;
}

std::string targetFor(const Task& task, const std::set<std::string>& names,
                      const Project& project) {
    std::map<std::string, std::vector<std::string>> sources;  // by the folder of their headers
    for (const auto& [name, file] : project.files()) {
        if (names.contains(name) && name.ends_with(".cpp")) {
            sources[file.headers].push_back(name);
        }
    }
    std::string text = fmt::format("\nadd_program({})\n", programNameOf(task));
    for (const auto& [headers, files] : sources) {
        text += fmt::format("add_sources({} \"{}\"\n  \"{}\")\n", programNameOf(task), headers,
                            fmt::join(files, "\"\n  \""));
    }
    return text;
}

/// The student's files have been compiled with it all along, so they may count on it.
std::string preludeFor(const Project& project) {
    std::string text = textOf(irg::dataPath("learn/source/prelude.hpp"));
    constexpr std::string_view fmtLine = "#include <fmt/format.h>\n";
    const bool hasFmt = project.files().contains("given/fmt/format.h");
    return hasFmt ? text : text.erase(text.find(fmtLine), fmtLine.size());
}

void writeAll(const Files& files, const fs::path& target) {
    for (const auto& file : files) {
        if (fs::exists(fs::symlink_status(target / file.first))) {
            throw irg::FileError(target / file.first,
                                 "this file exists, so nothing is exported; choose a new folder");
        }
    }
    try {
        for (const auto& [name, text] : files) {
            update(target / name, text);
        }
    } catch (const std::exception&) {
        std::error_code missing;
        for (const auto& file : files) {
            fs::remove(target / file.first, missing);
        }
        throw;
    }
}

}  // namespace

std::string exportTo(const fs::path& target, const Folder& folder, Choice choice) {
    const fs::path inside =
        fs::weakly_canonical(fs::absolute(target)).lexically_relative(folder.root());
    if (!inside.empty() &&
        (inside == "." || std::ranges::count(course(), inside.begin()->string(), &Week::lab) > 0)) {
        throw irg::UsageError(
            "the project would mix with your exercises there; choose a new folder");
    }
    const Week& week = *choice.week;
    Project project(folder, week);
    std::string targets;
    std::string programs;
    std::vector<std::string> failing;
    for (const Task* task : week.files()) {
        const bool isOther =
            choice.task != nullptr && programNameOf(*choice.task) != programNameOf(*task);
        if (!task->isProgram() || isOther) {
            continue;
        }
        const std::set<std::string> names = project.addProgram(*task);
        targets += targetFor(*task, names, project);
        programs += fmt::format("`build/{}`\n", programNameOf(*task));
        if (week.isOnShaders()) {
            targets += fmt::format(
                "find_package(GLEW REQUIRED)\ntarget_link_libraries({} PRIVATE GLEW::GLEW)\n",
                programNameOf(*task));
            programs += "\nIt also needs GLEW: `libglew-dev` for apt, or `glew` for brew.\n";
        }
        for (const Task& part : week.tasks) {
            if (names.contains(part.file) && !project.passes(week, part)) {
                failing.push_back(part.name);
            }
        }
    }

    Files files{{"given/prelude.hpp", preludeFor(project)},
                {"given/unwritten.hpp", textOf(irg::dataPath("learn/source/unwritten.hpp"))}};
    for (const auto& [name, file] : project.files()) {
        files[name] = file.text;
    }
    std::string own;
    std::string given;
    for (const auto& file : files) {
        (file.first.starts_with(Project::given) ? given : own) += "- `" + file.first + "`\n";
    }
    const std::string warning = failing.empty() ? ""
                                                : fmt::format("These tasks do not pass yet: {}.\n",
                                                              fmt::join(failing, ", "));
    files["CMakeLists.txt"] = filledIn("CMakeLists.txt.in", {{"lab", week.lab}}) + targets;
    files["README.md"] = filledIn(
        "README.md.in",
        {{"title", week.title}, {"programs", programs + warning}, {"own", own}, {"given", given}});
    writeAll(files, target);
    return fmt::format("Wrote {} files to {}. Its README.md says how to build them.\n{}",
                       files.size(), target.string(), warning);
}

}  // namespace learn
