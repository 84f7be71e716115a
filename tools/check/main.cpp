// irg_check: runs any program against the tasks of one lab of the manual.

#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <cstdio>
#include <cstdlib>
#include <future>
#include <mutex>
#include <set>

#include "cli/guarded_main.hpp"
#include "exam/examination.hpp"
#include "exam/kept_process.hpp"
#include "exam/trouble.hpp"
#include "files/interruption.hpp"
#include "files/whole_file.hpp"
#include "questions/question_reader.hpp"
#include "report/csv.hpp"
#include "report/html.hpp"
#include "report/plain_text.hpp"
#include "system/program.hpp"

#include "options.hpp"

namespace {

using namespace check;

constexpr int exitCheckFailed = 1;

void examineOne(const Request& request, std::vector<Sheet>& sheets) {
    Reference reference(request.lab, keeperCommand());
    // A result is not final before the last check, which may show a deviation that it pays for.
    sheets.push_back(examine(request.submissions[0], request.lab, reference, [] {
        fmt::print(".");
        std::fflush(stdout);
    }));
    fmt::print("\n");
    for (const Result& result : sheets[0].results) {
        fmt::print("{}", linesFor(result));
    }
    fmt::print("{}\n", summaryOf(sheets[0]));
}

/// The sheets are in the list's order, also when it is cut short.
void examineBatch(const Request& request, std::vector<Sheet>& sheets) {
    const std::vector<Submission>& all = request.submissions;
    Reference reference(request.lab, keeperCommand());
    std::atomic<std::size_t> next = 0;
    std::mutex mutex;
    std::set<std::size_t> finished;
    const auto work = [&] {
        try {
            for (std::size_t i = next++; i < all.size(); i = next++) {
                Sheet sheet = examine(all[i], request.lab, reference, [] {});
                const std::lock_guard lock(mutex);
                fmt::print("[{}/{}] {}: {}\n", sheets.size() + 1, all.size(), readable(sheet.name),
                           summaryOf(sheet));
                std::fflush(stdout);
                const auto place = finished.insert(i).first;
                sheets.insert(sheets.begin() + std::distance(finished.begin(), place),
                              std::move(sheet));
            }
        } catch (...) {
            next = all.size();
            throw;
        }
    };
    std::vector<std::future<void>> workers;
    for (int job = 0; job < request.jobs; ++job) {
        workers.push_back(std::async(std::launch::async, work));
    }
    for (std::future<void>& worker : workers) {
        worker.get();
    }
}

void writeReports(const Request& request, const std::vector<Sheet>& sheets) {
    if (sheets.empty()) {
        return;
    }
    if (!request.csv.empty()) {
        irg::writeWholeFile(request.csv, {csvOf(request.lab, sheets)});
        fmt::print("Wrote {}\n", request.csv.string());
    }
    if (!request.report.empty()) {
        const auto questions = irg::shippedQuestions(request.lab.command[0]);
        irg::writeWholeFile(request.report, {htmlOf(request.lab, sheets, questions)});
        fmt::print("Wrote {}\n", request.report.string());
    }
}

/// Returns whether any check failed or could not be made.
bool run(const Request& request) {
    const irg::DeferredInterruption untilAllIsTidy;
    fmt::print("{}\n", readable(request.lab.title));
    std::vector<Sheet> sheets;
    try {
        (request.isBatch ? examineBatch : examineOne)(request, sheets);
    } catch (const Interrupted&) {
        fmt::print("\nInterrupted.\n");
    } catch (const std::exception&) {
        writeReports(request, sheets);  // what a long batch has done so far is kept
        throw;
    }
    writeReports(request, sheets);
    return std::ranges::any_of(sheets,
                               [](const Sheet& sheet) { return sheet.verdict() > Verdict::Look; });
}

}  // namespace

int main(int argc, char** argv) {
    irg::useSoftwareOpenGl();  // for our labs off-screen, and for the student's window
    if (argc > 3 && argv[1] == keeperOption) {
        return irg::keep(std::atoi(argv[2]), argv + 3);
    }
    bool hasFailure = false;
    const int status = irg::guardedMain("irg_check", [&] {
        const std::optional<Request> request = readRequest(irg::argumentsOf(argc, argv));
        hasFailure = request && run(*request);
        return irg::exitDone;
    });
    // Status 1 is kept for the student's faults, so that a script can tell them from ours.
    if (status != irg::exitDone) {
        return irg::exitBadUsage;
    }
    return hasFailure ? exitCheckFailed : irg::exitDone;
}
