#include "options.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <iterator>
#include <set>
#include <thread>

#include "exam/sandbox.hpp"
#include "files/data_path.hpp"
#include "files/whole_file.hpp"
#include "input/check_reader.hpp"
#include "input/names.hpp"
#include "report/plain_text.hpp"
#include "text/words.hpp"

namespace check {
namespace {

namespace fs = std::filesystem;
using irg::UsageError;

std::set<std::string> shippedLabs() {
    std::set<std::string> names;
    for (const fs::directory_entry& entry : fs::directory_iterator(irg::dataPath("checks"))) {
        if (entry.path().extension() == ".check") {
            names.insert(entry.path().stem());
        }
    }
    return names;
}

fs::path checkFileFor(const std::string& lab) {
    if (fs::path(lab).has_extension()) {
        return lab;
    }
    std::string name = irg::toLower(lab);
    if (name.size() == 4 && name.starts_with("lab")) {
        name = fmt::format("lab0{}", name.back());
    }
    if (!shippedLabs().contains(name)) {
        throw UsageError(fmt::format("LAB is {}; expected a check file, or one of {}",
                                     lab.empty() ? "missing" : irg::inQuotes(lab),
                                     fmt::join(shippedLabs(), ", ")));
    }
    return irg::dataPath("checks") / (name + ".check");
}

void keepOnly(const std::set<std::string>& wanted, Lab& lab) {
    for (const std::string& name : wanted) {
        if (std::ranges::count(lab.checks, name, &Check::name) == 0) {
            throw UsageError(fmt::format("--only: there is no check {}; --list names them",
                                         irg::inQuotes(name)));
        }
    }
    std::erase_if(lab.checks, [&](const Check& check) {
        return !wanted.empty() && !wanted.contains(check.name);
    });
}

/// Before any work is done, and so that no output takes the place of an input or of the other.
void requireOutputs(const Request& request, const std::vector<fs::path>& inputs) {
    std::set<fs::path> taken;
    for (const fs::path& input : inputs) {
        taken.insert(fs::weakly_canonical(fs::current_path() / input));
    }
    for (const fs::path& output : {request.report, request.csv, request.marks}) {
        if (output.empty()) {
            continue;
        }
        irg::requireWritable(output);
        if (!taken.insert(fs::weakly_canonical(fs::absolute(output))).second) {
            throw UsageError(
                fmt::format("{} is named twice; expected a file of its own for each output",
                            irg::inQuotes(output.string())));
        }
    }
}

/// What the options say, before it is checked.
struct Given {
    std::string lab;
    fs::path submissions;
    fs::path settingsFile;
    std::set<std::string> only;
    std::optional<std::chrono::seconds> timeLimit;
    bool lists = false;
    bool refusesSandbox = false;
    Settings settings;
};

constexpr const char* blankSettings =
    "# A student's name and a colon, and below them that student's settings. A command may follow\n"
    "# the colon. In it, {program} stands for the program that was built.\n"
    "#\n"
    "# Ana Horvat:\n"
    "#   --program Zadatak2\n"
    "#   --key esc q\n"
    "# Ivo Kos: {program} kocka.obj\n"
    "#   --file modeli/kocka.obj\n";

void takeSubmissions(Given& given, const fs::path& checkFile, Request& request) {
    std::vector<std::string> skipped;
    request.students = studentsIn(given.submissions, given.settings, skipped);
    for (const std::string& name : request.chosen) {
        if (std::ranges::none_of(request.students,
                                 [&](const Student& of) { return of.submission.name == name; })) {
            throw UsageError(fmt::format(
                "--student: there is no submission called {}; expected a name such as {}",
                irg::inQuotes(name), irg::inQuotes(request.students[0].submission.name)));
        }
    }
    if (request.results.empty()) {
        request.results = fs::proximate(fs::canonical(given.submissions).string() + "-" +
                                        checkFile.stem().string());
    }
    request.buildLimit = 10 * given.timeLimit.value_or(std::chrono::seconds(20));
    const irg::TextFile checks = irg::TextFile::read(checkFile);
    request.classroom
        .emplace(request.results, fmt::format("{} {} {}", request.isSandboxed,
                                              request.lab.timeLimit.count(), checks.text()))
        .open();
    const auto orInResults = [&](fs::path& file, const char* name) {
        file = file.empty() ? request.results / name : file;
    };
    orInResults(request.report, "index.html");
    orInResults(request.csv, "results.csv");
    orInResults(request.marks, "marks.csv");
    if (given.settingsFile.empty() && !fs::exists(request.results / "settings.txt")) {
        irg::writeWholeFile(request.results / "settings.txt", {blankSettings});
    }
    orInResults(given.settingsFile, "settings.txt");
    applySettings(irg::TextFile::read(given.settingsFile), given.settings, request.students);
    if (!skipped.empty()) {
        fmt::print("Skipped, as no archive, folder or source file: {}\n", fmt::join(skipped, ", "));
    }
}

void requireSandbox(const Given& given, Request& request) {
    if (request.isSandboxed && given.refusesSandbox) {
        throw UsageError("expected either --sandbox or --no-sandbox");
    }
    request.isSandboxed |= !given.submissions.empty() && !given.refusesSandbox;
    if (const std::string obstacle = request.isSandboxed ? obstacleToSandbox() : "";
        !obstacle.empty()) {
        throw std::runtime_error(fmt::format(
            "there can be no sandbox here, so nothing was run: {}\n"
            "It needs bubblewrap 0.8 or later, and user namespaces. With --no-sandbox{} the "
            "students' "
            "code runs with all your rights.",
            readable(obstacle), given.submissions.empty() ? " in place of --sandbox," : ","));
    }
}

constexpr const char* details =
    "Give --submissions, or --batch, or -- and the program to check: -- PROGRAM [ARGS]\n"
    "{file} in ARGS stands for the model or scene that a check supplies; without it, that\n"
    "file is the last argument. {task} stands for the number of lab 1's task.\n"
    "In a batch or settings file, --file to --tasks may stand below a student's line.\n\n"
    "Exit status: 0 if no check fails, 1 if one fails or is not checked, 2 for bad usage\n"
    "or a fault of ours.\n"
    "Without --submissions or --sandbox, the program runs with all your rights.\n";

irg::Usage usageFor(Given& given, Request& request) {
    using irg::Values;
    irg::Usage usage{
        .name = "irg_check",
        .summary = "Runs any program against the tasks of one lab of the manual.",
        .example = "lab06 --report lab06.html -- python3 projection.py {file}",
        .options =
            {{"LAB", "LAB", "lab01 to lab10, mandelbrot, ifs, or a check file of your own",
              [&](Values values) { given.lab = values[0]; }},
             irg::fileOption("--report", "write a web page with the pictures", request.report),
             irg::fileOption("--csv", "write a table for a spreadsheet", request.csv),
             irg::fileOption("--batch", "check each program of a list of 'NAME: COMMAND' lines",
                             request.batch),
             {"--submissions", "FOLDER", "build and check each archive or subfolder, in a sandbox",
              [&](Values values) { given.submissions = values[0]; }},
             {"--results", "FOLDER", "where their results go (default: FOLDER-LAB)",
              [&](Values values) { request.results = values[0]; }},
             irg::fileOption("--settings", "their settings (default: settings.txt in the results)",
                             given.settingsFile),
             {"--student", "NAME", "check only this submission, again; may be repeated",
              [&](Values values) { request.chosen.insert(plainName(values[0])); }},
             irg::flagOption("--again", "check the unchanged submissions too", request.checksAgain),
             irg::fileOption(
                 "--marks",
                 "the weights, rulings and oral marks (default: marks.csv in the results)",
                 request.marks),
             irg::flagOption("--sandbox",
                             "run the program in a copy, with no network and none of your files",
                             request.isSandboxed),
             irg::flagOption("--no-sandbox", "build and run the submissions with all your rights",
                             given.refusesSandbox),
             irg::integerOption("--jobs",
                                "check this many programs at once (default: two for each core)",
                                {1, 64}, [&](int jobs) { request.jobs = jobs; }),
             {"--only", "CHECK", "run only this check; may be repeated",
              [&](Values values) { given.only.insert(values[0]); }},
             irg::flagOption("--list", "print the lab's checks", given.lists),
             irg::integerOption("--time-limit",
                                "the longest wait for a window or an answer, in seconds", {1, 3600},
                                [&](int seconds) { given.timeLimit.emplace(seconds); })},
        .details = details,
    };
    std::ranges::copy(optionsFor(given.settings), std::back_inserter(usage.options));
    return usage;
}

}  // namespace

std::optional<Request> readRequest(const irg::Arguments& arguments) {
    Request request;
    Given given;
    // Half of a check is spent waiting.
    request.jobs = std::clamp(2 * static_cast<int>(std::thread::hardware_concurrency()), 2, 16);
    const auto dashes = std::ranges::find(arguments, "--");
    if (!irg::readCommandLine(usageFor(given, request), {arguments.begin(), dashes})) {
        return std::nullopt;
    }
    const irg::Arguments command(dashes + (dashes == arguments.end() ? 0 : 1), arguments.end());

    const fs::path checkFile = checkFileFor(given.lab);
    request.lab = readChecks(irg::TextFile::read(checkFile), checkFile.parent_path());
    request.lab.timeLimit = given.timeLimit.value_or(request.lab.timeLimit);
    std::ranges::transform(request.lab.checks, std::back_inserter(request.allChecks), &Check::name);
    keepOnly(given.only, request.lab);
    if (given.lists) {
        for (const Check& check : request.lab.checks) {
            fmt::print("{}\n", headingOf(check));
        }
        return std::nullopt;
    }

    if (std::ranges::count(
            std::array{command.empty(), request.batch.empty(), given.submissions.empty()}, false) !=
        1) {
        throw UsageError("expected either -- PROGRAM [ARGS], --batch FILE or --submissions FOLDER");
    }
    if (given.submissions.empty() &&
        (!request.results.empty() || !given.settingsFile.empty() || !request.chosen.empty() ||
         request.checksAgain || !given.settings.program.empty())) {
        throw UsageError(
            "--results, --settings, --student, --again and --program need --submissions");
    }
    requireSandbox(given, request);
    if (!given.submissions.empty()) {
        takeSubmissions(given, checkFile, request);
    } else if (!request.batch.empty()) {
        request.submissions = readBatch(irg::TextFile::read(request.batch),
                                        request.batch.parent_path(), given.settings);
        if (request.report.empty() || request.csv.empty()) {
            irg::requireWritable(irg::unusedPath(request.batch.filename()));
        }
    } else {
        request.submissions = {{.name = fmt::format("{}", fmt::join(command, " ")),
                                .command = command,
                                .settings = given.settings}};
    }
    requireOutputs(request, {checkFile, request.batch, given.settingsFile});
    return request;
}

}  // namespace check
