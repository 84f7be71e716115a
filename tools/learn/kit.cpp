#include "kit.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cstdlib>
#include <stdexcept>

#include "files/data_path.hpp"
#include "files/this_program.hpp"
#include "text/words.hpp"

#include "exercise.hpp"

namespace learn {
namespace {

namespace fs = std::filesystem;

std::string kitFile(const std::string& name) {
    return (irg::thisProgram().parent_path().parent_path() / "lib/irg-labs" / name)
        .generic_string();
}

/// A library that has moved or been updated since the kit was built is looked for by its name.
std::string asFoundHere(const std::string& option) {
    const std::string name = fs::path(option).filename().string();
    const bool isGone = !option.starts_with('-') && name.starts_with("lib") && !fs::exists(option);
    return isGone ? "-l" + name.substr(3, name.find('.') - 3) : option;
}

/// In brackets, CMake takes text as it is.
std::string quoted(const Command& words) {
    return fmt::format("[==[{}]==]", fmt::join(words, "]==] [==["));
}

}  // namespace

bool Kit::isInstalled() {
    return fs::exists(kitFile("kit.txt"));
}

Kit::Kit(const fs::path& root) {
    if (!isInstalled()) {
        throw std::runtime_error(
            "this copy of IRG Labs cannot compile, since it has no lib/irg-labs. Build IRG Labs "
            "from its sources (on Windows, in MSYS2), and run that irg_learn");
    }
    const std::string text = textOf(kitFile("kit.txt"));
    for (std::string_view line : irg::splitAt(text, '\n')) {
        const std::string_view keyword = irg::takeWord(line);
        const std::string value(irg::trim(line));
        if (keyword == "compiler") {
            compiler = fs::exists(value) ? value : "c++";
        } else if (keyword == "prelude") {
            prelude = value;
        } else if (keyword == "link") {
            linkOptions_.push_back(asFoundHere(value));
        } else if (keyword == "compile" && value != "-I") {
            options.push_back(value);
        }
    }
    // The shell's headers are not for reading, but the first release's files include a few.
    const fs::path shell = irg::dataPath("learn/shell");
    for (const fs::path& folder :
         {shell / "moved", shell / "common", root / "headers/common", root / "headers"}) {
        options.push_back("-I" + folder.generic_string());
    }
    stamp = fmt::format("{} {} {}", text, root.string(), compiler);
    std::error_code missing;
    stamp += fmt::to_string(fs::last_write_time(compiler, missing).time_since_epoch().count());
}

Command Kit::librariesOf(const Week& week, Host host) const {
    Command whole{"guard"};
    if (host != Host::OurLab && !week.isPlainGlut() && !week.isOnShaders()) {
        whole.push_back(week.lab + "_blanks");
    }
    const bool isOurs = host != Host::RealGlut && host != Host::ScriptedGlut;
    if (isOurs) {
        whole.insert(whole.end(), {"lessons", host == Host::Checks ? "checks" : week.lab});
    } else if (host == Host::ScriptedGlut) {
        whole.emplace_back("scripted_glut");
    }
    whole.emplace_back("course");
    Command libraries{"-Wl,--allow-multiple-definition", "-Wl,--whole-archive"};
    if (host == Host::ScriptedGlut) {
        libraries.emplace_back("-Wl,--wrap=glewInit");
    }
    for (const std::string& name : whole) {
        libraries.push_back(kitFile("lib" + name + ".a"));
    }
    return libraries +
           Command{"-Wl,--no-whole-archive", kitFile(isOurs ? "libkit.a" : "libshell.a")} +
           linkOptions_;
}

std::string Kit::asCMake() const {
    std::string text =
        fmt::format("# Written by irg_learn.\nadd_compile_options({} -O0 -g)\n", quoted(options));
    for (const Week& week : course()) {
        const auto add = [&](const std::string& name, Host host, const Command& files) {
            text +=
                fmt::format("add_week_program({} {} {})\ntarget_link_libraries({} {})\n", name,
                            week.lab, fmt::join(files, " "), name, quoted(librariesOf(week, host)));
        };
        Command lessons;
        for (const Task* task : week.files()) {
            text += fmt::format("set_week_headers({} {})\n", headerFolderOf(*task),
                                fmt::join(task->files(), " "));
            lessons = lessons + (task->isProgram() || task->isShader() ? Command() : task->files());
        }
        for (const Task* task : week.files()) {
            if (task->isProgram()) {
                add(week.isPlainGlut() ? week.lab : task->name, Host::RealGlut,
                    task->files() + lessons);
            }
        }
        if (!week.isPlainGlut() && !week.isOnShaders()) {
            add(week.lab, Host::Lab, lessons);
            add("check_" + week.lab.substr(0, 5), Host::Checks, lessons);
        }
    }
    return textOf(irg::dataPath("learn/editor.cmake")) + text;
}

std::string headerFolderOf(const Task& task) {
    return "headers/" + fs::path(task.source).parent_path().generic_string();
}

}  // namespace learn
