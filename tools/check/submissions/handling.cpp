#include "handling.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <iterator>
#include <map>
#include <span>

#include "../exam/examination.hpp"
#include "../judge/wording.hpp"
#include "files/file_bytes.hpp"
#include "text/words.hpp"

#include "choice.hpp"
#include "mending.hpp"
#include "methods.hpp"
#include "unpacking.hpp"

namespace check {
namespace {

namespace fs = std::filesystem;

std::vector<fs::path> filesIn(const fs::path& folder) {
    std::vector<fs::path> files;
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
        if (entry.is_regular_file()) {
            files.push_back(entry.path());
        }
    }
    return files;
}

/// Moodle gives each student a folder, with the student's archive in it. Programs that come
/// compiled are dropped, so that what is checked is what the grader reads.
Sources receive(const fs::path& file, const fs::path& folder) {
    unpack(file, folder);
    std::vector<fs::path> archives = filesIn(folder);
    if (std::ranges::none_of(archives,
                             [](const fs::path& one) { return languageOf(one).has_value(); })) {
        std::erase_if(archives,
                      [](const fs::path& one) { return archiveStem(one.filename()).empty(); });
        for (const fs::path& archive : archives) {
            const Quota share{Quota().bytes / archives.size(), Quota().files / archives.size()};
            unpack(archive,
                   archive.parent_path() /
                       (archives.size() > 1 ? archive.filename().string() + ".d" : ""),
                   share);
            fs::remove(archive);
        }
    }
    for (const fs::path& one : filesIn(folder)) {
        if (irg::readFileBytes(one).bytes.starts_with("\177ELF")) {
            fs::remove(one);
        }
    }
    return sourcesIn(folder);
}

void list(const fs::path& path, std::string_view text, Preparation& preparation) {
    constexpr std::size_t mostBytes = 300'000;
    std::size_t room = mostBytes;
    for (const Listing& listed : preparation.sources) {
        if (listed.name == path.string()) {
            return;
        }
        room -= std::min(room, listed.text.size());
    }
    preparation.sources.push_back(
        {path, std::string(text.substr(0, room)) + (text.size() > room ? "\n[...]" : "")});
}

/// The lines in which a compiler or a linker reports an error. CMake and make say less.
std::vector<std::string> errorsIn(std::string_view log) {
    std::vector<std::string> errors;
    for (const std::string_view line : irg::splitAt(log, '\n')) {
        for (const char* mark : {" error: ", "Error: ", "undefined reference",
                                 "multiple definition", "cannot find -l", "  File \""}) {
            if (line.find(mark) != std::string_view::npos && !line.starts_with("collect2") &&
                errors.size() < 3) {
                errors.emplace_back(irg::trim(line).substr(0, 300));
                break;
            }
        }
    }
    return errors;
}

/// It is tried as it is, and again for as long as the source can be helped.
Workshop::Outcome tryWithHelp(const std::string& script, Sources& sources, const Workshop& workshop,
                              Preparation& preparation) {
    for (int round = 0;; ++round) {
        Workshop::Outcome outcome = workshop.run(script);
        const auto help = outcome.isDone || round == 4
                              ? std::set<std::string>()
                              : mend(sources, workshop.folder(), outcome.log);
        if (help.empty()) {
            return outcome;
        }
        std::ranges::copy_if(
            help, std::back_inserter(preparation.help),
            [&](const std::string& one) { return std::ranges::count(preparation.help, one) == 0; });
    }
}

Method build(const Source& main, Sources& sources, const Workshop& workshop, const fs::path& out,
             Preparation& preparation) {
    std::string logs;
    std::string failed;
    std::vector<std::string> errors;
    for (const Method& method : methodsFor(main, sources, workshop, out)) {
        if (!method.file.empty()) {
            list(method.file, irg::readFileBytes(workshop.folder() / method.file).bytes,
                 preparation);
        }
        const Workshop::Outcome outcome =
            tryWithHelp(method.script, sources, workshop, preparation);
        if (outcome.isDone) {
            preparation.log += logs;
            if (!failed.empty()) {
                preparation.help.push_back(
                    fmt::format("The build with {} fails here, so it was not used.", failed));
            }
            return method;
        }
        failed = method.name;
        logs += fmt::format("With {}:\n{}\n", failed, outcome.log.substr(0, 8000));
        const std::vector<std::string> found = errorsIn(outcome.log);
        errors = found.empty() ? errors : found;
    }
    throw Obstacle(fmt::format("The build of {} fails.\n{}", main.path.string(),
                               errors.empty() ? std::string(lastLineOf(logs))
                                              : fmt::format("{}", fmt::join(errors, "\n"))),
                   logs);
}

/// Gives the student a command for each task. Returns the folder in which they start.
fs::path prepare(Sources& sources, Submission& student, const Lab& lab, const Workshop& workshop,
                 Preparation& preparation) {
    std::map<std::size_t, const Source*> mains;
    for (const Check& check : lab.checks) {
        if (!mains.contains(check.task)) {
            mains[check.task] = &choose(sources, lab, check.task, student.settings);
        }
    }
    for (const auto& [task, main] : mains) {
        for (const Source* part : partsOf(sources, *main)) {
            if (part == main || !part->isForeign()) {
                list(part->path, part->text, preparation);
            }
        }
    }
    std::map<const Source*, Method> built;
    for (const auto& [task, main] : mains) {
        if (!built.contains(main)) {
            built[main] =
                build(*main, sources, workshop, fmt::format(".irg/{}", task), preparation);
            preparation.method += fmt::format("{}{}, with {}", built.size() > 1 ? "; " : "",
                                              main->path.string(), built[main].name);
        }
        student.programs.resize(task + 1);
        student.programs[task] = built[main].command;
    }
    if (const std::size_t count = programsIn(sources).size(); count > built.size()) {
        preparation.method += fmt::format(". The submission has {} programs", count);
    }
    return built[mains.begin()->second].folder;
}

}  // namespace

Sheet handle(const fs::path& file, Submission student, const Handling& handling) {
    const Workshop workshop(handling.isSandboxed, handling.buildLimit);
    student.shellCommand = student.shellCommand.empty() ? "{program}" : student.shellCommand;
    Preparation preparation;
    Sources sources;
    Sources asGiven;
    Sheet sheet{student.name, student.settings.summary};
    try {
        asGiven = sources = receive(file, workshop.folder());
        const fs::path start = student.shellCommand.find("{program}") == std::string::npos
                                   ? ""
                                   : prepare(sources, student, handling.lab, workshop, preparation);
        student.folder = workshop.folder() / start;
        sheet = examine(student, handling.lab, handling.reference, workshop.sandbox(start), [] {});
    } catch (const Obstacle& obstacle) {
        preparation.obstacle = obstacle.what();
        preparation.log = obstacle.log;
    } catch (const fs::filesystem_error& error) {  // such as a path that is too long
        preparation.obstacle =
            fmt::format("The submission cannot be read: {}.", error.code().message());
    }
    for (const Check& check : std::span(handling.lab.checks).subspan(sheet.results.size())) {
        sheet.results.push_back({&check, Verdict::NotChecked});
    }
    const bool isOnlyProgram = preparation.sources.empty() || programsIn(asGiven).size() == 1;
    for (const Source& source : asGiven) {
        if (isOnlyProgram && !source.isForeign()) {
            list(source.path, source.text, preparation);
        }
    }
    sheet.preparation = preparation;
    return sheet;
}

}  // namespace check
