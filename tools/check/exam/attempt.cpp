#include "attempt.hpp"

#include <fmt/format.h>

#include "../judge/wording.hpp"

#include "conclusion.hpp"
#include "sandbox.hpp"
#include "subject.hpp"
#include "supplied_file.hpp"

namespace check {
namespace {

/// The program's own words may say what went wrong.
void quoteComplaint(Result& result, const std::string& output, bool isInTrouble) {
    std::string_view line = errorLineOf(output);
    if (result.verdict == Verdict::NotChecked && line.empty()) {
        line = lastWordsOf(output);
    }
    if (!line.empty() && (isInTrouble || line.find("Exception") != std::string_view::npos ||
                          line.find("Error") != std::string_view::npos)) {
        result.say(
            fmt::format("It printed: {}{}", line.substr(0, 200), line.size() > 200 ? "..." : ""));
    }
}

/// Where the program finds the check's file. In a sandbox, that is not where we have put it.
std::string placeOf(const SuppliedFile& file, const Bench& bench) {
    const std::filesystem::path& place = bench.submission.settings.file;
    if (bench.sandbox == nullptr) {
        return file.path();
    }
    return place.empty() ? "/given" / std::filesystem::path(file.path()).filename()
                         : (bench.sandbox->start / place).lexically_normal();
}

irg::Launch launchFor(const Check& check, const Bench& bench, const SuppliedFile* file,
                      const std::string& input) {
    irg::Launch launch = bench.launch;
    launch.command = bench.submission.commandFor(input, check.task);
    if (bench.sandbox == nullptr) {
        return launch;
    }
    Sandbox sandbox = *bench.sandbox;
    if (file != nullptr) {
        sandbox.shared[input] = file->path();
    }
    return sandbox.around(launch);
}

void run(const Check& check, const Manner& manner, const Bench& bench, const SuppliedFile* file,
         Attempt& attempt) {
    const std::string input = file != nullptr ? placeOf(*file, bench) : "";
    Subject subject(launchFor(check, bench, file, input), bench, manner.haste);
    std::optional<Performer> performer;
    std::optional<Trouble> trouble;
    try {
        const Observation start = subject.awaitStart(bench.submission.inputFor(input, check.task),
                                                     check.waking, manner.isPatient);
        performer.emplace(check, manner, bench, subject, start).perform();
    } catch (const Trouble& caught) {
        trouble = caught;
        attempt.isRestless = dynamic_cast<const Restless*>(&caught) != nullptr;
        attempt.isHung = dynamic_cast<const Hang*>(&caught) != nullptr;
    }
    Result& result = attempt.result;
    const bool lacksFile = file != nullptr && !file->wasOpened();
    attempt.isMisunderstood = true;
    if (performer && !performer->circumstances().empty() && !lacksFile) {
        conclude(*performer, attempt);
    }
    if (trouble || lacksFile) {
        result.verdict = lacksFile ? Verdict::NotChecked : trouble->verdict;
        result.exhibit = {.steps = performer ? performer->events() : "",
                          .actual = pngOf(subject.observe().picture)};
        result.hint = result.verdict == Verdict::Fail ? result.hint : "";
        result.say(trouble ? trouble->what() : "");
    }
    // One that could not start, or waits for a command, has had no occasion to.
    const bool hasRun = !trouble || trouble->verdict == Verdict::Fail;
    if (lacksFile && (hasRun || missesFile(subject.output(), check.input.extension().string()))) {
        result.say(fmt::format(
            "{} has not opened the file that it was given; --file can put that where it looks.",
            trouble ? "It" : "The program"));
    }
    attempt.isStillborn = !performer || result.verdict == Verdict::NotChecked;
    if (result.verdict != Verdict::Pass) {
        quoteComplaint(result, subject.output(), trouble || lacksFile);
    }
    result.transcript = subject.transcript();
}

}  // namespace

Attempt attempt(const Check& check, const Manner& manner, const Bench& bench) {
    Attempt attempt{.result = {.check = &check}, .likeness = {bench.known.likeness.allowance}};
    std::optional<SuppliedFile> file;
    if (!check.input.empty()) {
        const std::filesystem::path& place = bench.submission.settings.file;
        try {
            file.emplace(check.input, place.empty() || bench.sandbox != nullptr
                                          ? ""
                                          : bench.submission.folder / place);
        } catch (const Trouble& trouble) {
            return {.result = {&check, trouble.verdict, trouble.what()}, .isStillborn = true};
        }
    }
    if (bench.window != nullptr) {
        bench.window->parkPointer();
    }
    run(check, manner, bench, file ? &*file : nullptr, attempt);
    return attempt;
}

}  // namespace check
