#include "workshop.hpp"

#include <fmt/format.h>

#include "../exam/kept_process.hpp"
#include "../exam/trouble.hpp"
#include "files/interruption.hpp"
#include "text/readable.hpp"

#include "unpacking.hpp"

namespace check {
namespace {

namespace fs = std::filesystem;

/// With paths that start at the top of the submission.
std::string logOf(const irg::Process& build, const std::string& top) {
    constexpr std::size_t longest = 100'000;
    std::string log = irg::readable(std::string_view{build.output()}.substr(0, longest));
    for (std::size_t at = log.find(top); at != std::string::npos; at = log.find(top, at)) {
        log.erase(at, top.size());
    }
    return log;
}

}  // namespace

std::string shellWord(const std::string& text) {
    std::string word = "'";
    for (const char sign : text) {
        word += sign == '\'' ? "'\\''" : std::string(1, sign);
    }
    return word + "'";
}

fs::path Workshop::inside(const fs::path& path) const {
    return ((isSandboxed_ ? Sandbox::home : folder()) / path).lexically_normal();
}

std::optional<Sandbox> Workshop::sandbox(const fs::path& start) const {
    if (!isSandboxed_) {
        return std::nullopt;
    }
    return Sandbox{.copied = {{"", folder()}}, .start = inside(start)};
}

Workshop::Outcome Workshop::run(const std::string& script) const {
    const std::string file = scratch_.write("build.sh", "exec 2>&1\n" + script);
    const std::string result = scratch_.write("result.tar", "");
    irg::Launch launch{.command = {"sh", file},
                       .environment = {{"LC_ALL", "C.UTF-8"}, {"DISPLAY", ""}, {"LANGUAGE", ""}},
                       .folder = folder()};
    // What it made comes back through one file of limited size, and is unpacked like any archive.
    if (std::optional<Sandbox> box = sandbox("")) {
        box->shown["/build.sh"] = file;
        box->shared["/result.tar"] = result;
        launch.command = {
            "sh", "-c",
            "sh /build.sh && tar -chf /result.tar --hard-dereference --ignore-failed-read ."};
        launch = box->around(launch);
    }
    const auto deadline = std::chrono::steady_clock::now() + timeLimit_;
    std::optional<KeptProcess> build(launch);
    build->endInput();
    std::optional<int> status;
    while (!(status = build->wait(std::chrono::milliseconds(20)))) {
        if (irg::DeferredInterruption::isPending()) {
            throw Interrupted();
        }
        std::string excess = isSandboxed_ ? excessOf(irg::activityOf(build->id())) : "";
        if (std::chrono::steady_clock::now() > deadline) {
            excess = fmt::format("more than {} s", timeLimit_.count());
        }
        if (!excess.empty()) {
            throw Obstacle(fmt::format("The build was stopped: it takes {}.", excess),
                           logOf(*build, inside("")));
        }
    }
    Outcome outcome{status == 0,
                    logOf(*build, inside("")) + irg::readable(build->errors().substr(0, 1000))};
    build.reset();
    if (outcome.isDone && isSandboxed_) {
        fs::remove_all(folder());
        unpack(result, folder(), {Sandbox::mostDisk, 50'000, true});
    }
    return outcome;
}

}  // namespace check
