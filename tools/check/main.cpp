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
#include "report/plain_text.hpp"
#include "system/program.hpp"

#include "options.hpp"
#include "outputs.hpp"

namespace {

using namespace check;

constexpr int exitCheckFailed = 1;

std::optional<Sandbox> sandboxIfAsked(const Request& request, const Submission& submission) {
    return request.isSandboxed ? std::optional(sandboxFor(submission)) : std::nullopt;
}

void examineOne(const Request& request, Reference& reference, std::vector<Sheet>& sheets) {
    const Submission& only = request.submissions[0];
    // A result is not final before the last check, which may show a deviation that it pays for.
    sheets.push_back(examine(only, request.lab, reference, sandboxIfAsked(request, only), [] {
        fmt::print(".");
        std::fflush(stdout);
    }));
    fmt::print("\n");
    for (const Result& result : sheets[0].results) {
        fmt::print("{}", linesFor(result));
    }
    fmt::print("{}\n", summaryOf(sheets[0]));
}

/// The sheets are in the order of their numbers, also when the work is cut short.
void examineMany(std::size_t count, int jobs, const std::function<Sheet(std::size_t)>& sheetFor,
                 std::vector<Sheet>& sheets) {
    std::atomic<std::size_t> next = 0;
    std::mutex mutex;
    std::set<std::size_t> finished;
    const auto work = [&] {
        try {
            for (std::size_t i = next++; i < count; i = next++) {
                Sheet sheet = sheetFor(i);
                const std::lock_guard lock(mutex);
                fmt::print("[{}/{}] {}: {}\n", sheets.size() + 1, count, readable(sheet.name),
                           summaryOf(sheet));
                std::fflush(stdout);
                const auto place = finished.insert(i).first;
                sheets.insert(sheets.begin() + std::distance(finished.begin(), place),
                              std::move(sheet));
            }
        } catch (...) {
            next = count;
            throw;
        }
    };
    std::vector<std::future<void>> workers;
    for (int job = 0; job < jobs; ++job) {
        workers.push_back(std::async(std::launch::async, work));
    }
    for (std::future<void>& worker : workers) {
        worker.get();
    }
}

void examineClass(const Request& request, Reference& reference, std::vector<Sheet>& sheets) {
    std::vector<Student> due;
    std::ranges::copy_if(request.students, std::back_inserter(due), [&](const Student& student) {
        return request.chosen.empty()
                   ? request.checksAgain || !request.classroom->isUpToDate(student, request.lab)
                   : request.chosen.contains(student.submission.name);
    });
    if (request.chosen.empty() && due.size() < request.students.size()) {
        fmt::print("Unchanged since they were checked: {} of {}.\n",
                   request.students.size() - due.size(), request.students.size());
    }
    const Handling handling{request.lab, reference, request.isSandboxed, request.buildLimit};
    examineMany(
        due.size(), request.jobs,
        [&](std::size_t i) { return request.classroom->check(due[i], handling); }, sheets);
    sheets =
        request.classroom->sheets(request.chosen.empty() ? request.students : due, request.lab);
}

void examineAll(const Request& request, std::vector<Sheet>& sheets) {
    Reference reference(request.lab, keeperCommand());
    const std::vector<Submission>& all = request.submissions;
    if (request.classroom) {
        examineClass(request, reference, sheets);
    } else if (request.batch.empty()) {
        examineOne(request, reference, sheets);
    } else {
        examineMany(
            all.size(), request.jobs,
            [&](std::size_t i) {
                return examine(all[i], request.lab, reference, sandboxIfAsked(request, all[i]),
                               [] {});
            },
            sheets);
    }
}

/// Returns whether any check failed or could not be made.
bool run(const Request& request) {
    requireMarks(request);
    const irg::DeferredInterruption untilAllIsTidy;
    fmt::print("{}\n", readable(request.lab.title));
    std::vector<Sheet> sheets;
    try {
        examineAll(request, sheets);
    } catch (const Interrupted&) {
        fmt::print("\nInterrupted.\n");
    } catch (const std::exception&) {
        writeOutputs(request, sheets);  // what a long batch has done so far is kept
        throw;
    }
    writeOutputs(request, sheets);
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
