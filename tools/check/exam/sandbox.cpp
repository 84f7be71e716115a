#include "sandbox.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "system/files.hpp"
#include "text/words.hpp"

namespace check {
namespace {

namespace fs = std::filesystem;
using Command = std::vector<std::string>;

constexpr std::uintmax_t mostMemory = std::uintmax_t{2} << 30;
constexpr int mostProcesses = 200;
constexpr const char* originals = "/original";

void add(Command& command, const Command& more) {
    command.insert(command.end(), more.begin(), more.end());
}

/// Of /etc, only what compilers, Java, fonts and OpenGL read.
void showSystem(Command& command) {
    add(command, {"--ro-bind", "/usr", "/usr"});
    for (const char* folder : {"/bin", "/sbin", "/lib", "/lib32", "/lib64"}) {
        add(command, fs::is_symlink(folder) ? Command{"--symlink", fs::read_symlink(folder), folder}
                                            : Command{"--ro-bind-try", folder, folder});
    }
    for (const fs::directory_entry& entry : fs::directory_iterator("/etc")) {
        const std::string name = entry.path().filename();
        for (const char* start : {"alternatives", "ld.so.", "java", "jvm", "fonts", "glvnd"}) {
            if (name.starts_with(start)) {
                add(command, {"--ro-bind-try", entry.path(), entry.path()});
            }
        }
    }
    add(command, {"--ro-bind-try", "/var/cache/fontconfig", "/var/cache/fontconfig"});
}

bool isWithin(const fs::path& path, const fs::path& folder) {
    const fs::path way = path.lexically_relative(folder);
    return !way.empty() && *way.begin() != "..";
}

/// All that may be a path: the words, the parts of a class path, the values of options.
std::vector<std::string> wordsOf(const Submission& submission) {
    Command words = submission.command;
    std::string all = submission.shellCommand;
    for (const char quote : {'"', '\''}) {
        for (const std::string_view part : irg::splitAt(all, quote)) {
            words.emplace_back(part);
        }
    }
    for (const std::string& word : submission.command) {
        all += " " + word;
    }
    std::ranges::replace_if(
        all,
        [](char sign) { return std::string_view(";&|()<>:=\"'").find(sign) != std::string::npos; },
        ' ');
    for (const std::string_view word : irg::splitWords(all)) {
        words.emplace_back(word);
    }
    for (std::size_t i = 0, count = words.size(); i < count; ++i) {
        const std::size_t at = words[i].find("{task}");
        for (std::size_t task = 0; at != std::string::npos && task < 9; ++task) {
            words.push_back(
                std::string(words[i]).replace(at, 6, submission.settings.wordFor(task)));
        }
    }
    return words;
}

}  // namespace

Command Sandbox::launcher(const std::map<std::string, std::string>& environment) const {
    // Its first process keeps the environment of bwrap itself, where the others could read it.
    const char* const path = std::getenv("PATH");
    Command command{"env", "-i", fmt::format("PATH={}", path != nullptr ? path : "/usr/bin")};
    add(command, {"bwrap", "--unshare-all", "--unshare-user", "--disable-userns", "--new-session",
                  "--cap-drop", "ALL", "--proc", "/proc", "--dev", "/dev", "--dir", originals});
    add(command, hasNetwork ? Command{"--share-net"} : Command{});
    showSystem(command);
    for (const char* folder : {home, "/tmp", "/dev/shm"}) {
        add(command, {"--size", std::to_string(mostDisk), "--tmpfs", folder});
    }
    for (const auto& [place, ours] : copied) {
        add(command, {"--ro-bind", ours, (originals / place).lexically_normal()});
    }
    for (const auto& [place, ours] : shown) {
        add(command, {"--ro-bind", ours, place});
    }
    for (const auto& [place, ours] : shared) {
        add(command, {"--bind", ours, place});
    }
    add(command, {"--remount-ro", "/dev", "--remount-ro", "/", "--chdir", home});
    std::map<std::string, std::string> variables{{"PATH", "/usr/local/bin:/usr/bin:/bin"},
                                                 {"HOME", "/tmp"},
                                                 {"LANG", "C.UTF-8"},
                                                 {"LIBGL_ALWAYS_SOFTWARE", "1"},
                                                 {"GALLIUM_DRIVER", "llvmpipe"},
                                                 {"__GLX_VENDOR_LIBRARY_NAME", "mesa"},
                                                 {"LP_NUM_THREADS", "2"}};
    variables.insert(environment.begin(), environment.end());
    for (const auto& [name, value] : variables) {
        add(command, value.empty() ? Command{} : Command{"--setenv", name, value});
    }
    add(command, {"prlimit", "--core=0", "--nproc=4096", fmt::format("--data={}", mostMemory),
                  fmt::format("--fsize={}", mostDisk)});
    // A check's file may already lie in the copy, and stays.
    const std::string copying = fmt::format(
        "tar -C {} -cf - . | tar -xf - --skip-old-files --no-same-owner --warning=none 2>/dev/null"
        " || {{ echo 'Error: the private copy cannot be made. It may have {} MB.'; exit 125; }}; "
        "cd \"$0\" && exec \"$@\"",
        originals, mostDisk >> 20);
    add(command, copied.empty() ? Command{} : Command{"sh", "-c", copying, start});
    return command;
}

irg::Launch Sandbox::around(irg::Launch launch) const {
    const Command prefix = launcher(launch.environment);
    launch.command.insert(launch.command.begin(), prefix.begin(), prefix.end());
    launch.folder.clear();
    return launch;
}

Sandbox sandboxFor(const Submission& submission) {
    const fs::path folder = fs::weakly_canonical(fs::current_path() / submission.folder);
    const bool isOwnFolder =
        submission.shellCommand.empty() && !isWithin(irg::homeFolder(), folder);
    Sandbox sandbox;
    for (const std::string& word : wordsOf(submission)) {
        std::error_code error;
        const fs::path ours = fs::canonical(folder / word, error);
        const fs::path place = (fs::path(Sandbox::home) / word).lexically_normal();
        if (isOwnFolder && (word == "." || word == "./")) {
            sandbox.copied[""] = folder;
        }
        if (error || isWithin(folder, ours) || isWithin(place, "/usr") || isWithin(place, "/bin") ||
            isWithin(place, "/proc") || fs::is_other(ours)) {
            continue;
        }
        if (!isWithin(place, Sandbox::home)) {
            sandbox.shown[place] = ours;
            continue;
        }
        fs::path part = place.lexically_relative(Sandbox::home);
        if (!fs::is_directory(ours) && (part.has_parent_path() || isOwnFolder)) {
            part = part.parent_path();
        }
        sandbox.copied[part] = folder / part;
    }
    if (isOwnFolder && sandbox.copied.empty() && sandbox.shown.empty()) {
        sandbox.copied[""] = folder;  // as for `java Lines`
    }
    return sandbox;
}

std::string obstacleToSandbox() {
    irg::Process trial(Sandbox().around({.command = {"true"}}));
    const std::optional<int> status = trial.wait(std::chrono::minutes(1));
    const std::string_view reason = irg::trim(trial.errors());
    return status == 0 ? "" : reason.empty() ? "bwrap failed" : std::string(reason);
}

std::string excessOf(const irg::Activity& activity) {
    if (activity.memory > mostMemory) {
        return fmt::format("more than {} GB of memory", mostMemory >> 30);
    }
    return activity.processes > mostProcesses ? fmt::format("more than {} processes", mostProcesses)
                                              : "";
}

}  // namespace check
