#include "outputs.hpp"

#include <fmt/format.h>

#include "files/whole_file.hpp"
#include "questions/question_reader.hpp"
#include "report/csv.hpp"
#include "report/html.hpp"
#include "report/marks.hpp"
#include "report/plain_text.hpp"
#include "system/files.hpp"

namespace check {
namespace {

namespace fs = std::filesystem;

irg::TextFile marksFileOf(const Request& request) {
    return fs::exists(request.marks)
               ? irg::TextFile::read(request.marks)
               : irg::TextFile(request.marks, Marks::blank(request.allChecks));
}

/// The file is read only now, since the grader may have saved it while we checked.
void mark(const Request& request, std::vector<Sheet>& sheets) {
    const irg::TextFile file = marksFileOf(request);
    const Marks marks(file, request.allChecks);
    if (const std::string rows = marks.rowsFor(sheets); !rows.empty()) {
        const bool hasLineEnd = file.text().ends_with('\n') || file.text().ends_with('\r');
        irg::writeWholeFile(request.marks, {"\uFEFF", file.text(), hasLineEnd ? "" : "\r\n", rows});
    }
    int undecided = 0;
    for (Sheet& sheet : sheets) {
        sheet.score = marks.scoreOf(sheet);
        undecided += sheet.score->undecided;
        for (const Result& result : sheet.results) {
            const bool isClear = result.verdict == Verdict::Pass || result.verdict == Verdict::Fail;
            if (isClear && sheet.score->rulings.contains(result.check->name)) {
                fmt::print("{}: your ruling on {} counts, though the result is '{}'.\n",
                           readable(sheet.name), readable(result.check->name),
                           nameOf(result.verdict));
            }
        }
    }
    for (const std::string& name : marks.strangers(sheets)) {
        fmt::print("{} has marks, but no results.\n", name);
    }
    fmt::print("The marks are in {}. Results that wait for your ruling: {}.\n",
               request.marks.string(), undecided);
}

/// The first number with which both of the batch's names are free.
void nameAfterBatch(const fs::path& batch, fs::path& report, fs::path& csv) {
    for (int number = 1; report.empty() || csv.empty(); ++number) {
        const std::string stem =
            batch.stem().string() + (number > 1 ? fmt::format("-{}", number) : "");
        const auto isFree = [&](const fs::path& given, const fs::path& name) {
            return !given.empty() ||
                   (irg::unusedPath(name) == name && name != report && name != csv);
        };
        if (isFree(report, stem + ".html") && isFree(csv, stem + ".csv")) {
            report = report.empty() ? fs::path(stem + ".html") : report;
            csv = csv.empty() ? fs::path(stem + ".csv") : csv;
        }
    }
}

}  // namespace

void requireMarks(const Request& request) {
    if (!request.marks.empty()) {
        const Marks readable(marksFileOf(request), request.allChecks);
    }
}

void writeOutputs(const Request& request, std::vector<Sheet> sheets) {
    // Another run may want the same names, or add to the same marks.
    const irg::OpenFile turn = irg::openFile(request.classroom ? request.results : ".", "r");
    if (turn) {
        irg::lockFile(turn.get());
    }
    if (request.classroom) {
        sheets = request.classroom->sheets(request.students, request.lab);
    }
    if (sheets.empty()) {
        return;
    }
    std::exception_ptr badMarks;
    try {
        if (!request.marks.empty()) {
            mark(request, sheets);
        }
    } catch (const irg::InputError&) {
        badMarks = std::current_exception();  // the results are written all the same
    }
    fs::path report = request.report;
    fs::path csv = request.csv;
    if (!request.batch.empty()) {
        nameAfterBatch(request.batch, report, csv);
    }
    if (!csv.empty()) {
        irg::writeWholeFile(csv, {csvOf(request.lab, sheets)});
        fmt::print("Wrote {}\n", csv.string());
    }
    if (request.classroom) {
        for (Sheet& sheet : sheets) {
            const fs::path page = request.classroom->pageOf(sheet.name);
            irg::writeWholeFile(page, {studentPageOf(request.lab, sheet)});
            sheet.page = fs::relative(page, fs::absolute(report).parent_path());
        }
        fmt::print("Wrote a page for each student in {}\n",
                   request.classroom->pageOf("").parent_path().string());
    }
    if (!report.empty()) {
        const auto questions = irg::shippedQuestions(request.lab.command[0]);
        irg::writeWholeFile(report, {htmlOf(request.lab, sheets, questions)});
        fmt::print("Wrote {}\n", report.string());
    }
    if (badMarks) {
        std::rethrow_exception(badMarks);
    }
}

}  // namespace check
